import {
  allocate,
  allocateZeros,
  begin,
  isInPlace,
  isInScope,
  kernels,
  locate,
  reserve,
  take,
  view,
} from "../kernels/heap.ts";
import { combine, dot, scaled } from "./vector.ts";

/** A dense matrix, row after row. Plain data, so it crosses threads; treated as immutable once shared. */
export interface Matrix {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

/** left · rightᵀ, with any factors. */
export interface LowRank {
  readonly left: Matrix;
  readonly right: Matrix;
}

export function zeros(rows: number, cols: number): Matrix {
  return { rows, cols, data: allocateZeros(rows * cols) };
}

export function tabulate(rows: number, cols: number, entry: (i: number, j: number) => number): Matrix {
  const result = zeros(rows, cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) result.data[i * cols + j] = entry(i, j);
  return result;
}

export function diagonal(values: Float64Array): Matrix {
  return tabulate(values.length, values.length, (i, j) => (i === j ? values[i] : 0));
}

export function identity(size: number): Matrix {
  return diagonal(new Float64Array(size).fill(1));
}

export function asColumn(data: Float64Array): Matrix {
  return { rows: data.length, cols: 1, data };
}

export function fromRows(rows: readonly (readonly number[])[]): Matrix {
  return tabulate(rows.length, rows[0]?.length ?? 0, (i, j) => rows[i][j]);
}

/** A view, not a copy. */
export function row(a: Matrix, i: number): Float64Array {
  return a.data.subarray(i * a.cols, (i + 1) * a.cols);
}

export function toRows(a: Matrix): number[][] {
  return Array.from({ length: a.rows }, (_, i) => Array.from(row(a, i)));
}

export function transpose({ rows, cols, data }: Matrix): Matrix {
  begin();
  const out = reserve(data.length);
  kernels.transpose(rows, cols, locate(data), out);
  return { rows: cols, cols: rows, data: take(out, data.length) };
}

/** In a scope, the matrix where the kernels read it without a copy: for the operand of many products. */
export function inPlace(a: Matrix): Matrix {
  return isInScope() && !isInPlace(a.data) ? scale(1, a) : a;
}

export function scale(weight: number, a: Matrix): Matrix {
  return { rows: a.rows, cols: a.cols, data: scaled(weight, a.data) };
}

/** a + weight · b */
export function add(a: Matrix, b: Matrix, weight = 1): Matrix {
  return { rows: a.rows, cols: a.cols, data: combine(1, a.data, weight, b.data) };
}

export function inner(a: Matrix, b: Matrix): number {
  return dot(a.data, b.data);
}

export function frobenius(a: Matrix): number {
  return Math.sqrt(inner(a, a));
}

/** Columns from..from + weights.length of a, each times its weight. */
function weighColumns({ rows, cols, data }: Matrix, from: number, weights: Float64Array): Matrix {
  const width = weights.length;
  begin();
  const out = reserve(rows * width);
  kernels.weighColumns(rows, width, locate(data) + 8 * from, cols, locate(weights), out, width);
  return { rows, cols: width, data: take(out, rows * width) };
}

/** a · diag(weights) */
export function scaleColumns(a: Matrix, weights: Float64Array): Matrix {
  return weighColumns(a, 0, weights.subarray(0, a.cols));
}

/** The diagonal of AᵀB. */
export function columnDots(a: Matrix, b: Matrix): Float64Array {
  begin();
  const [left, out] = [locate(a.data), reserve(a.cols)];
  kernels.columnDots(a.rows, a.cols, left, a === b ? left : locate(b.data), out);
  return take(out, a.cols);
}

export function columnNorms(a: Matrix): Float64Array {
  return columnDots(a, a).map(Math.sqrt);
}

export function pickColumns({ rows, cols, data }: Matrix, picks: readonly number[]): Matrix {
  const result = allocate(rows * picks.length);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < picks.length; j++) result[at++] = data[i * cols + picks[j]];
  }
  return { rows, cols: picks.length, data: result };
}

export function sliceColumns(a: Matrix, from: number, to = a.cols): Matrix {
  if (from === 0 && to === a.cols) return a;
  return weighColumns(a, from, allocate(to - from).fill(1));
}

export function pickRows(a: Matrix, picks: ArrayLike<number>): Matrix {
  const result = zeros(picks.length, a.cols);
  for (let i = 0; i < picks.length; i++) result.data.set(row(a, picks[i]), i * a.cols);
  return result;
}

/** The matrices side by side. */
export function joinColumns(...parts: Matrix[]): Matrix {
  const filled = parts.filter((part) => part.cols > 0);
  if (filled.length <= 1) return filled[0] ?? parts[0];
  const rows = parts[0].rows;
  const width = filled.reduce((total, part) => total + part.cols, 0);
  begin();
  const [out, ones] = [reserve(rows * width), reserve(width)];
  view(ones, width).fill(1);
  let offset = 0;
  for (const { cols, data } of filled) {
    kernels.weighColumns(rows, cols, locate(data), cols, ones, out + 8 * offset, width);
    offset += cols;
  }
  return { rows, cols: width, data: take(out, rows * width) };
}
