import { begin, kernels, locate, put, reserve, take } from "../kernels/heap.ts";
import { scoped } from "../kernels/scope.ts";
import { joinColumns, type Matrix, scaleColumns, sliceColumns, transpose, zeros } from "./matrix.ts";
import { timesTranspose } from "./products.ts";
import { pointAboveSpectrum, type TridiagonalEigen, tridiagonalEigen } from "./tridiagonal.ts";
import { eigenpairsAbove } from "./tridiagonal-leading.ts";
import { largestMagnitude, scaled } from "./vector.ts";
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

/**
 * The tridiagonal form of a / unit, where the unit is a power of two that brings the entries near 1. Given a floor,
 * it may be only the trailing part that holds the eigenvalues above it, which `link` couples to the rest.
 */
function reduce(a: Matrix, floor?: number) {
  const n = a.rows;
  begin();
  const [source, reflectors, d, e] = [locate(a.data), reserve(n * n), reserve(n), reserve(n)];
  const largest = kernels.largestMagnitude(source, n * n);
  if (!Number.isFinite(largest)) throw new NotFiniteError();
  const unit = largest > 1e-300 ? 2 ** Math.floor(Math.log2(largest)) : 1;
  kernels.scaleInto(1 / unit, source, n * n, reflectors);
  const stopping = floor === undefined ? [0, 0] : [floor / unit, reserve((n + 3) ** 2)];
  const unreduced = kernels.tridiagonalise(n, reflectors, d, e, reserve((n + 18) ** 2 / 2), ...stopping);
  work.products += (2 / 3) * n ** 3 - unreduced ** 3 / 2;
  const links = take(e, Math.max(0, n - 1));
  return {
    unit,
    reflectors: take(reflectors, n * n),
    diagonal: take(d, n).subarray(unreduced),
    offDiagonal: links.subarray(unreduced),
    link: links[unreduced - 1] ?? 0,
  };
}

type TridiagonalSolver = (
  diagonal: Float64Array,
  offDiagonal: Float64Array,
  floor: number,
) => TridiagonalEigen;

/** Eigenpairs of the tridiagonal form, as those of the matrix itself. */
function unreduce(n: number, form: ReturnType<typeof reduce>, found: TridiagonalEigen): Eigen {
  const { rows: count, cols: reduced } = found.rowVectors;
  const { data } = joinColumns(zeros(count, n - reduced), found.rowVectors);
  begin();
  const vectors = put(data);
  kernels.applyReflectors(n, locate(form.reflectors), count, vectors, reserve(4 * n + 4));
  work.products += count * (n ** 2 - (n - reduced) ** 2);
  const asRows = { rows: count, cols: n, data: take(vectors, count * n) };
  return { values: scaled(form.unit, found.values), vectors: transpose(asRows) };
}

function decompose(a: Matrix, floor: number, solve: TridiagonalSolver): Eigen {
  return scoped(() => {
    const form = reduce(a);
    return unreduce(a.rows, form, solve(form.diagonal, form.offDiagonal, floor / form.unit));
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

/** Only the values above the floor, at a cost that falls with their number. */
export function eigenAbove(a: Matrix, floor: number): Eigen {
  const n = a.rows;
  const attempt = (mayStop: boolean) =>
    scoped(() => {
      const form = reduce(a, mayStop ? floor : undefined);
      const found = eigenpairsAbove(form.diagonal, form.offDiagonal, floor / form.unit);
      // What a vector has in the part's first row leaks through the link: that is its residual.
      const residual = Math.abs(form.link) * largestMagnitude(sliceColumns(found.rowVectors, 0, 1).data);
      if (mayStop && residual > 4 * Number.EPSILON * Math.abs(found.values[0])) return undefined;
      return unreduce(n, form, found);
    });
  return attempt(true) ?? (attempt(false) as Eigen);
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
