// Walks down the path on every fold at once, so that it can stop as soon as the held-out error turns.

import { FoldPath, meanOf } from "../experiment/path/fold-path.ts";
import { type Preparation, prepare, prepareFor } from "../experiment/preparation/prepare.ts";
import type { Run } from "../experiment/run.ts";
import type { Fold } from "../experiment/validation/folds.ts";
import { type Scoring, scoringOf } from "../experiment/validation/score.ts";
import { isSparse } from "../experiment/validation/shape.ts";
import { type Factored, zeroFactored } from "../linalg/factored.ts";
import { isCausedByRankLimit } from "../linalg/rank-limit.ts";
import { type Dataset, hasEntries } from "../problems/dataset.ts";
import { Problem } from "../problems/problem.ts";
import { baselineScore } from "./baseline.ts";
import { ValidationCurve, type ValidationPoint } from "./curve.ts";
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
  readonly scoring: Scoring;
  readonly curve: ValidationCurve;
  readonly baseline: number;
  /** Whether the path ended because the next fit was too large to hold. */
  readonly isCutShort: boolean;
}

/** What validation tries at each λ, and how far it may go. */
export interface Reach {
  readonly triesUnshrinking?: boolean;
  readonly mostRank?: number;
  /** Of the prepared data, if it is known already. */
  readonly lambdaMax?: number;
}

const SMALLEST_SHARE = 1e-6;

function problemOf(data: Dataset, preparation: Preparation): Problem {
  return new Problem(prepare(data, preparation), preparation.loss, 1, preparation.delta);
}

/** The factor between one λ and the next. In sparse data the rank climbs steeply past the best λ. */
function stepAfter({ points }: ValidationCurve, data: Dataset): number {
  const isFallingFast =
    points.length > 1 && points[points.length - 1].loss < 0.72 * points[points.length - 2].loss;
  if (isFallingFast || !hasEntries(data)) return 0.5;
  return isSparse(data) ? 0.8 : 0.7;
}

/** Scores the whole path, or only `options.lambda` if that is given. */
export async function* validate(
  data: Dataset,
  folds: readonly Fold[],
  options: FitOptions,
  { triesUnshrinking = false, mostRank = Number.POSITIVE_INFINITY, lambdaMax }: Reach = {},
): AsyncGenerator<FitProgress, Trial> {
  const { loss = "squared" } = options;
  const scoring = scoringOf(data, options);
  const paths = folds.map((fold) => new FoldPath(data, fold, options, scoring));
  const xs = paths.map(() => zeroFactored(data.rows, data.cols));
  const ways = triesUnshrinking ? [false, true] : [options.unshrink ?? false];
  const curves = ways.map(() => new ValidationCurve(scoring.metric, hasEntries(data) && isSparse(data)));
  const leader = () => Number(curves.length > 1 && curves[1].beats(curves[0]));
  const top =
    options.lambda ?? ((lambdaMax ?? problemOf(data, prepareFor(data, loss, options)).lambdaMax) || 1);
  const least = options.lambda ?? SMALLEST_SHARE * top;

  const scoreOf = (path: FoldPath, lambda: number, x: Factored, isUnshrunk: boolean) =>
    path.scoreOf(isUnshrunk ? path.unshrunkAt(lambda, x) : x);

  /** Moves every fold on to λ. */
  async function* solveFolds(lambda: number): AsyncGenerator<FitProgress, "solved" | "too large" | "noise"> {
    const curve = curves[leader()];
    const { points } = curve;
    function givesUp({ iterate: { x }, last: { k } }: Run): boolean {
      const margin = paths.length === 1 ? curve.marginToGiveUp(x.s.length, k === 1) : undefined;
      if (margin === undefined) return false;
      const fallsShort = (way: boolean, by?: number) =>
        curve.fallsShort(scoreOf(paths[0], lambda, x, way), by);
      const leading = ways[leader()];
      return fallsShort(leading, margin) && ways.every((way) => way === leading || fallsShort(way));
    }
    try {
      for (const [f, path] of paths.entries()) {
        const report = (rank: number) =>
          ({ stage: "validating", options, lambda, rank, fold: f + 1, folds: paths.length, points }) as const;
        const run = yield* solve(path.problem, { ...path.settingsAt(lambda), start: xs[f], givesUp }, report);
        if (!run.status) return "noise";
        xs[f] = run.iterate.x;
      }
    } catch (error) {
      if (options.lambda || !isCausedByRankLimit(error)) throw error;
      return "too large";
    }
    return xs.every((x) => x.s.length <= mostRank) ? "solved" : "too large";
  }

  let isCutShort = false;
  for (let lambda = top; lambda >= least; lambda *= stepAfter(curves[leader()], data)) {
    const outcome = lambda < top || options.lambda ? yield* solveFolds(lambda) : "solved";
    isCutShort = outcome === "too large";
    if (outcome !== "solved") break;
    for (const [k, way] of ways.entries())
      curves[k].add(
        lambda,
        paths.map((path, f) => scoreOf(path, lambda, xs[f], way)),
        xs,
      );
    if (curves[leader()].hasReachedNoise || curves.every((curve) => curve.hasTurned)) break;
  }
  return {
    options: triesUnshrinking ? { ...options, unshrink: ways[leader()] } : options,
    scoring,
    curve: curves[leader()],
    baseline: meanOf(
      paths.map(({ fold, preparation }) => baselineScore(fold, preparation, options, scoring)),
    ),
    isCutShort,
  };
}
