// A run's record in the released form of `tracelab run --json` and the library.

import { toRows } from "../linalg/matrix.ts";
import { labelOf, type MethodName } from "../solvers/registry.ts";
import type { PathFindings } from "./path/facts.ts";
import type { PathNumbers } from "./path/point.ts";
import { fittedRateOf, lastOf, predictedRateOf, totalOf } from "./readings.ts";
import type { RunRecord } from "./record.ts";
import { type Ending, recordOf } from "./record-of.ts";
import { equivalentLambda, type Reference } from "./reference.ts";
import type { Status } from "./stopping.ts";

/** Each is the factor by which ‖Xₖ − X*‖ shrinks at a step, in the end. */
interface Rates {
  readonly predictedRate: number | null;
  /** Why the theory gives none. */
  readonly noRateBecause?: string;
  readonly fittedRate: number | null;
}

/**
 * JSON turns a value that is not finite into null. For a path, the fields describe its last λ, but `iterations` and
 * `seconds` are totals.
 */
export interface SolverResult extends Partial<Rates>, PathFindings {
  readonly method: MethodName;
  readonly label: string;
  readonly status: Status | undefined;
  /** Why it failed. */
  readonly message?: string;
  readonly iterations: number;
  readonly seconds: number;
  /** Null for a method that takes none. */
  readonly lambda: number | null;
  /** The experiment's, and σ₁(∇f) at the last iterate: at the optimum, the λ that has the same one. */
  readonly radius?: number;
  readonly equivalentLambda?: number;
  readonly objective: number;
  readonly loss: number;
  readonly gap: number | null;
  readonly rank: number;
  readonly singularValues: number[];
  readonly testError?: number;
  readonly recoveryError?: number;
  readonly trace: Pick<RunRecord, "objective" | "rank" | "seconds" | "svds" | "passes">;
  readonly solution?: { readonly u: number[][]; readonly s: number[]; readonly v: number[][] };
  readonly path?: PathNumbers[];
}

function ratesIn(record: RunRecord): Rates {
  const predicted = predictedRateOf(record);
  return {
    predictedRate: predicted.rate,
    noRateBecause: predicted.rate === null ? predicted.reason : undefined,
    fittedRate: fittedRateOf(record).rate,
  };
}

/** `rates` needs the reference. */
export function resultOf(
  ending: Ending,
  { solution = false, rates = false } = {},
  reference?: Reference,
): SolverResult {
  const { run, points } = ending;
  const record = recordOf(ending, rates ? reference : undefined);
  const { objective, rank, seconds, svds, passes } = run.rows;
  const { x } = run.iterate;
  return {
    method: run.solver.method,
    label: labelOf(run.solver),
    status: record.status,
    message: record.message,
    iterations: totalOf(record, "k") ?? 0,
    seconds: totalOf(record, "seconds") ?? 0,
    lambda: run.lambda || null,
    ...(run.radius && { radius: run.radius, equivalentLambda: equivalentLambda(run) }),
    objective: run.last.objective,
    loss: run.last.loss,
    gap: lastOf(record, "gap") ?? null,
    rank: run.last.rank,
    singularValues: Array.from(x.s),
    testError: record.testError.at(-1),
    recoveryError: record.recoveryError.at(-1),
    trace: { objective, rank, seconds, svds, passes },
    solution: solution ? { u: toRows(x.u), s: Array.from(x.s), v: toRows(x.v) } : undefined,
    ...(points && { path: points, ...ending.findings }),
    ...(rates && ratesIn(record)),
  };
}
