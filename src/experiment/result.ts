import { toRows } from "../linalg/matrix.ts";
import { labelOf, type MethodName } from "../solvers/registry.ts";
import { recoveryError, testError } from "./metrics.ts";
import type { Run } from "./run.ts";
import type { Status } from "./stopping.ts";

/** A finished run as `tracelab run --json` prints it. JSON turns a value that is not finite into null. */
export interface RunResult {
  readonly method: MethodName;
  readonly label: string;
  readonly status: Status | undefined;
  readonly iterations: number;
  readonly seconds: number;
  /** Null for a method that takes none. */
  readonly lambda: number | null;
  readonly objective: number;
  readonly loss: number;
  readonly gap: number | null;
  readonly rank: number;
  readonly singularValues: number[];
  readonly testError?: number;
  readonly recoveryError?: number;
  readonly trace: { readonly objective: number[]; readonly rank: number[]; readonly seconds: number[] };
  readonly solution?: { readonly u: number[][]; readonly s: number[]; readonly v: number[][] };
}

export function resultOf(run: Run, { solution = false } = {}): RunResult {
  const { x } = run.iterate;
  const { test, truth } = run.instance;
  const { k, objective, loss, rank } = run.last;
  const trace = (name: "objective" | "rank" | "seconds") => run.samples.map((sample) => sample[name]);
  return {
    method: run.solver.method,
    label: labelOf(run.solver),
    status: run.status,
    iterations: k,
    seconds: run.seconds,
    lambda: run.lambda || null,
    objective,
    loss,
    gap: run.certificate()?.gap ?? null,
    rank,
    singularValues: Array.from(x.s),
    testError: test && testError(test, x),
    recoveryError: truth && recoveryError(x, truth),
    trace: { objective: trace("objective"), rank: trace("rank"), seconds: trace("seconds") },
    solution: solution ? { u: toRows(x.u), s: Array.from(x.s), v: toRows(x.v) } : undefined,
  };
}
