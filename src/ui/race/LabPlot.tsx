import { memo, type ReactNode, useMemo } from "react";
import { useStore } from "zustand";
import { type Measure, measurePlot } from "../../plots/race/measures.ts";
import { objectivePlot } from "../../plots/race/objective.ts";
import type { PlotView } from "../../plots/race/series.ts";
import { spectrumPlot } from "../../plots/race/spectrum.ts";
import { costOf } from "../../plots/run-curve.ts";
import { Fed } from "../kit/chart/use-drawing.ts";
import { Panel } from "../kit/Panel.tsx";
import { useAfterFrame } from "../kit/useAfterFrame.ts";
import type { Lab } from "./lab.ts";
import { shownSolver } from "./state.ts";
import { useLabState } from "./useLabState.ts";

interface Props {
  readonly lab: Lab;
  readonly plot: "objective" | Measure;
  readonly view: PlotView;
  /** The leading plot is drawn at once. The others follow when the page has time. */
  readonly leads?: boolean;
  readonly choices?: ReactNode;
}

const SettledPanel = memo(Panel);

const useFeed = (lab: Lab) =>
  useStore(lab.store, ({ playing, experiment }) => (playing || !experiment ? "running" : "resting"));

export const LabPlot = memo(({ lab, plot, view, leads, choices }: Props) => {
  const latest = useLabState(lab, "solverRuns", "summary", "reference", "referenceFailure", "pinned");
  const state = useAfterFrame(leads ? undefined : latest) ?? latest;
  const panel = useMemo(
    () => (plot === "objective" ? objectivePlot(state, view) : measurePlot(plot, state, view)),
    [state, plot, view],
  );
  const cursor = useStore(lab.store, (now) =>
    costOf(view.axes) !== "k" && now.cursor !== undefined
      ? now.solverRuns[shownSolver(now)][costOf(view.axes)][now.cursor]
      : now.cursor,
  );
  return (
    <Fed value={useFeed(lab)}>
      <SettledPanel id={plot} {...{ panel, cursor, choices }} />
    </Fed>
  );
});

export function SpectrumPlot({ lab, choices }: Pick<Props, "lab" | "choices">) {
  const state = useAfterFrame(useLabState(lab, "frame", "summary", "experiment"));
  const panel = useMemo(() => spectrumPlot(state), [state]);
  return (
    <Fed value={useFeed(lab)}>
      <SettledPanel id="spectrum" {...{ panel, choices }} />
    </Fed>
  );
}
