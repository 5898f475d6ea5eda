import { scoped } from "../kernels/scope.ts";
import type { LowRank } from "./linear-map.ts";
import {
  add,
  inner,
  joinColumns,
  type Matrix,
  pickRows,
  scaleColumns,
  sliceColumns,
  zeros,
} from "./matrix.ts";
import { distanceOfProducts, times, timesTranspose, transposeTimes } from "./products.ts";
import { countAbove, dot, scaled } from "./vector.ts";

/** U·diag(s)·Vᵀ with orthonormal U and V and decreasing s > 0. Every iterate is one; its rank is s.length. */
export interface Factored {
  readonly u: Matrix;
  readonly s: Float64Array;
  readonly v: Matrix;
}

export function zeroFactored(rows: number, cols: number): Factored {
  return { u: zeros(rows, 0), s: new Float64Array(0), v: zeros(cols, 0) };
}

export function transposeFactored({ u, s, v }: Factored): Factored {
  return { u: v, s, v: u };
}

/** weight · X. The singular values go into the shorter factor. */
export function asLowRank({ u, s, v }: Factored, weight = 1): LowRank {
  const weights = scaled(weight, s);
  return u.rows <= v.rows
    ? { left: scaleColumns(u, weights), right: v }
    : { left: u, right: scaleColumns(v, weights) };
}

export function sumLowRank(...terms: LowRank[]): LowRank {
  return {
    left: joinColumns(...terms.map((term) => term.left)),
    right: joinColumns(...terms.map((term) => term.right)),
  };
}

export function toDense(x: Factored): Matrix {
  const { left, right } = asLowRank(x);
  return timesTranspose(left, right);
}

/** The chosen rows and columns of X, for a matrix too large to form. */
export function submatrix({ u, s, v }: Factored, rows: ArrayLike<number>, cols: ArrayLike<number>): Matrix {
  return toDense({ u: pickRows(u, rows), s, v: pickRows(v, cols) });
}

export function truncate(x: Factored, rank: number): Factored {
  if (rank >= x.s.length) return x;
  return { u: sliceColumns(x.u, 0, rank), s: x.s.slice(0, rank), v: sliceColumns(x.v, 0, rank) };
}

/** Lowers every singular value by `level`, and drops those that it uses up. */
export function shrink(x: Factored, level: number): Factored {
  const kept = truncate(x, countAbove(x.s, level));
  return { ...kept, s: kept.s.map((value) => value - level) };
}

const QUICK_TO_FORM = 128 ** 2;

/** ‖X − Y‖F, without the cancellation of ‖X‖² − 2⟨X, Y⟩ + ‖Y‖², which loses half the digits. */
export function distanceToLowRank({ u, s, v }: Factored, { left, right }: LowRank): number {
  return scoped(() => {
    const size = u.rows * v.rows;
    const byProjection = 2 * (u.rows + v.rows) * left.cols;
    if (size <= Math.max(QUICK_TO_FORM, byProjection)) {
      return distanceOfProducts(scaleColumns(u, s), v, left, right);
    }
    const overlap = transposeTimes(v, right);
    const inside = add(scaleColumns(u, s), timesTranspose(left, overlap), -1);
    const outside = add(right, times(v, overlap), -1);
    const outsideSquared = inner(transposeTimes(left, left), transposeTimes(outside, outside));
    return Math.sqrt(inner(inside, inside) + Math.max(0, outsideSquared));
  });
}

export function distance(x: Factored, y: Factored): number {
  return scoped(() => {
    if (x.u.rows * x.v.rows > QUICK_TO_FORM) {
      // Far apart, the cancellation costs only two digits, and a small Y makes this far quicker.
      const squares = dot(x.s, x.s) + dot(y.s, y.s);
      const lefts = scaleColumns(transposeTimes(y.u, x.u), x.s);
      const rights = transposeTimes(scaleColumns(y.v, y.s), x.v);
      const squared = squares - 2 * inner(lefts, rights);
      if (squared > squares / 100) return Math.sqrt(squared);
    }
    return distanceToLowRank(x, asLowRank(y));
  });
}
