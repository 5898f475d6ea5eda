// Walks down the path on every fold at once, so that it can stop as soon as the held-out error turns.

import { type Preparation, prepare, prepareFor } from "../experiment/preparation/prepare.ts";
import type { Stop } from "../experiment/stopping.ts";
import type { Fold } from "../experiment/validation/folds.ts";
import { scorer, scoringOf } from "../experiment/validation/score.ts";
import { isSparse } from "../experiment/validation/shape.ts";
import { unshrunk } from "../experiment/validation/unshrink.ts";
import { zeroFactored } from "../linalg/factored.ts";
import { isCausedByRankLimit } from "../linalg/rank-limit.ts";
import { sum } from "../linalg/vector.ts";
import { type CompletionData, type Dataset, hasEntries } from "../problems/dataset.ts";
import { Problem } from "../problems/problem.ts";
import { baselineScore } from "./baseline.ts";
import { Curve, type ValidationPoint } from "./curve.ts";
import type { FitOptions } from "./options.ts";
import { solve } from "./solve.ts";

export interface FitProgress {
  readonly stage: "validating" | "fitting";
  /** What is being tried, or was chosen. */
  readonly options: FitOptions;
  readonly lambda: number;
  readonly rank: number;
  /** From 1. */
  readonly fold: number;
  readonly folds: number;
  readonly points: readonly ValidationPoint[];
}

/** What validation found for one preparation. */
export interface Trial {
  /** With `unshrink` settled. */
  readonly options: FitOptions;
  readonly curve: Curve;
  readonly baseline: number;
  /** Whether the path ended because the next fit was too large to hold. */
  readonly isCutShort: boolean;
}

/** What validation tries at each λ, and how far it may go. */
export interface Reach {
  readonly triesUnshrinking?: boolean;
  readonly mostRank?: number;
}

const SMALLEST_SHARE = 1e-6;
/**
 * Held-out errors settle long before the objective does, and need no certificate. Correlated features can make
 * progress slow far from the optimum, though, so with features only the gap is trusted.
 */
const STOPS = {
  entries: { relativeChange: 1e-3, maxIterations: 300 },
  features: { relativeGap: 1e-3, maxIterations: 300 },
} satisfies Record<string, Stop>;

export function problemOf(data: Dataset, preparation: Preparation): Problem {
  return new Problem(prepare(data, preparation), preparation.loss, 1, preparation.delta);
}

/** The factor between one λ and the next. In sparse data the rank climbs steeply past the best λ. */
function stepAfter({ points }: Curve, data: Dataset): number {
  const isFallingFast =
    points.length > 1 && points[points.length - 1].loss < 0.72 * points[points.length - 2].loss;
  if (isFallingFast || !hasEntries(data)) return 0.5;
  return isSparse(data) ? 0.8 : 0.7;
}

/** Scores the whole path, or only `options.lambda` if that is given. */
export function* validate(
  data: Dataset,
  folds: readonly Fold[],
  options: FitOptions,
  { triesUnshrinking = false, mostRank = Number.POSITIVE_INFINITY }: Reach = {},
): Generator<FitProgress, Trial> {
  const { loss = "squared" } = options;
  const scoring = scoringOf(data, options);
  const parts = folds.map((fold) => {
    const preparation = prepareFor(fold.train, loss, options);
    return {
      problem: problemOf(fold.train, preparation),
      score: scorer(fold.held, preparation, scoring),
      baseline: baselineScore(fold, preparation, options, scoring),
      // The noise in the gradient, which λ has to exceed, grows as the root of the number of observations.
      share: Math.sqrt(fold.train.y.length / data.y.length),
      x: zeroFactored(data.rows, data.cols),
    };
  });
  const stop = hasEntries(data) ? STOPS.entries : STOPS.features;
  const ways = triesUnshrinking ? [false, true] : [options.unshrink ?? false];
  const curves = ways.map(() => new Curve(scoring.metric, hasEntries(data) && isSparse(data)));
  const leader = () => Number(curves.length > 1 && curves[1].beats(curves[0]));
  const top = options.lambda ?? (problemOf(data, prepareFor(data, loss, options)).lambdaMax || 1);
  const least = options.lambda ?? SMALLEST_SHARE * top;

  /** Moves every fold on to λ, and says whether they all stay within reach. */
  function* solveFolds(lambda: number): Generator<FitProgress, boolean> {
    const { points } = curves[leader()];
    try {
      for (const [f, part] of parts.entries()) {
        const report = (rank: number) =>
          ({ stage: "validating", options, lambda, rank, fold: f + 1, folds: parts.length, points }) as const;
        const run = yield* solve(part.problem, { lambda: lambda * part.share, stop, start: part.x }, report);
        part.x = run.iterate.x;
      }
    } catch (error) {
      if (options.lambda || !isCausedByRankLimit(error)) throw error;
      return false;
    }
    return parts.every(({ x }) => x.s.length <= mostRank);
  }

  let isCutShort = false;
  for (let lambda = top; lambda >= least; lambda *= stepAfter(curves[leader()], data)) {
    if (lambda < top || options.lambda) isCutShort = !(yield* solveFolds(lambda));
    if (isCutShort) break;
    for (const [k, isUnshrunk] of ways.entries()) {
      const scores = parts.map(({ problem, score, share, x }) =>
        score(isUnshrunk ? unshrunk(problem.data as CompletionData, x, lambda * share) : x),
      );
      curves[k].add(
        lambda,
        scores,
        parts.map(({ x }) => x),
      );
    }
    if (curves[leader()].hasReachedNoise || curves.every((curve) => curve.hasTurned)) break;
  }
  return {
    options: triesUnshrinking ? { ...options, unshrink: ways[leader()] } : options,
    curve: curves[leader()],
    baseline: sum(parts.map(({ baseline }) => baseline)) / parts.length,
    isCutShort,
  };
}
