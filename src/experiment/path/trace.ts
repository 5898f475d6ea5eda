import type { Instance } from "../../problems/problem.ts";
import type { Solver } from "../../solvers/registry.ts";
import { predictionError, recoveryError, testError } from "../metrics.ts";
import { Run } from "../run.ts";
import type { Stop } from "../stopping.ts";
import type { PathPoint } from "./point.ts";
import type { PathSpec } from "./schema.ts";

export interface PathOptions {
  readonly lambdas: readonly number[];
  readonly strategy: PathSpec["strategy"];
  /** Applies at each λ. */
  readonly stop?: Stop;
}

/** The run at the current λ after each of its iterations, and with the last of them its finished point. */
export interface PathProgress {
  readonly run: Run;
  readonly point?: PathPoint;
}

/** Solves each λ in turn. It yields after every iteration, so that a caller can report or give up at any time. */
export function* tracePath(
  instance: Instance,
  solver: Solver,
  { lambdas, stop }: PathOptions,
): Generator<PathProgress, void> {
  const { problem, test, truth } = instance;
  let previous: PathPoint | undefined;
  for (const lambda of lambdas) {
    const run = new Run(instance, solver, { lambda, stop, start: previous?.x });
    while (!run.status) {
      yield { run };
      run.step();
    }
    const { x, predictions } = run.iterate;
    const { k, objective, loss, traceNorm, rank } = run.last;
    previous = {
      lambda,
      x,
      status: run.status,
      objective,
      loss,
      traceNorm,
      rank,
      gap: run.certificate()?.gap ?? Number.NaN,
      iterations: k,
      seconds: run.seconds,
      predicted: false,
      inaccuracy: run.samples[0].objective - objective,
      trainError: predictionError(problem, predictions),
      testError: test && testError(test, x),
      recoveryError: truth && recoveryError(x, truth),
    };
    yield { run, point: previous };
  }
}
