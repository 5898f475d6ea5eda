import type { Factored } from "../../linalg/factored.ts";
import { largestMagnitude, scaled } from "../../linalg/vector.ts";
import type { Problem } from "../../problems/problem.ts";
import { retract, stepTowards } from "../../solvers/low-rank/quotient.ts";
import type { PathPoint } from "./point.ts";

type Solution = Pick<PathPoint, "lambda" | "x" | "loss" | "traceNorm">;

const BACKTRACKS = 6;
/** A longer step would multiply a singular value by more than e³, which no extrapolation supports. */
const LONGEST_STEP = 3;

/**
 * (5.3) of Mishra et al.: carries the path on from its last two solutions, if they have the same rank.
 * Undefined where that does not beat the last solution itself, so it is never worse than a warm restart.
 */
export function predict(
  problem: Problem,
  older: Solution,
  last: Solution,
  lambda: number,
): Factored | undefined {
  const rank = last.x.s.length;
  const back = rank > 0 && rank === older.x.s.length ? stepTowards(last.x, older.x) : undefined;
  if (!back) return undefined;
  const warm = last.loss + lambda * last.traceNorm;
  let t = Math.min(
    (lambda - last.lambda) / (last.lambda - older.lambda),
    LONGEST_STEP / largestMagnitude(back),
  );
  for (let tries = 0; tries < BACKTRACKS; tries++, t /= 2) {
    const x = retract(last.x, scaled(-t, back));
    if (problem.objective(problem.at(x), lambda) < warm) return x;
  }
  return undefined;
}
