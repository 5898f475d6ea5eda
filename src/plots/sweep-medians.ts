// A race over seeds: each solver's median curve, with a band from the least to the greatest.

import { totalOf } from "../experiment/readings.ts";
import { STATUS_WORDS } from "../experiment/stopping.ts";
import { median } from "../linalg/vector.ts";
import { legendOf, settingsOf } from "./legend.ts";
import type { Plot, Series } from "./panel.ts";
import {
  type Axes,
  CURVE_KINDS,
  costOf,
  curveAxis,
  curveOf,
  type RunCurve,
  timeRemark,
} from "./run-curve.ts";
import { heldText, type Place, runsAt, type SweepGrid } from "./sweep-grid.ts";

const increasing = (a: number, b: number) => a - b;

/** Straight between its points on a log axis. A run that has ended keeps its last value. */
function valueAt({ x, y }: RunCurve, at: number): number {
  const after = x.findIndex((position) => position > at);
  if (after <= 0) return y[after < 0 ? y.length - 1 : 0];
  const share = (at - x[after - 1]) / (x[after] - x[after - 1]);
  return share === 0 ? y[after - 1] : y[after - 1] ** (1 - share) * y[after] ** share;
}

/** It has the points of the run of middle length, and so ends when half of the runs have. */
export function medianCurve(curves: readonly RunCurve[]): Pick<Series, "x" | "y" | "band"> {
  if (curves.length === 1) return { x: curves[0].x, y: curves[0].y };
  const byEnd = curves.toSorted((a, b) => (a.x.at(-1) ?? 0) - (b.x.at(-1) ?? 0));
  const { x, of } = byEnd[(curves.length - 1) >> 1];
  // The paths of two seeds share their places on the grid, and not their values of λ.
  const at = (position: number, i: number) =>
    curves
      .map((curve) => (of === "path" ? curve.y[i] : valueAt(curve, position)))
      .filter((value) => value >= 0);
  const spreads = x.map((position, i) => at(position, i).sort(increasing));
  const band = { low: spreads.map((all) => all[0]), high: spreads.map((all) => all[all.length - 1]) };
  return { x, y: spreads.map(median), band };
}

/** One plot for the solvers that are scored against F*, and one for those that have only a loss. */
export function medianPlots(grid: SweepGrid, place: Place, axes: Axes = "semi-log"): Plot[] {
  const { experiment } = grid;
  const entries = legendOf(experiment.solvers).map((entry, solver) => {
    const runs = runsAt(grid, place, solver).filter((run) => run.status !== "failed" || totalOf(run, "k"));
    const curves = runs.flatMap((run) => curveOf(run, costOf(axes)) ?? []).filter(({ x }) => x.length > 0);
    return { ...entry, runs, curves };
  });
  const kinds = new Set(entries.flatMap(({ curves }) => curves.slice(0, 1).map(({ of }) => of)));
  const count = Math.max(...entries.map(({ runs }) => runs.length));
  return [...(kinds.size > 0 ? kinds : ["error" as const])].map((of) => {
    const drawn = entries.filter(({ curves }) => curves[0]?.of === of);
    const series = drawn.map(({ label, style, solver, curves }) => ({
      ...{ name: label, style, detail: settingsOf(solver) || undefined },
      ...medianCurve(curves),
    }));
    const mishaps = drawn.flatMap(({ label, runs }) =>
      (["diverged", "oscillating", "failed"] as const).flatMap((status) => {
        const some = runs.filter((run) => run.status === status).length;
        return some > 0 ? `${label} ${STATUS_WORDS[status]} on ${some} of ${runs.length}.` : [];
      }),
    );
    const reading = `The median of ${count} seeds; the band runs from the least to the greatest.`;
    const ending =
      of !== "path" && "A run that has stopped keeps its last value, and a curve ends when half have.";
    const remarks = [
      ...(count > 1 ? [reading, ending] : []),
      ...mishaps,
      timeRemark(axes, experiment.solvers),
    ];
    return {
      kind: "plot",
      title: `${CURVE_KINDS[of].title}${heldText(experiment, place, 0)}`,
      x: curveAxis(of, axes),
      y: CURVE_KINDS[of].y,
      series,
      note: remarks.filter(Boolean).join(" ") || undefined,
    };
  });
}
