import type { Factored } from "../../linalg/factored.ts";
import type { Instance } from "../../problems/problem.ts";
import { predictionError, recoveryError, testError } from "../metrics.ts";
import type { Run } from "../run.ts";
import type { Status } from "../stopping.ts";
import type { PathPoint } from "./point.ts";
import { predict } from "./predictor.ts";
import type { PathSpec } from "./schema.ts";

/** Table 5.1 of Mishra et al., with any solver as the corrector: where each λ starts, and what it gave. */
export class PathFollower {
  private readonly instance: Instance;
  private readonly strategy: PathSpec["strategy"];
  private older: PathPoint | undefined;
  private previous: PathPoint | undefined;
  private prediction = { isUsed: false, seconds: 0 };

  constructor(instance: Instance, strategy: PathSpec["strategy"]) {
    this.instance = instance;
    this.strategy = strategy;
  }

  /** Undefined leaves it to the solver. */
  startFor(lambda: number): Factored | undefined {
    const { strategy, older, previous } = this;
    const { problem } = this.instance;
    if (strategy === "cold") return undefined;
    const started = performance.now();
    const x =
      strategy === "predictor" &&
      !problem.compact &&
      older &&
      previous &&
      predict(problem, older, previous, lambda);
    this.prediction = { isUsed: Boolean(x), seconds: (performance.now() - started) / 1000 };
    return x || previous?.x;
  }

  /** Takes the finished run from the last start. */
  pointOf(run: Run): PathPoint {
    const { problem, test, truth } = this.instance;
    const { x, predictions } = run.iterate;
    const { k, objective, loss, traceNorm, rank } = run.last;
    const point: PathPoint = {
      lambda: run.lambda,
      x,
      status: run.status as Status,
      objective,
      loss,
      traceNorm,
      rank,
      singularValues: Array.from(x.s),
      gap: run.certificate()?.gap ?? Number.NaN,
      iterations: k,
      seconds: this.prediction.seconds + run.seconds,
      predicted: this.prediction.isUsed,
      inaccuracy: run.first.objective - objective,
      trainError: predictionError(problem, predictions),
      testError: test && testError(test, x),
      recoveryError: truth && recoveryError(x, truth),
    };
    // What a diverged run leaves is no start for the next.
    if (run.status !== "diverged") [this.older, this.previous] = [this.previous, point];
    return point;
  }
}
