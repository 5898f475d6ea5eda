// The Lab as a figure in a document.
import { useLayoutEffect } from "react";
import { useStore } from "zustand";
import { isSame } from "../../experiment/tree.ts";
import { MEASURES, type Measure } from "../../plots/race/measures.ts";
import { isRunning } from "../../plots/race/results.ts";
import { frameCaption } from "../../plots/race/spectrum.ts";
import { sharesOptimum } from "../../solvers/registry.ts";
import { isPhoto, PhotoPanel, useDataStamp } from "../data/index.ts";
import type { ExperimentViewProps } from "../document/figure-views.ts";
import { fixedExperiment } from "../document/fixed.ts";
import { useCue, useReport } from "../document/progress.ts";
import { useHasKeys } from "../document/useHasKeys.ts";
import { useCodeStamp } from "../editor/index.ts";
import { useAccess } from "../kit/access.ts";
import { useShortcuts } from "../kit/shortcuts.ts";
import { LabPlot, SpectrumPlot } from "../race/LabPlot.tsx";
import type { Lab } from "../race/lab.ts";
import { useLab } from "../race/useLab.ts";
import { useLabState } from "../race/useLabState.ts";
import { LabLandscape } from "./LabLandscape.tsx";
import { LabMatrices } from "./LabMatrices.tsx";
import { LabNotices } from "./LabNotices.tsx";
import { LabTable } from "./LabTable.tsx";
import { Transport } from "./Transport.tsx";
import { usePlotView } from "./usePlotView.ts";

export const canWait = true;
export const panelsOf = () => [
  "objective",
  "results",
  "matrices",
  "spectrum",
  "landscape",
  "photo",
  ...Object.keys(MEASURES),
];

function Photo({ lab, experiment }: { lab: Lab } & Pick<ExperimentViewProps, "experiment">) {
  const state = useLabState(lab, "frame", "experiment");
  return (
    <PhotoPanel
      experiment={experiment}
      onChange={() => {}}
      x={state.frame?.factors}
      caption={frameCaption(state)}
    />
  );
}

function Keys({ lab }: { lab: Lab }) {
  const { playing } = useLabState(lab, "playing");
  useShortcuts([
    {
      key: " ",
      label: playing ? "Pause" : "Play",
      icon: playing ? "pause" : "play",
      run: () => lab.toggle(),
    },
    { key: "s", label: "Step", icon: "step", run: () => lab.step() },
    { key: "r", label: "Reset", icon: "reset", run: () => lab.reset() },
  ]);
  return null;
}

export function Figure({ experiment, panels }: ExperimentViewProps) {
  const { problem, solvers } = experiment;
  const lab = useLab(experiment, {
    stamp: useDataStamp(problem),
    consent: useCodeStamp(experiment),
    withFactors: isPhoto(problem),
  });
  const view = usePlotView();
  const { isHeld, starts } = useCue();
  const { locked } = useAccess("transport");
  const [element, hasKeys] = useHasKeys(!locked);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new experiment has just been started, and must be held too
  useLayoutEffect(() => (isHeld ? lab.reset() : undefined), [lab, isHeld, experiment]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each press of "Run it" plays
  useLayoutEffect(() => (isHeld ? undefined : lab.play()), [lab, isHeld, starts]);
  useReport(
    useStore(lab.store, ({ solverRuns, halt, experiment: raced }) => {
      const isOver = halt !== undefined || (solverRuns.length > 0 && !solverRuns.some(isRunning));
      return isOver && isSame({ ...raced, note: undefined }, { ...experiment, note: undefined });
    }),
  );
  const hasFailed = useStore(
    lab.store,
    ({ solverRuns, halt }) => halt !== undefined || solverRuns.some(({ message }) => message),
  );

  function panelOf(name: string, place: number) {
    if (name === "results") return <LabTable key={name} lab={lab} />;
    if (name === "matrices") return <LabMatrices key={name} lab={lab} />;
    if (name === "spectrum") return <SpectrumPlot key={name} lab={lab} />;
    if (name === "photo") return <Photo key={name} {...{ lab, experiment }} />;
    if (name === "landscape")
      return <LabLandscape key={name} lab={lab} linked={fixedExperiment(experiment)} />;
    const plot = name as Measure | "objective";
    return panelsOf().includes(name) && <LabPlot key={name} {...{ lab, plot, view }} leads={place === 0} />;
  }
  return (
    <>
      {hasKeys && <Keys lab={lab} />}
      <Transport lab={lab} />
      <div className="lesson-panels" ref={element}>
        {(panels.length > 0
          ? [...new Set(panels)]
          : [
              solvers.some((solver) => sharesOptimum({ solver, radius: experiment.radius }))
                ? "objective"
                : "loss",
            ]
        ).map(panelOf)}
      </div>
      {hasFailed && <LabNotices lab={lab} />}
    </>
  );
}
