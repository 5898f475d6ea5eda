import type { RunRecord } from "../../experiment/record.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { cellsOf } from "../../experiment/sweep.ts";
import type { Panel } from "../../plots/panel.ts";
import { MEASURES, type Measure } from "../../plots/sweep-measures.ts";
import { runsTable, sweepPlots } from "../../plots/sweep-plots.ts";
import { MEASURE_FIELD, measureFor, PLACE_FIELD, placeFor } from "./choices.ts";

/** What the Sweep view leads with under these settings, for a report. */
export async function sweepPanels(
  experiment: Experiment,
  settings: URLSearchParams,
  outcomesOf: (withOptimum: boolean) => Promise<RunRecord[][]>,
): Promise<Panel[]> {
  const measure: Measure = MEASURES[measureFor(experiment, settings.get(MEASURE_FIELD))];
  const place = placeFor(experiment, settings.get(PLACE_FIELD));
  const withCurves = place.length === 1;
  const grid = { experiment, outcomes: await outcomesOf(measure.needsOptimum || withCurves) };
  if (place.length === 0) return [runsTable(grid, cellsOf(experiment))];
  const { maps, summary, families } = sweepPlots(grid, measure, place, withCurves);
  return [...maps, summary, ...families];
}
