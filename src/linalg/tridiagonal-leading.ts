import { begin, kernels, locate, put, reserve, take } from "../kernels/heap.ts";
import { inner, type Matrix } from "./matrix.ts";
import { timesTranspose } from "./products.ts";
import { type TridiagonalEigen, tridiagonalEigen } from "./tridiagonal.ts";
import { work } from "./work.ts";

/** Unit rows that are nearly orthogonal, made so. Undefined if they are far from it. */
function orthonormalised(vectors: Matrix): Matrix | undefined {
  const { rows, cols } = vectors;
  const overlaps = timesTranspose(vectors, vectors);
  // The diagonal holds ones, so this bounds all the rest.
  if (!(inner(overlaps, overlaps) - rows < 0.01)) return undefined;
  begin();
  const out = put(vectors.data);
  const largest = kernels.removeOverlaps(cols, rows, locate(overlaps.data), out);
  const better = { rows, cols, data: take(out, rows * cols) };
  return largest < 1e-9 ? better : orthonormalised(better);
}

/**
 * The eigenpairs above the floor and no others, by Newton's method within brackets, and one twisted factorisation for each.
 * Undefined where they are too close for their vectors to be told apart.
 *
 * Two vectors overlap by at most their residuals over the gap between their values. So making them orthogonal
 * leaves the residuals as small as they were.
 */
function oneByOne(
  diagonal: Float64Array,
  offDiagonal: Float64Array,
  floor: number,
): TridiagonalEigen | undefined {
  const n = diagonal.length;
  begin();
  const [d, e, found, spare] = [locate(diagonal), locate(offDiagonal), reserve(n), reserve(2 * n)];
  const count = kernels.eigenvaluesAbove(n, d, e, floor, found, spare);
  const out = reserve(count * n);
  const residual = kernels.twistedEigenvectors(n, d, e, count, found, out, spare);
  work.products += 60 * count * n;
  const [values, vectors] = [take(found, count), { rows: count, cols: n, data: take(out, count * n) }];
  if (count === 0) return { values, rowVectors: vectors };
  if (!(residual <= 4 * Math.sqrt(n) * Number.EPSILON * Math.abs(values[0]))) return undefined;
  const rowVectors = orthonormalised(vectors);
  return rowVectors && { values, rowVectors };
}

/** The eigenpairs above the floor, of a matrix of norm about 1. */
export function eigenpairsAbove(
  diagonal: Float64Array,
  offDiagonal: Float64Array,
  floor: number,
): TridiagonalEigen {
  const { values, rowVectors } =
    oneByOne(diagonal, offDiagonal, floor) ?? tridiagonalEigen(diagonal, offDiagonal, floor);
  return { values: values.subarray(0, rowVectors.rows), rowVectors };
}
