import { begin, kernels, locate, reserve, take } from "../kernels/heap.ts";
import { cholesky } from "./cholesky.ts";
import { inner } from "./matrix.ts";
import { times, timesTranspose } from "./products.ts";
import type { TridiagonalEigen } from "./tridiagonal.ts";
import { work } from "./work.ts";

/**
 * The eigenpairs above the floor and no others, by Newton's method within brackets, and one twisted factorisation for each.
 * Undefined where they are more than `most`, or too close for their vectors to be told apart.
 *
 * Two vectors overlap by at most their residuals over the gap between their values. So making them orthogonal
 * leaves the residuals as small as they were.
 */
export function fewEigenpairs(
  diagonal: Float64Array,
  offDiagonal: Float64Array,
  floor: number,
  most: number,
): TridiagonalEigen | undefined {
  const n = diagonal.length;
  begin();
  const [d, e, found, spare] = [locate(diagonal), locate(offDiagonal), reserve(most), reserve(2 * n)];
  const count = kernels.eigenvaluesAbove(n, d, e, floor, most, found, spare);
  if (count > most) return undefined;
  const out = reserve(count * n);
  const residual = kernels.twistedEigenvectors(n, d, e, count, found, out, spare);
  work.products += 60 * count * n;
  const [values, vectors] = [take(found, count), { rows: count, cols: n, data: take(out, count * n) }];
  if (count === 0) return { values, rowVectors: vectors };
  if (!(residual <= 4 * Math.sqrt(n) * Number.EPSILON * Math.abs(values[0]))) return undefined;
  const overlaps = timesTranspose(vectors, vectors);
  // The diagonal holds ones, so this bounds all the rest.
  const factors = inner(overlaps, overlaps) - count < 0.01 ? cholesky(overlaps) : undefined;
  return factors && { values, rowVectors: times(factors.inverse, vectors) };
}
