import { begin, kernels, put, reserve, take } from "../kernels/heap.ts";
import { type Matrix, scaleColumns } from "./matrix.ts";
import { timesTranspose } from "./products.ts";
import { pointAboveSpectrum, tridiagonalEigen } from "./tridiagonal.ts";
import { scaled } from "./vector.ts";

/** A decomposition met NaN or infinity: to the driver, a run that diverged. */
export class NotFiniteError extends Error {
  override readonly name = "NotFiniteError";
  constructor() {
    super("A matrix holds a value that is not finite");
  }
}

export interface Eigen {
  /** All of them, decreasing. */
  readonly values: Float64Array;
  /** As columns, for the values above the floor. */
  readonly vectors: Matrix;
}

/** The tridiagonal form of a / unit, where the unit is a power of two that brings the entries near 1. */
function reduce(a: Matrix) {
  const n = a.rows;
  begin();
  const [reflectors, d, e, work] = [put(a.data), reserve(n), reserve(n), reserve(2 * n)];
  const largest = kernels.largestMagnitude(reflectors, n * n);
  if (!Number.isFinite(largest)) throw new NotFiniteError();
  const unit = largest > 1e-300 ? 2 ** Math.floor(Math.log2(largest)) : 1;
  kernels.scale(1 / unit, reflectors, n * n);
  kernels.tridiagonalise(n, reflectors, d, e, work);
  return { unit, reflectors, diagonal: take(d, n), offDiagonal: take(e, Math.max(0, n - 1)) };
}

export function symmetricEigen(a: Matrix, floor = Number.NEGATIVE_INFINITY): Eigen {
  const n = a.rows;
  const reduced = reduce(a);
  const reflectors = take(reduced.reflectors, n * n);
  const { values, rowVectors } = tridiagonalEigen(
    reduced.diagonal,
    reduced.offDiagonal,
    floor / reduced.unit,
  );
  begin();
  const vectors = put(rowVectors.data);
  kernels.applyReflectors(n, put(reflectors), rowVectors.rows, vectors);
  const out = reserve(rowVectors.data.length);
  kernels.transpose(rowVectors.rows, n, vectors, out);
  const data = take(out, rowVectors.data.length);
  return { values: scaled(reduced.unit, values), vectors: { rows: n, cols: rowVectors.rows, data } };
}

/** Of a positive semidefinite matrix. Exact to rounding, however the eigenvalues cluster. */
export function largestEigenvalue(a: Matrix): number {
  const { unit, diagonal, offDiagonal } = reduce(a);
  return diagonal.some((entry) => entry > 0) ? unit * pointAboveSpectrum(diagonal, offDiagonal) : 0;
}

/** f(A) for a symmetric A: its square root, exponential, logarithm and so on. */
export function symmetricFunction(a: Matrix, f: (eigenvalue: number) => number): Matrix {
  const { values, vectors } = symmetricEigen(a);
  return timesTranspose(scaleColumns(vectors, values.map(f)), vectors);
}
