// The error bound of Hou et al., measured along a run of PGM.
import { residualNorm } from "../../experiment/error-bound.ts";
import { fittedRateOf, predictedRateOf } from "../../experiment/readings.ts";
import { recordOf } from "../../experiment/record-of.ts";
import type { Run } from "../../experiment/run.ts";
import { distance, type Factored } from "../../linalg/factored.ts";
import { complementarity } from "../../problems/complementarity.ts";
import { completion, type ExecuteOptions, follow, intervalOf } from "../solving.ts";

export const SAMPLED = { size: 40, rank: 3 };

export interface Sampling {
  readonly theta: number;
  readonly seed?: number;
}

export const sampling = (setting: Sampling) =>
  completion(
    { ...SAMPLED, ...setting },
    { lambda: 1, solvers: [{ method: "pgm" }], stop: { relativeGap: 1e-8, maxIterations: 3000 } },
  );

export interface Reading {
  readonly k: number;
  readonly rank: number;
  readonly distance: number;
  readonly residual: number;
  /** The distance over the residual. The error bound says that this stays bounded. */
  readonly ratio: number;
}

export function readingOf({ instance, iterate, lambda, last }: Run, optimum: Factored): Reading {
  const { k, rank } = last;
  const [away, residual] = [distance(iterate.x, optimum), residualNorm(instance.problem, iterate, lambda)];
  return { k, rank, distance: away, residual, ratio: away / residual };
}

/** The iteration from which the rank no longer changes. */
const settlesAt = (ranks: readonly number[]) => ranks.findLastIndex((rank) => rank !== ranks.at(-1)) + 1;

/** How much nearer to X* the last iterate is than the one that its ratio is compared with. */
export const NEARER = 1000;

/** The ratio at the end, and where the iterate was last `NEARER` times as far from X*. */
export function lateRatios(readings: readonly Reading[]) {
  const last = readings[readings.length - 1];
  const earlier = readings.findLast(({ distance }) => distance >= NEARER * last.distance) ?? readings[0];
  return { choice: intervalOf(last.ratio / earlier.ratio, [1 / 3, 3]), earlier, last };
}

export async function errorBoundRun(setting: Sampling, options?: ExecuteOptions) {
  const followed = await follow(sampling(setting), (run, { x }) => readingOf(run, x), options);
  const [[readings], [{ instance, lambda }]] = [followed.readings, followed.runs];
  const record = recordOf({ run: followed.runs[0] }, followed.optimum);
  const ranks = readings.map(({ rank }) => rank);
  return {
    readings,
    settled: settlesAt(ranks),
    peakRank: Math.max(...ranks),
    fitted: fittedRateOf(record),
    predicted: predictedRateOf(record),
    ...complementarity(instance.problem, followed.optimum.x, lambda),
  };
}

export type ErrorBoundRun = Awaited<ReturnType<typeof errorBoundRun>>;
