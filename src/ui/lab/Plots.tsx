import { memo, useMemo } from "react";
import { useStore } from "zustand";
import type { Experiment } from "../../experiment/schema.ts";
import { legendOf } from "../../plots/legend.ts";
import { MEASURES, type Measure } from "../../plots/race/measures.ts";
import { methodNamed, sharesOptimum } from "../../solvers/registry.ts";
import { useLinkOptions } from "../address/route.ts";
import { codesOf, OwnMethods } from "../editor/index.ts";
import { syntheticOf } from "../experiment/generator.ts";
import { LinkNotices } from "../experiment/LinkNotices.tsx";
import { useAccess } from "../kit/access.ts";
import { PanelGrid } from "../kit/layout.tsx";
import { Notice } from "../kit/Notice.tsx";
import { PanelChooser, usePanelChoice } from "../kit/PanelChooser.tsx";
import type { LinkedExperiment } from "../link/useLinkedExperiment.ts";
import { comparisonNote } from "../race/advice.ts";
import { LabPlot, SpectrumPlot } from "../race/LabPlot.tsx";
import type { Lab } from "../race/lab.ts";
import { LabLandscape } from "./LabLandscape.tsx";
import { LabMatrices } from "./LabMatrices.tsx";
import { LabNotices } from "./LabNotices.tsx";
import { LabTable } from "./LabTable.tsx";
import { FocusControl, RaceChoices } from "./PlotControls.tsx";
import { usePlotView } from "./usePlotView.ts";
import { useStageTop } from "./useStageTop.ts";

interface Props {
  readonly lab: Lab;
  readonly linked: LinkedExperiment;
}

const RESIDUALS = ["primalResidual", "dualResidual"] as const;

/** The entries of the unknown, where the experiment itself tells. */
function unknownsOf({ data }: Experiment["problem"]): number {
  if ("synthetic" in data) return data.synthetic.rows * data.synthetic.cols;
  return "samples" in data ? data.samples[0].flat().length : Number.POSITIVE_INFINITY;
}

/** The iterates' paths take the matrices' place up to the first size, and are drawn unasked up to the second. */
const LANDSCAPE_UNKNOWNS = { first: 4, unasked: 40_000 };

/** The measures that this experiment has, and those of them that are shown unasked. */
function measuresOf({ solvers, problem, radius }: Experiment, hasTest: boolean) {
  const when = (condition: unknown, ...measures: Measure[]) => (condition ? measures : []);
  const isScored = solvers.map((solver) => sharesOptimum({ solver, radius }));
  const hasF = isScored.includes(true);
  const residuals = when(
    solvers.some(({ method }) => methodNamed(method).hasResiduals),
    ...RESIDUALS,
  );
  const shared = [
    ...when(hasF, "loss"),
    ...when(hasTest, "testError"),
    ...when(syntheticOf(problem), "recoveryError"),
  ];
  return {
    hasF,
    all: [...residuals, "rank" as const, ...when(hasF, "distance", "gap"), ...shared],
    leading: [...residuals, "rank", ...when(isScored.includes(false), ...shared)],
  };
}

export const Plots = memo(function Plots({ lab, linked }: Props) {
  const { experiment } = linked;
  const view = usePlotView();
  // While a run restarts, the panels that it will need keep their places.
  const hasTest = useStore(
    lab.store,
    ({ summary }) => summary?.hasTest ?? (syntheticOf(experiment.problem)?.test ?? 0) > 0,
  );
  const { hasF, all, leading } = useMemo(() => measuresOf(experiment, hasTest), [experiment, hasTest]);
  const unknowns = unknownsOf(experiment.problem);
  // The landscape draws the contours of the penalised objective.
  const hasLandscape = !experiment.radius;
  const tiny = hasLandscape && unknowns <= LANDSCAPE_UNKNOWNS.first;
  const offers = useMemo(
    () => [
      { id: "spectrum", title: "Singular values" },
      ...(hasLandscape
        ? [tiny ? { id: "matrices", title: "Matrices" } : { id: "landscape", title: "Where the iterates go" }]
        : []),
      ...all.map((id) => ({ id, title: MEASURES[id].title })),
    ],
    [all, tiny, hasLandscape],
  );
  const choice = usePanelChoice(offers, [
    "spectrum",
    ...leading,
    ...(hasLandscape && unknowns <= LANDSCAPE_UNKNOWNS.unasked ? [offers[1].id] : []),
  ]);
  const why = comparisonNote(legendOf(experiment.solvers), experiment.radius);
  const focus = useMemo(() => <FocusControl lab={lab} />, [lab]);
  const choices = useMemo(() => <RaceChoices lab={lab} hasGuides={hasF} />, [lab, hasF]);
  const isCodeHidden = useAccess("code").hidden;
  const isWriting = codesOf(experiment).length > 0 && !isCodeHidden;
  const isEmbedded = useLinkOptions().embed !== undefined;
  const editors = <OwnMethods experiment={experiment} onChange={linked.change} />;
  const matrices = (!tiny || choice.has("matrices")) && <LabMatrices lab={lab} />;
  const landscape = hasLandscape && choice.has("landscape") && <LabLandscape lab={lab} linked={linked} />;
  // Beside the matrices, the spectrum shares their choice of solver.
  const spectrum = choice.has("spectrum") && (
    <SpectrumPlot lab={lab} choices={tiny || isEmbedded ? focus : undefined} />
  );
  const stage = useStageTop();
  const lead = isWriting ? "code" : tiny ? "landscape" : "race";
  return (
    <>
      {!isWriting && editors}
      <div className="lab-stage" ref={stage}>
        {lead !== "race" && <div className="lab-lead">{isWriting ? editors : landscape}</div>}
        <div className="lab-race">
          <LabPlot lab={lab} leads plot={hasF ? "objective" : "loss"} view={view} choices={choices} />
          {/* They take their room from the race, so that nothing else moves when one appears. */}
          <div className="lab-notices">
            <LinkNotices {...linked} />
            <LabNotices lab={lab} onChange={linked.change} />
          </div>
        </div>
        <LabTable lab={lab} isBrief={!isEmbedded} />
        {lead === "race" && (
          <div className="lab-beside">
            {matrices}
            {spectrum}
          </div>
        )}
      </div>
      {why && <Notice kind="info">{why}</Notice>}
      <PanelChooser choice={choice} />
      <PanelGrid>
        {lead !== "race" && spectrum}
        {lead !== "race" && matrices}
        {all.filter(choice.has).map((plot) => (
          <LabPlot key={plot} lab={lab} plot={plot} view={view} />
        ))}
        {lead !== "landscape" && landscape}
      </PanelGrid>
    </>
  );
});
