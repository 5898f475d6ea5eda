import { methodNamed, sharesOptimum } from "../solvers/registry.ts";
import { recoveryError, testError } from "./metrics.ts";
import type { PathFindings } from "./path/facts.ts";
import type { PathNumbers } from "./path/point.ts";
import { predictRate } from "./predicted-rate.ts";
import { noRows, type Rows, type RunRecord, setRow } from "./record.ts";
import type { Reference } from "./reference.ts";
import type { Run } from "./run.ts";

/** What the executor's "end" event holds: a run, or on a path its last run and every point. */
export interface Ending {
  readonly run: Run;
  readonly points?: PathNumbers[];
  readonly findings?: PathFindings;
}

function rowsOfPath(points: readonly PathNumbers[]): Rows {
  const rows = noRows();
  for (const { validation: held, ...point } of points)
    setRow(rows, { ...point, validationError: held?.error, standardError: held?.standardError });
  return rows;
}

/** The last iterate gets the measures that the others may have gone without. */
function rowsOfRun(run: Run): Rows {
  const { test, truth } = run.instance;
  const { x } = run.iterate;
  const errors = { testError: test && testError(test, x), recoveryError: truth && recoveryError(x, truth) };
  setRow(run.rows, { ...run.certificate(), ...errors }, run.last.k);
  return run.rows;
}

/** With a reference, the record has errors and rates. It shares the run's columns, which grow if the run goes on. */
export function recordOf({ run, points }: Ending, reference?: Reference): RunRecord {
  const { solver, status, message, lambda, last } = run;
  const { problem } = run.instance;
  const common = { solver, radius: run.radius, message, hadBudgetOnly: !run.seeksAccuracy };
  if (points) {
    const shortfall = points.find((point) => point.status !== "converged");
    return { ...rowsOfPath(points), ...common, status: shortfall?.status ?? "converged" };
  }
  const isScored = reference && sharesOptimum(run);
  return {
    ...rowsOfRun(run),
    ...common,
    status,
    bound: methodNamed(solver.method).bound?.(problem, solver),
    optimum: isScored ? { objective: reference.objective, accuracy: reference.accuracy } : undefined,
    prediction: reference && predictRate(problem, lambda, reference.x, solver, last.step),
  };
}
