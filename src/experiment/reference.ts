import type { Factored } from "../linalg/factored.ts";
import type { Problem } from "../problems/problem.ts";
import { Run } from "./run.ts";

/** The optimum that error curves are measured against. F* lies in [objective − accuracy, objective]. */
export interface Reference {
  readonly x: Factored;
  readonly objective: number;
  /** Errors below this are not known: the floor of an error curve. */
  readonly accuracy: number;
}

/** A separate solve, as far as rounding or its time allows. Step it, then read it with `referenceOf`. */
export function referenceRun(problem: Problem, lambda: number, maxSeconds = 60): Run {
  return new Run({ problem }, { method: "auto" }, { lambda, stop: { relativeGap: 1e-13, maxSeconds } });
}

/** Valid at any stage of the run: an earlier one only has a higher floor. */
export function referenceOf(run: Run): Reference {
  const { objective } = run.last;
  const gap = run.certificate()?.gap ?? Number.POSITIVE_INFINITY;
  return { x: run.iterate.x, objective, accuracy: Math.max(gap, 1e-14 * Math.abs(objective)) };
}
