// PGM on the 2 × 2 problem without strict complementarity, where the error bound fails.
import { COUNTEREXAMPLE, onFailingCurve, twoByTwo } from "../../experiment/error-bound.ts";
import { execute } from "../../experiment/execute.ts";
import { predictRate } from "../../experiment/predicted-rate.ts";
import { leastSquaresLine } from "../../experiment/rates.ts";
import { shrink } from "../../linalg/factored.ts";
import { denseMap } from "../../linalg/linear-map.ts";
import { fromRows } from "../../linalg/matrix.ts";
import { svd } from "../../linalg/svd.ts";
import { complementarity } from "../../problems/complementarity.ts";
import { type ExecuteOptions, startOf } from "../solving.ts";
import { type Reading, readingOf } from "./error-bound.ts";

export { twoByTwo };
export const { step: STEP, delta: FIRST_DELTA, iterations: ITERATIONS } = COUNTEREXAMPLE;
const LAMBDA = COUNTEREXAMPLE.lambda;
/** Below this, F(Xₖ) − F* is rounding. */
const FLOOR = 1e-13;
const POINTS_A_DECADE = 24;

const optimum = () => shrink(svd(denseMap(fromRows(onFailingCurve(0)))), 0);

export async function readingOnCurve(delta: number): Promise<Reading> {
  return readingOf(await startOf(twoByTwo(0, delta)), optimum());
}

/** PGM from δ = 0.3 until rounding takes over, read at iterations that are evenly spaced on a log axis. */
export async function degenerateRun(margin: number, options?: ExecuteOptions) {
  const [experiment, x] = [twoByTwo(margin), optimum()];
  const { problem } = (await startOf(experiment)).instance;
  const best = problem.objective(problem.at(x), LAMBDA);
  const readings: (Reading & { error: number })[] = [];
  const mark = (k: number) => Math.floor(POINTS_A_DECADE * Math.log10(k) + 1e-9);
  let reachedFloorAt: number | undefined;
  for await (const progress of execute(experiment, options)) {
    if (progress.type !== "iteration") continue;
    const { k, objective } = progress.run.last;
    if (objective - best <= FLOOR) {
      reachedFloorAt = k;
      break;
    }
    if (mark(k) > mark(k - 1)) readings.push({ ...readingOf(progress.run, x), error: objective - best });
  }
  const lastDecade = readings.filter(({ k }) => 10 * k >= (reachedFloorAt ?? ITERATIONS));
  const { slope } = leastSquaresLine(
    lastDecade.map(({ k }) => Math.log(k)),
    lastDecade.map(({ error }) => Math.log(error)),
  );
  return {
    readings,
    /** Of the error on log-log axes, over the last decade of iterations. */
    slope,
    reachedFloorAt,
    margin: complementarity(problem, x, LAMBDA).margin,
    predicted: predictRate(problem, LAMBDA, x, experiment.solvers[0]),
  };
}

export type DegenerateRun = Awaited<ReturnType<typeof degenerateRun>>;
