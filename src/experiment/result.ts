import { toRows } from "../linalg/matrix.ts";
import { labelOf, type MethodName } from "../solvers/registry.ts";
import { recoveryError, testError } from "./metrics.ts";
import type { PathNumbers } from "./path/point.ts";
import type { Run } from "./run.ts";
import type { Rates } from "./run-rates.ts";
import type { Status } from "./stopping.ts";

/** A finished run as `tracelab run --json` prints it. JSON turns a value that is not finite into null. */
export interface RunResult {
  readonly method: MethodName;
  readonly label: string;
  readonly status: Status | undefined;
  /** Why it failed. */
  readonly message?: string;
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
  readonly trace: Record<"objective" | "rank" | "seconds" | "svds" | "passes", number[]>;
  readonly solution?: { readonly u: number[][]; readonly s: number[]; readonly v: number[][] };
}

/** For a path, the other fields describe its last λ, but `iterations` and `seconds` are totals. */
export interface SolverResult extends RunResult, Partial<Rates> {
  readonly path?: PathNumbers[];
}

/** What a solver gave: its run, or on a path its last run and every point. */
export function resultOf(
  { run, points }: { run: Run; points?: PathNumbers[] },
  { solution = false } = {},
): SolverResult {
  const result = runResult(run, solution);
  if (!points) return result;
  const total = (name: "iterations" | "seconds") => points.reduce((sum, point) => sum + point[name], 0);
  const status = points.find((point) => point.status !== "converged")?.status ?? "converged";
  return { ...result, status, iterations: total("iterations"), seconds: total("seconds"), path: points };
}

function runResult(run: Run, solution: boolean): RunResult {
  const { x } = run.iterate;
  const { test, truth } = run.instance;
  const { k, objective, loss, rank } = run.last;
  return {
    method: run.solver.method,
    label: labelOf(run.solver),
    status: run.status,
    message: run.message,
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
    trace: {
      objective: run.column("objective"),
      rank: run.column("rank"),
      seconds: run.column("seconds"),
      svds: run.column("svds"),
      passes: run.column("passes"),
    },
    solution: solution ? { u: toRows(x.u), s: Array.from(x.s), v: toRows(x.v) } : undefined,
  };
}
