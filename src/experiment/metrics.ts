import { distance, type Factored } from "../linalg/factored.ts";
import { partialSvd } from "../linalg/partial-svd.ts";
import { seededRandom } from "../linalg/random.ts";
import { roughSingularValues } from "../linalg/svd.ts";
import { combine, norm } from "../linalg/vector.ts";
import type { Problem } from "../problems/problem.ts";
import type { Iterate } from "../solvers/method.ts";

/** The root mean squared error, or for the logistic loss the share of wrong signs. */
export function predictionError(problem: Problem, predictions: Float64Array): number {
  const { y } = problem.data;
  const fitted = problem.fitted(predictions);
  if (!problem.loss.takesLabels) return norm(combine(1, fitted, -1, y)) / Math.sqrt(y.length);
  // A prediction of exactly 0 is a coin toss.
  return fitted.reduce((wrong, value, i) => wrong + (1 - Math.sign(value * y[i])) / 2, 0) / y.length;
}

export function testError(test: Problem, x: Factored): number {
  return predictionError(test, test.at(x).predictions);
}

/** ‖X − M‖F / ‖M‖F */
export function recoveryError(x: Factored, truth: Factored): number {
  return distance(x, truth) / norm(truth.s);
}

/** The leading singular values that the threshold was applied to, if this iterate came from one. */
export function spectrumBeforeThreshold(
  { thresholded, x }: Iterate,
  count: number,
): Float64Array | undefined {
  if (!thresholded) return undefined;
  const { matrix, level } = thresholded;
  if (x.s.length >= count) return x.s.slice(0, count).map((value) => value + level);
  if (Math.min(matrix.rows, matrix.cols) <= 700) return roughSingularValues(matrix, count);
  return partialSvd(matrix, count, seededRandom(0, "spectrum"), {
    start: x.v,
    tolerance: 1e-3,
    maxSweeps: 20,
  }).s;
}
