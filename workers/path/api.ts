import { execute, type Progress } from "../../src/experiment/execute.ts";
import { steadied } from "../../src/experiment/factors/steady.ts";
import { predictionError } from "../../src/experiment/metrics.ts";
import { gridPlanOf, reachOf } from "../../src/experiment/path/extension.ts";
import type { PathPoint } from "../../src/experiment/path/point.ts";
import type { Experiment } from "../../src/experiment/schema.ts";
import type { Factored } from "../../src/linalg/factored.ts";
import { requireWithin } from "../../src/problems/limits.ts";
import type { Instance } from "../../src/problems/problem.ts";
import type { PathApi, PathResult } from "../../src/rpc/path.ts";
import { gridOf } from "../../src/rpc/path-passes.ts";
import { runInSandbox } from "../../src/rpc/sandbox.ts";
import { throttle } from "../../src/rpc/throttle.ts";
import { takesLambda } from "../../src/solvers/registry.ts";
import { cachedInstance } from "../instances.ts";
import { drawnPoint, drawnSize, outlineOf } from "./drawn.ts";

/** The page keeps the factors of every point: whole up to the first limit, and then as far as it draws them. */
const MOST_NUMBERS = { whole: 20_000_000, drawn: 50_000_000 };
const HEARTBEAT_MILLISECONDS = 300;

/** One solver's way along a path, as the results that the page keeps. */
class Tracing {
  readonly results: PathResult[] = [];
  readonly stream: ReturnType<typeof execute>;
  private readonly experiment: Experiment;
  private readonly instance: Instance;
  private readonly lambdas: readonly number[];
  private readonly stored = { whole: 0, drawn: 0 };
  private before: Factored | undefined;

  constructor(experiment: Experiment, instance: Instance) {
    const grid = gridOf(experiment);
    const plan = gridPlanOf(grid, instance.problem);
    const measures = { errors: !takesLambda(experiment.solvers[0]) };
    const path = { lambdas: reachOf(plan), strategy: grid.strategy };
    this.stream = execute(
      { ...experiment, path },
      { load: async () => instance, measures, runCode: runInSandbox },
    );
    this.experiment = experiment;
    this.instance = instance;
    this.lambdas = plan.lambdas;
  }

  resultIn(progress: Progress): PathResult | undefined {
    if (progress.type === "problem")
      return { outline: outlineOf(this.experiment.problem, this.instance, this.lambdas) };
    if (progress.type === "point") return { point: this.kept(progress.point) };
    if (progress.type !== "iteration" || takesLambda(progress.run.solver)) return undefined;
    const { last, iterate } = progress.run;
    const trainError = predictionError(this.instance.problem, iterate.predictions);
    return { rank: { rank: last.rank, testError: last.testError, trainError } };
  }

  private kept(point: PathPoint) {
    const { instance, stored, experiment } = this;
    stored.whole += (instance.problem.rows + instance.problem.cols) * point.x.s.length;
    stored.drawn += drawnSize(experiment.problem, point.x);
    requireWithin("path: the size of its stored factors", stored.drawn, MOST_NUMBERS.drawn);
    const isWhole = stored.whole <= MOST_NUMBERS.whole;
    const x = isWhole && point.status !== "diverged" ? steadied(point.x, this.before) : point.x;
    if (x !== point.x) this.before = x;
    return drawnPoint(experiment.problem, instance, { ...point, x }, isWhole);
  }
}

export function createPathApi(): Pick<PathApi, "trace"> {
  /** It outlives a paused or cancelled call, so that the next one carries on. */
  let paused: { key: string; tracing: Tracing } | undefined;
  return {
    async trace({ experiment, stamp, from, until }, { emit, checkpoint, signal }) {
      const key = JSON.stringify([experiment, stamp]);
      if (paused?.key !== key) {
        void paused?.tracing.stream.return();
        paused = undefined;
        const instance = await cachedInstance(experiment.problem, stamp);
        signal.throwIfAborted();
        paused = { key, tracing: new Tracing(experiment, instance) };
      }
      const { tracing } = paused;
      const { stream, results } = tracing;
      for (const result of results.slice(from)) emit(result);
      const tell = throttle((iteration: number) => emit({ iteration }), HEARTBEAT_MILLISECONDS);
      const isAtPause = () => {
        const last = results.at(-1);
        return (
          until !== undefined &&
          results.length > until &&
          last &&
          "point" in last &&
          last.point.status !== "failed"
        );
      };
      try {
        while (!isAtPause()) {
          await checkpoint();
          const { done, value } = await stream.next();
          if (done) return {};
          if (value.type === "end") return { message: value.run.message };
          const result = tracing.resultIn(value);
          // A worker that has lost its place starts again, and says nothing of what the page has.
          if (result && results.push(result) > from) emit(result);
          else if (value.type === "iteration") tell(value.run.last.k);
        }
        return undefined;
      } finally {
        tell.cancel();
        if (!signal.aborted && !isAtPause()) {
          void stream.return();
          paused = undefined;
        }
      }
    },
  };
}
