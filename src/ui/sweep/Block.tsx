// The Sweep view as a figure in a document.
import { useContext, useMemo } from "react";
import { axesOf } from "../../plots/sweep-grid.ts";
import { MEASURES, type Measure } from "../../plots/sweep-measures.ts";
import { runsTable } from "../../plots/sweep-plots.ts";
import { useQueryValue } from "../address/route.ts";
import type { ExperimentViewProps } from "../document/figure-views.ts";
import { useReport } from "../document/progress.ts";
import { Panel } from "../kit/Panel.tsx";
import { PanelNaming } from "../kit/panels.ts";
import { MEASURE_FIELD, measureFor, PLACE_FIELD, placeFor, setPlace } from "../sweep-results/choices.ts";
import { MedianPlots, SweepPlots } from "../sweep-results/SweepPlots.tsx";
import { SweepStatus } from "../sweep-results/SweepStatus.tsx";
import { useSweep } from "../sweep-results/useSweep.ts";

export const panelsOf = () => ["heatmap", "summary", "curves", "race", "runs"];

/** By the number of swept fields. */
const LEADING = ["race", "summary", "heatmap"];

export function Figure({ experiment, panels }: ExperimentViewProps) {
  const fields = axesOf(experiment).length;
  const shown = panels.length > 0 ? panels : [LEADING[Math.min(2, fields)]];
  const naming = useContext(PanelNaming);
  const measure: Measure = MEASURES[measureFor(experiment, useQueryValue(MEASURE_FIELD))];
  const askedPlace = useQueryValue(PLACE_FIELD);
  const place = useMemo(() => placeFor(experiment, askedPlace), [experiment, askedPlace]);
  const withCurves = shown.some((name) => name.startsWith("curves"));
  const withMedians = shown.some((name) => name.startsWith("race"));
  const sweep = useSweep(experiment, { withOptimum: measure.needsOptimum || withCurves || withMedians });
  useReport(sweep.job.status !== "running");
  return (
    <PanelNaming value={(id) => (shown.includes(id) ? naming(id) : undefined)}>
      {!sweep.refusal && (
        <div className="lesson-panels">
          {fields > 0 && <SweepPlots {...{ sweep, measure, place, withCurves }} onPlace={setPlace} />}
          {withMedians && <MedianPlots {...{ sweep, place }} />}
          {shown.includes("runs") && <Panel id="runs" panel={runsTable(sweep, sweep.cells)} wide />}
        </div>
      )}
      <SweepStatus sweep={sweep} />
    </PanelNaming>
  );
}
