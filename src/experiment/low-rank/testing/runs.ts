import { solverSchema } from "../../../solvers/registry.ts";
import { Run } from "../../run.ts";

export function solve(instance, solver, options = {}) {
  return new Run(instance, solverSchema.parse(solver), options).finish();
}

export const relativeGap = (run) => run.certificate().gap / run.last.objective;

export function isFalling(values) {
  return values.every((value, k) => k === 0 || value <= values[k - 1] * (1 + 1e-12));
}
