import type { RunRecord } from "../../experiment/record.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { cellsOf } from "../../experiment/sweep.ts";
import type { Panel } from "../../plots/panel.ts";
import { axesNamed } from "../../plots/run-curve.ts";
import { MEASURES, type Measure } from "../../plots/sweep-measures.ts";
import { medianPlots } from "../../plots/sweep-medians.ts";
import { runsTable, sweepPlots } from "../../plots/sweep-plots.ts";
import { AXES_FIELD } from "../race/AxesControl.tsx";
import { MEASURE_FIELD, measureFor, PLACE_FIELD, placeFor } from "./choices.ts";

/** What the Sweep view leads with under these settings, for a report. */
export async function sweepPanels(
  experiment: Experiment,
  settings: URLSearchParams,
  outcomesOf: (withOptimum: boolean) => Promise<RunRecord[][]>,
): Promise<Panel[]> {
  const measure: Measure = MEASURES[measureFor(experiment, settings.get(MEASURE_FIELD))];
  const place = placeFor(experiment, settings.get(PLACE_FIELD));
  const [withCurves, axes] = [place.length <= 1, axesNamed(settings.get(AXES_FIELD))];
  const grid = { experiment, outcomes: await outcomesOf(measure.needsOptimum || withCurves) };
  if (place.length === 0) return [runsTable(grid, cellsOf(experiment)), ...medianPlots(grid, place, axes)];
  const { maps, summary, families } = sweepPlots(grid, measure, place, withCurves, axes);
  return [...maps, summary, ...families];
}
