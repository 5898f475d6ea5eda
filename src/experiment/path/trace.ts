import type { Instance } from "../../problems/problem.ts";
import type { Solver } from "../../solvers/registry.ts";
import { predictionError, recoveryError, testError } from "../metrics.ts";
import { Run } from "../run.ts";
import type { Stop } from "../stopping.ts";
import type { PathPoint } from "./point.ts";
import { predict } from "./predictor.ts";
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

/**
 * Table 5.1 of Mishra et al., with any solver as the corrector.
 * It yields after every iteration, so that a caller can report or give up at any time.
 */
export function* tracePath(
  instance: Instance,
  solver: Solver,
  { lambdas, strategy, stop }: PathOptions,
): Generator<PathProgress, void> {
  const { problem, test, truth } = instance;
  let older: PathPoint | undefined;
  let previous: PathPoint | undefined;
  for (const lambda of lambdas) {
    const started = performance.now();
    const prediction =
      strategy === "predictor" && older && previous ? predict(problem, older, previous, lambda) : undefined;
    const predictionSeconds = (performance.now() - started) / 1000;
    const run = new Run(instance, solver, { lambda, stop, start: prediction ?? previous?.x });
    while (!run.status) {
      yield { run };
      run.step();
    }
    const { x, predictions } = run.iterate;
    const { k, objective, loss, traceNorm, rank } = run.last;
    const point: PathPoint = {
      lambda,
      x,
      status: run.status,
      objective,
      loss,
      traceNorm,
      rank,
      gap: run.certificate()?.gap ?? Number.NaN,
      iterations: k,
      seconds: predictionSeconds + run.seconds,
      predicted: prediction !== undefined,
      inaccuracy: run.samples[0].objective - objective,
      trainError: predictionError(problem, predictions),
      testError: test && testError(test, x),
      recoveryError: truth && recoveryError(x, truth),
    };
    // What a diverged run leaves is no start for the next.
    if (run.status !== "diverged") [older, previous] = [previous, point];
    yield { run, point };
  }
}
