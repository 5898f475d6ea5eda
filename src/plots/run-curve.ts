// The one curve that stands for a run, where there is room for no more.
import { type Cost, errorsOf, isPath } from "../experiment/readings.ts";
import type { RunRecord } from "../experiment/record.ts";
import { isCode } from "../solvers/own/custom.ts";
import { type Solver, sharesOptimum } from "../solvers/registry.ts";
import type { Axis } from "./panel.ts";

export const COST_AXES: Record<Cost, Axis> = {
  k: { label: "iteration k", integer: true },
  svds: { label: "SVDs", integer: true },
  passes: { label: "passes over the data" },
  seconds: { label: "solver time, seconds" },
};

/** The choices of an x-axis, by their names in links. */
export const AXES = {
  "semi-log": { cost: "k", choice: "iterations" },
  "log-log": { cost: "k", choice: "iterations, log scale" },
  svds: { cost: "svds", choice: "SVDs" },
  passes: { cost: "passes", choice: "passes over the data" },
  time: { cost: "seconds", choice: "seconds" },
} as const;

export type Axes = keyof typeof AXES;

export const axesNamed = (name?: string | null): Axes =>
  name && Object.hasOwn(AXES, name) ? (name as Axes) : "semi-log";

export const costOf = (axes: Axes = "semi-log"): Cost => AXES[axes].cost;

/** Why seconds may mislead, where they are the axis. */
export function timeRemark(axes: Axes, solvers: readonly Solver[]): string | undefined {
  if (costOf(axes) !== "seconds" || !solvers.some(isCode) || solvers.every(isCode)) return undefined;
  return "Your own code pays for copying its matrices, most on large sparse problems, so its time is not alike. SVDs and passes are.";
}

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

export function curveAxis(of: RunCurve["of"], axes: Axes = "semi-log"): Axis {
  if (of === "path") return { label: "λ", log: true };
  return axes === "log-log" ? { label: COST_AXES.k.label, log: true } : COST_AXES[costOf(axes)];
}

/** An error curve ends at its floor. Undefined where it would need an optimum that the record lacks. */
export function curveOf(record: RunRecord, cost: Cost = "k"): RunCurve | undefined {
  const { lambda, testError, trainError, objective, optimum } = record;
  if (isPath(record)) return { of: "path", x: lambda, y: testError.length > 0 ? testError : trainError };
  if (!optimum) return sharesOptimum(record) ? undefined : { of: "loss", x: record[cost], y: objective };
  const errors = errorsOf(record);
  const floorAt = errors.findIndex(Number.isNaN);
  const end = floorAt < 0 ? undefined : floorAt;
  return { of: "error", x: record[cost].slice(0, end), y: errors.slice(0, end) };
}
