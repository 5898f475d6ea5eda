import type { Factored } from "../../linalg/factored.ts";
import { type Matrix, tabulate } from "../../linalg/matrix.ts";

/** A change of each factor of UBVᵀ. Packed into one array, its metric is the dot product. */
export interface Tangent {
  readonly u: Matrix;
  readonly b: Matrix;
  readonly v: Matrix;
}

export function pack({ u, b, v }: Tangent): Float64Array {
  const packed = new Float64Array(u.data.length + b.data.length + v.data.length);
  packed.set(u.data);
  packed.set(b.data, u.data.length);
  packed.set(v.data, u.data.length + b.data.length);
  return packed;
}

/** Views, not copies. */
export function unpack({ u, s, v }: Factored, packed: Float64Array): Tangent {
  const [first, second] = [u.data.length, packed.length - v.data.length];
  return {
    u: { rows: u.rows, cols: u.cols, data: packed.subarray(0, first) },
    b: { rows: s.length, cols: s.length, data: packed.subarray(first, second) },
    v: { rows: v.rows, cols: v.cols, data: packed.subarray(second) },
  };
}

/** Of the manifold of matrices with this shape and rank. */
export function dimension({ u, s, v }: Factored): number {
  return (u.rows + v.rows - s.length) * s.length;
}

export const entry = (a: Matrix, i: number, j: number) => a.data[i * a.cols + j];
export const symEntry = (a: Matrix, i: number, j: number) => (entry(a, i, j) + entry(a, j, i)) / 2;
export const skewEntry = (a: Matrix, i: number, j: number) => (entry(a, i, j) - entry(a, j, i)) / 2;

export function sym(a: Matrix): Matrix {
  return tabulate(a.rows, a.cols, (i, j) => symEntry(a, i, j));
}

/** diag(weights) · a · diag(weights) */
export function congruent(a: Matrix, weights: Float64Array): Matrix {
  return tabulate(a.rows, a.cols, (i, j) => weights[i] * entry(a, i, j) * weights[j]);
}
