import type { Instance } from "../problems/problem.ts";
import { type Solver, takesLambda } from "../solvers/registry.ts";
import type { PathPoint } from "./path/point.ts";
import { pathLambdas } from "./path/schema.ts";
import { tracePath } from "./path/trace.ts";
import { type RunResult, resultOf } from "./result.ts";
import { Run } from "./run.ts";
import { type Experiment, lambdaOf } from "./schema.ts";

/** For a path, the other fields describe its last λ, but `iterations` and `seconds` are totals. */
export interface SolverResult extends RunResult {
  readonly path?: Omit<PathPoint, "x">[];
}

export interface ExecuteOptions {
  /** Adds the factors of the final iterate. */
  readonly solution?: boolean;
  /** Called after every iteration. */
  readonly onProgress?: (run: Run) => void;
}

/** Runs one of an experiment's solvers to its end: at one λ, or along the path if it takes λ. */
export function execute(
  experiment: Experiment,
  instance: Instance,
  solver: Solver,
  { solution, onProgress }: ExecuteOptions = {},
): SolverResult {
  const { path, stop } = experiment;
  if (!path || !takesLambda(solver)) {
    const run = new Run(instance, solver, { lambda: lambdaOf(experiment, instance.problem), stop });
    while (run.step()) onProgress?.(run);
    return resultOf(run, { solution });
  }
  const lambdas = pathLambdas(path, instance.problem);
  const points: Omit<PathPoint, "x">[] = [];
  let last!: Run;
  for (const { run, point } of tracePath(instance, solver, { lambdas, strategy: path.strategy, stop })) {
    last = run;
    onProgress?.(run);
    if (!point) continue;
    const { x: _factors, ...numbers } = point;
    points.push(numbers);
  }
  const total = (name: "iterations" | "seconds") => points.reduce((sum, point) => sum + point[name], 0);
  const status = points.find((point) => point.status !== "converged")?.status ?? "converged";
  return {
    ...resultOf(last, { solution }),
    status,
    iterations: total("iterations"),
    seconds: total("seconds"),
    path: points,
  };
}
