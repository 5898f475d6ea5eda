import { begin, kernels, locate, put, reserve, take } from "../kernels/heap.ts";
import { scoped } from "../kernels/scope.ts";
import { type Matrix, scaleColumns, transpose } from "./matrix.ts";
import { timesTranspose } from "./products.ts";
import { pointAboveSpectrum, type TridiagonalEigen, tridiagonalEigen } from "./tridiagonal.ts";
import { fewEigenpairs } from "./tridiagonal-leading.ts";
import { scaled } from "./vector.ts";
import { work } from "./work.ts";

/** A decomposition met NaN or infinity: to the driver, a run that diverged. */
export class NotFiniteError extends Error {
  override readonly name = "NotFiniteError";
  constructor() {
    super("A matrix holds a value that is not finite");
  }
}

export interface Eigen {
  /** Decreasing. */
  readonly values: Float64Array;
  /** As columns, for the values above the floor. */
  readonly vectors: Matrix;
}

/** The tridiagonal form of a / unit, where the unit is a power of two that brings the entries near 1. */
function reduce(a: Matrix) {
  const n = a.rows;
  begin();
  const [source, reflectors, d, e] = [locate(a.data), reserve(n * n), reserve(n), reserve(n)];
  const largest = kernels.largestMagnitude(source, n * n);
  if (!Number.isFinite(largest)) throw new NotFiniteError();
  const unit = largest > 1e-300 ? 2 ** Math.floor(Math.log2(largest)) : 1;
  kernels.scaleInto(1 / unit, source, n * n, reflectors);
  kernels.tridiagonalise(n, reflectors, d, e, reserve((n + 18) ** 2 / 2));
  work.products += (2 / 3) * n ** 3;
  return {
    unit,
    reflectors: take(reflectors, n * n),
    diagonal: take(d, n),
    offDiagonal: take(e, Math.max(0, n - 1)),
  };
}

type TridiagonalSolver = (
  diagonal: Float64Array,
  offDiagonal: Float64Array,
  floor: number,
) => TridiagonalEigen;

function decompose(a: Matrix, floor: number, solve: TridiagonalSolver): Eigen {
  return scoped(() => {
    const n = a.rows;
    const { unit, reflectors, diagonal, offDiagonal } = reduce(a);
    const { values, rowVectors } = solve(diagonal, offDiagonal, floor / unit);
    const { rows: count, data } = rowVectors;
    begin();
    const vectors = put(data);
    kernels.applyReflectors(n, locate(reflectors), count, vectors, reserve(4 * n + 4));
    work.products += count * n ** 2;
    const asRows = { ...rowVectors, data: take(vectors, data.length) };
    return { values: scaled(unit, values), vectors: transpose(asRows) };
  });
}

/** All the values. */
export function symmetricEigen(a: Matrix, floor = Number.NEGATIVE_INFINITY): Eigen {
  return decompose(a, floor, tridiagonalEigen);
}

/** All the values, and the vectors of the first `count`. */
export function leadingEigen(a: Matrix, count: number): Eigen {
  return decompose(a, Number.NEGATIVE_INFINITY, (...form) => {
    const { values, rowVectors } = tridiagonalEigen(...form);
    const rows = Math.min(count, a.rows);
    return { values, rowVectors: { rows, cols: a.rows, data: rowVectors.data.subarray(0, rows * a.rows) } };
  });
}

/** Quicker where few values lie above the floor, since it may leave out the others. */
export function eigenAbove(a: Matrix, floor: number): Eigen {
  return decompose(a, floor, (...form) => fewEigenpairs(...form) ?? tridiagonalEigen(...form));
}

/** Of a positive semidefinite matrix. Exact to rounding, however the eigenvalues cluster. */
export function largestEigenvalue(a: Matrix): number {
  return scoped(() => {
    const { unit, diagonal, offDiagonal } = reduce(a);
    return diagonal.some((entry) => entry > 0) ? unit * pointAboveSpectrum(diagonal, offDiagonal) : 0;
  });
}

/** f(A) for a symmetric A: its square root, exponential, logarithm and so on. */
export function symmetricFunction(a: Matrix, f: (eigenvalue: number) => number): Matrix {
  const { values, vectors } = symmetricEigen(a);
  return timesTranspose(scaleColumns(vectors, values.map(f)), vectors);
}
