import { floorOf } from "../experiment/readings.ts";
import type { Axis, Plot, Series } from "../plots/panel.ts";
import type { LineStyle } from "../solvers/method.ts";
import type { Outcome, Racer } from "./job.ts";
import { last } from "./numbers.ts";

export const ITERATION: Axis = { label: "Iteration", integer: true };
export const SECONDS: Axis = { label: "Solver time in seconds" };
export const LAMBDA: Axis = { label: "λ", log: true };
export const RANK: Axis = { label: "Rank", integer: true };

/** For curves of one method that differ in a parameter. */
export const PARAMETER_STYLES: readonly LineStyle[] = [
  { colour: "blue", dash: "solid" },
  { colour: "orange", dash: "dash" },
  { colour: "green", dash: "dashdot" },
  { colour: "purple", dash: "longdash" },
];

export const logAxis = (label: string): Axis => ({ label, log: true });

export function plot(title: string, x: Axis, y: Axis, series: readonly Series[], rest?: Partial<Plot>): Plot {
  return { kind: "plot", title, x, y, series, ...rest };
}

/** A trace's curve, against the iteration unless `rest` gives x. */
export function curve({ label, style }: Racer, y: readonly number[], rest?: Partial<Series>): Series {
  return { name: label, style, x: y.map((_, k) => k), y, ...rest };
}

export function errorPlot(
  title: string,
  series: readonly Series[],
  outcomes: readonly Outcome[],
  x = ITERATION,
): Plot {
  const floor = Math.max(0, ...outcomes.flatMap(({ traces }) => traces.map(floorOf)));
  const isReached = series.some(({ y, guide }) => !guide && y.some((error) => !(error > 100 * floor)));
  const rules = isReached ? [{ axis: "y", at: floor, label: "accuracy of F*" } as const] : [];
  return plot(title, x, logAxis("F(Xₖ) − F*"), series, { rules });
}

export function iterationsOf({ objective }: Racer): number {
  return objective.length - 1;
}

export const secondsOf = ({ seconds }: Racer) => last(seconds);

/** The paper's own numbers, beside a curve of ours. */
export function published(
  name: string,
  x: readonly number[],
  y: readonly number[],
  style: LineStyle,
): Series {
  return { name, x, y, style, mark: "points", faint: true };
}
