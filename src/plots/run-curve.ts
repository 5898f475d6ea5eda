// The one curve that stands for a run, where there is room for no more.
import { type Cost, errorsOf, isPath } from "../experiment/readings.ts";
import type { RunRecord } from "../experiment/record.ts";
import { takesLambda } from "../solvers/registry.ts";
import type { Axis } from "./panel.ts";

export const COST_AXES: Record<Cost, Axis> = {
  k: { label: "iteration k", integer: true },
  svds: { label: "SVDs", integer: true },
  passes: { label: "passes over the data" },
  seconds: { label: "solver time, seconds" },
};

export const CURVE_KINDS = {
  error: { title: "Objective error", y: { label: "F(Xₖ) − F*", log: true } },
  loss: { title: "Loss", y: { label: "loss f(Xₖ)", log: true } },
  path: { title: "Prediction error along the path", y: { label: "prediction error" } },
};

export interface RunCurve {
  readonly of: keyof typeof CURVE_KINDS;
  readonly x: number[];
  readonly y: number[];
}

export const curveAxis = (of: RunCurve["of"], cost: Cost = "k"): Axis =>
  of === "path" ? { label: "λ", log: true } : COST_AXES[cost];

/** An error curve ends at its floor. Undefined where it would need an optimum that the record lacks. */
export function curveOf(record: RunRecord, cost: Cost = "k"): RunCurve | undefined {
  const { lambda, testError, trainError, objective, solver, optimum } = record;
  if (isPath(record)) return { of: "path", x: lambda, y: testError.length > 0 ? testError : trainError };
  if (!optimum) return takesLambda(solver) ? undefined : { of: "loss", x: record[cost], y: objective };
  const errors = errorsOf(record);
  const floorAt = errors.findIndex(Number.isNaN);
  const end = floorAt < 0 ? undefined : floorAt;
  return { of: "error", x: record[cost].slice(0, end), y: errors.slice(0, end) };
}
