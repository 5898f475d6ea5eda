import { useMemo } from "react";
import { bestOfEachRank, errorByRankPlot, errorPlot, psnrPlot } from "../../plots/path/errors.ts";
import { criteriaPlot, freedomPlot } from "../../plots/path/freedom.ts";
import { gradientPlot } from "../../plots/path/knots.ts";
import { cheapest, type DrawnPoint } from "../../plots/path/points.ts";
import {
  factorNear,
  rankPlot,
  singularValuesPlot,
  spectrumPlot,
  tradeOffPlot,
} from "../../plots/path/solution.ts";
import { validationPlot } from "../../plots/path/validation.ts";
import { gapPlot, inaccuracyPlot, iterationsPlot, pointsTable } from "../../plots/path/work.ts";
import { picks, pictureOf } from "../../plots/pictures.ts";
import { gridOf } from "../../rpc/path-passes.ts";
import { isPhoto, PhotoPanel } from "../data/index.ts";
import { MatrixPictures } from "../experiment/MatrixPictures.tsx";
import { Button } from "../kit/Button.tsx";
import { Fed } from "../kit/chart/use-drawing.ts";
import { formatNumber } from "../kit/format.ts";
import { PanelGrid } from "../kit/layout.tsx";
import { NumberField } from "../kit/NumberField.tsx";
import { Panel } from "../kit/Panel.tsx";
import { type PanelChoice, PanelChooser } from "../kit/PanelChooser.tsx";
import type { LinkedExperiment } from "../link/useLinkedExperiment.ts";
import { FactorPanels, useChosenFactor } from "./FactorPanels.tsx";
import { GreedySwitch } from "./MethodControls.tsx";
import { applies, isTable, leadingPanels } from "./panels.ts";
import type { Selection } from "./selection.ts";
import { useChangeSettings, useSettingNumber } from "./settings.ts";
import type { Path } from "./usePath.ts";

interface Props {
  readonly path: Path;
  readonly selection: Selection;
  readonly linked: LinkedExperiment;
  readonly panels: PanelChoice;
}

/** Moving λ changes none of these, so it redraws none of them. */
function usePlots(
  path: Path,
  { experiment }: LinkedExperiment,
  factor: number | undefined,
  noise: number | undefined,
) {
  const { main, rival, others, outline, ranks, validation, spectra, allKnots, freedoms } = path;
  const { problem, stop } = experiment;
  const { strategy } = gridOf(experiment);
  const ofPath = useMemo(
    () => ({
      errors: errorPlot(main, others, outline, problem),
      psnr: psnrPlot(main, outline),
      rank: rankPlot(main, others, outline),
      gap: gapPlot(main, others, outline, stop),
      tradeOff: tradeOffPlot(main),
      points: pointsTable(main, strategy),
    }),
    [main, others, outline, problem, stop, strategy],
  );
  const ofStrategies = useMemo(
    () => ({
      inaccuracy: inaccuracyPlot({ main, rival, others, outline }, strategy),
      iterations: iterationsPlot({ main, rival, others, outline }, strategy),
    }),
    [main, rival, others, outline, strategy],
  );
  const ofFreedom = useMemo(() => {
    const known = { main, freedoms, outline, validation };
    return { freedom: freedomPlot(known), criteria: criteriaPlot(known, noise) };
  }, [main, freedoms, outline, validation, noise]);
  return {
    ...{ ...ofPath, ...ofStrategies, ...ofFreedom },
    validation: useMemo(() => validationPlot(validation, main, outline), [validation, main, outline]),
    values: useMemo(
      () => singularValuesPlot(main, outline, allKnots.list, factor),
      [main, outline, allKnots, factor],
    ),
    gradient: useMemo(
      () => gradientPlot({ main, spectra, outline }, allKnots),
      [main, spectra, outline, allKnots],
    ),
    byRank: useMemo(() => errorByRankPlot(main, ranks, problem.loss), [main, ranks, problem.loss]),
  };
}

function Matrices({ path: { outline, sides }, point, caption, hasNames }: MatricesProps) {
  const estimate = useMemo(() => point && pictureOf(point.x), [point]);
  const columnNames = useMemo(
    () =>
      hasNames && sides
        ? Array.from(picks(sides.cols.labels.length), (j) => sides.cols.labels[j])
        : undefined,
    [hasNames, sides],
  );
  return <MatrixPictures backdrop={outline?.backdrop} {...{ estimate, caption, columnNames }} />;
}

interface MatricesProps {
  readonly path: Path;
  readonly point: DrawnPoint | undefined;
  readonly caption: string;
  readonly hasNames: boolean;
}

export function Plots({ path, selection, linked, panels }: Props) {
  const { main, outline } = path;
  const { point } = selection;
  const { experiment } = linked;
  const has = (id: string) => panels.has(id) && applies(experiment, id);
  const showsFactors = has("factor") || has("map");
  const factor = useChosenFactor();
  // A rotated factor is a mixture, and has no curve of its own.
  const isRotated = factor < (useSettingNumber("rotated", true) ?? 0);
  const changeSettings = useChangeSettings();
  const givenNoise = useSettingNumber("noise");
  const plots = usePlots(
    path,
    linked,
    showsFactors && !isRotated ? factor : undefined,
    givenNoise ?? outline?.noise,
  );
  const spectrum = useMemo(() => spectrumPlot(point, main, outline), [point, main, outline]);
  const caption = point ? `λ = ${formatNumber(point.lambda)}` : "";
  const hasPhoto = isPhoto(experiment.problem);
  const [leader] = leadingPanels(experiment);

  const overLambda = { cursor: point?.lambda, onPick: selection.chooseLambda, onPickKey: selection.move };
  /** For an axis that grows as λ falls. */
  const over = (name: "rank" | "traceNorm", among: readonly DrawnPoint[]) => ({
    cursor: point?.[name],
    onPick: (value: number) => selection.choose(cheapest(among, (each) => Math.abs(each[name] - value))),
    onPickKey: (direction: number) => selection.move(-direction),
  });
  const chooseFactor = ({ x, y }: { x: number; y: number }) => {
    const there = cheapest(main, ({ lambda }) => Math.abs(Math.log(lambda / x)));
    const k = there && factorNear(there, y);
    if (k !== undefined) changeSettings({ factor: k + 1, rotated: undefined });
  };
  const validate = leader === "errors" && main[0] && main[0].testError === undefined && (
    <Button onClick={() => linked.change({ path: { ...gridOf(experiment), folds: "auto" } })}>
      Choose λ by validation
    </Button>
  );
  const noiseField = (
    <NumberField
      label="The noise’s σ"
      min={0}
      value={givenNoise}
      placeholder={outline?.noise === undefined ? "unknown" : formatNumber(outline.noise, 3)}
      onChange={(noise) => changeSettings({ noise })}
      onClear={() => changeSettings({ noise: undefined })}
    />
  );

  const first = [
    { id: "validation", panel: plots.validation, wide: !hasPhoto, ...overLambda },
    {
      id: "errors",
      panel: plots.errors,
      wide: leader === "errors" && !hasPhoto,
      controls: validate,
      ...overLambda,
    },
    showsFactors
      ? { id: "values", panel: plots.values, ...overLambda, onPick: undefined, onChoose: chooseFactor }
      : { id: "values", panel: plots.values, ...overLambda },
    { id: "gradient", panel: plots.gradient, ...overLambda },
  ];
  const further = [
    { id: "freedom", panel: plots.freedom, ...overLambda },
    { id: "criteria", panel: plots.criteria, controls: noiseField, ...overLambda },
    { id: "spectrum", panel: spectrum },
    { id: "rank", panel: plots.rank, ...overLambda },
    {
      id: "by-rank",
      panel: plots.byRank,
      controls: <GreedySwitch linked={linked} />,
      ...over("rank", bestOfEachRank(main)),
    },
    { id: "trade-off", panel: plots.tradeOff, ...over("traceNorm", main) },
    { id: "gap", panel: plots.gap, ...overLambda },
    { id: "iterations", panel: plots.iterations, ...overLambda },
    { id: "inaccuracy", panel: plots.inaccuracy, ...overLambda },
    { id: "points", panel: plots.points, wide: true },
  ];
  const shown = (some: typeof first | typeof further) =>
    some.map((props) => has(props.id) && <Panel key={props.id} {...props} />);

  return (
    <Fed value={path.job.status === "running" ? "running" : "resting"}>
      <PanelGrid>
        <PhotoPanel experiment={experiment} onChange={linked.open} x={point?.x} caption={caption} />
        {hasPhoto && <Panel id="psnr" panel={plots.psnr} {...overLambda} />}
        {shown(first)}
        {showsFactors && <FactorPanels {...{ path, point, linked, has }} />}
        {has("matrices") && <Matrices {...{ path, point, caption }} hasNames={isTable(experiment)} />}
        {shown(further)}
      </PanelGrid>
      <PanelChooser choice={panels} />
    </Fed>
  );
}
