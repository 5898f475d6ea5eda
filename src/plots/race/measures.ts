// The plots of one number of each sample.

import { methodNamed, sharesOptimum } from "../../solvers/registry.ts";
import type { Plot } from "../panel.ts";
import { curves, noteOf, type Plotted, type PlotView, type Values, xAxis } from "./series.ts";

export const MEASURES = {
  distance: { title: "Solution error", label: "‖Xₖ − X*‖", log: true },
  gap: { title: "Duality gap", label: "gap", log: true },
  rank: { title: "Rank", label: "rank of Xₖ", log: false },
  loss: { title: "Loss", label: "f(Xₖ)", log: true },
  testError: { title: "Test error", label: "RMSE on held-out data", log: false },
  recoveryError: { title: "Recovery error", label: "‖Xₖ − M‖ / ‖M‖", log: true },
  primalResidual: { title: "Primal residual", label: "‖X − Z‖", log: true },
  dualResidual: { title: "Dual residual", label: "ρ‖Zₖ − Zₖ₋₁‖", log: true },
} as const;

export type Measure = keyof typeof MEASURES;

/**
 * X* is certified through its objective. Where F grows linearly with the distance, as the gap does, its
 * relative accuracy is that of F*; the factor leaves room for the condition of the problem.
 */
function distanceFloor({ reference }: Pick<Plotted, "reference">): number {
  return reference?.done && reference.objective > 0
    ? (10 * reference.norm * reference.accuracy) / reference.objective
    : 0;
}

function valuesOf(measure: Measure): Values {
  return ({ solver, radius, k, [measure]: values }, results) => {
    const needsLambda = measure === "distance" || measure === "gap";
    if (needsLambda && !sharesOptimum({ solver, radius })) return [];
    if (measure.endsWith("Residual") && !methodNamed(solver.method).hasResiduals) return [];
    const floor = measure === "distance" ? distanceFloor(results) : MEASURES[measure].log ? 0 : -1;
    return k.map((at) => (values[at] > floor ? values[at] : Number.NaN));
  };
}

function remark(measure: Measure, { reference, solverRuns }: Plotted): string | false {
  if (measure === "distance") return !reference?.done && "It appears once X* has been computed.";
  if (measure === "recoveryError") return "M is the matrix that generated the data.";
  if (measure === "primalResidual")
    return "How far ADMM’s two copies of the matrix differ: X fits the data, and Z has low rank.";
  if (measure === "dualResidual")
    return "How far Z moved in the iteration, times ρ. At the optimum both residuals are 0.";
  if (measure !== "gap") return false;
  const isSparse = solverRuns.some((run) => sharesOptimum(run) && run.gap.some(Number.isNaN));
  return `A proven upper bound on F(Xₖ) − F*${isSparse ? ", computed here for some of the iterates" : ""}.`;
}

export function measurePlot(measure: Measure, state: Plotted, view: PlotView): Plot {
  const { title, label, log } = MEASURES[measure];
  const countsSigns = measure === "testError" && state.summary?.takesLabels;
  const floor = measure === "distance" ? distanceFloor(state) : 0;
  return {
    kind: "plot",
    title,
    x: xAxis(state, view),
    y: { label: countsSigns ? "share of wrong held-out labels" : label, log, integer: measure === "rank" },
    series: curves(state, view, valuesOf(measure), measure === "rank" ? "steps" : undefined),
    rules: floor > 0 ? [{ axis: "y", at: floor, label: "estimated accuracy of X*" }] : [],
    note: noteOf(remark(measure, state)),
  };
}
