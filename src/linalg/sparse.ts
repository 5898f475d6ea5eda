import { beginWith, kernels, locate, putKept, reserve, take, writeTo } from "../kernels/heap.ts";
import { asColumn, type LowRank, type Matrix, zeros } from "./matrix.ts";
import { work } from "./work.ts";

/** Where a sparse matrix has entries: row i holds entries starts[i]..starts[i + 1], by increasing column. */
export interface Pattern {
  readonly rows: number;
  readonly cols: number;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
}

/** A pattern, and for each of its entries the position that it had in the input. */
export interface SortedEntries {
  readonly pattern: Pattern;
  readonly order: Int32Array;
}

/** How often each of the keys 0..count − 1 occurs. */
export function tally(count: number, keys: ArrayLike<number>): Int32Array {
  const counts = new Int32Array(count);
  for (let e = 0; e < keys.length; e++) counts[keys[e]]++;
  return counts;
}

function bucketStarts(buckets: number, keys: ArrayLike<number>): Int32Array {
  const counts = tally(buckets, keys);
  const starts = new Int32Array(buckets + 1);
  for (let i = 0; i < buckets; i++) starts[i + 1] = starts[i] + counts[i];
  return starts;
}

/** The positions by increasing key, and those of one key as they come in `before`, or else increasing. */
function orderByKey(starts: Int32Array, keys: ArrayLike<number>, before?: Int32Array): Int32Array {
  const next = starts.slice();
  const order = new Int32Array(keys.length);
  for (let k = 0; k < order.length; k++) {
    const e = before ? before[k] : k;
    order[next[keys[e]]++] = e;
  }
  return order;
}

/** Sorts coordinates in linear time. Duplicates are kept, next to each other and in input order. */
export function sortEntries(
  rows: number,
  cols: number,
  i: ArrayLike<number>,
  j: ArrayLike<number>,
): SortedEntries {
  const starts = bucketStarts(rows, i);
  const order = orderByKey(starts, i, orderByKey(bucketStarts(cols, j), j));
  return { pattern: { rows, cols, starts, columns: permuteIndices(j, order) }, order };
}

/** Like `permute`. One loop for both kinds of array would be slower for each. */
export function permuteIndices(indices: ArrayLike<number>, order: Int32Array): Int32Array {
  const result = new Int32Array(order.length);
  for (let e = 0; e < order.length; e++) result[e] = indices[order[e]];
  return result;
}

/** values[order[0]], values[order[1]], … */
export function permute(values: ArrayLike<number>, order: Int32Array): Float64Array {
  const result = new Float64Array(order.length);
  for (let e = 0; e < order.length; e++) result[e] = values[order[e]];
  return result;
}

/** The row of each entry. */
export function rowIndices({ rows, starts, columns }: Pattern): Int32Array {
  const indices = new Int32Array(columns.length);
  for (let i = 0; i < rows; i++) indices.fill(i, starts[i], starts[i + 1]);
  return indices;
}

const transposes = new WeakMap<Pattern, SortedEntries>();

export function transposePattern(pattern: Pattern): SortedEntries {
  const known = transposes.get(pattern);
  if (known) return known;
  const transposed = sortEntries(pattern.cols, pattern.rows, pattern.columns, rowIndices(pattern));
  transposes.set(pattern, transposed);
  return transposed;
}

/** The entries of left·rightᵀ on the pattern. */
export function sampledProduct(
  { rows, starts, columns }: Pattern,
  left: Matrix,
  right: Matrix,
): Float64Array {
  const indices = beginWith(columns);
  const out = reserve(columns.length);
  work.products += columns.length * left.cols;
  kernels.sampledProduct(
    rows,
    locate(starts),
    indices,
    locate(left.data),
    locate(right.data),
    left.cols,
    out,
  );
  return take(out, columns.length);
}

/** Its values must not change, since one copy of them serves a run of products. */
export interface Sparse {
  readonly pattern: Pattern;
  readonly values: Float64Array;
}

/** Starts a call that multiplies each entry by `width` numbers. */
function beginProduct(sparse: Sparse, width: number): [starts: number, columns: number, values: number] {
  work.products += sparse.values.length * width;
  const columns = beginWith(sparse.pattern.columns);
  const values = putKept(sparse, sparse.values);
  return [locate(sparse.pattern.starts), columns, values];
}

export function sparseTimes(sparse: Sparse, b: Matrix): Matrix {
  const { rows } = sparse.pattern;
  const entries = beginProduct(sparse, b.cols);
  const out = reserve(rows * b.cols);
  kernels.sparseTimes(rows, ...entries, locate(b.data), b.cols, out);
  return { rows, cols: b.cols, data: take(out, rows * b.cols) };
}

export function sparseTransposeTimes(sparse: Sparse, b: Matrix): Matrix {
  const { rows, cols } = sparse.pattern;
  const entries = beginProduct(sparse, b.cols);
  const out = reserve(cols * b.cols);
  kernels.sparseTransposeTimes(rows, cols, ...entries, locate(b.data), b.cols, out);
  return { rows: cols, cols: b.cols, data: take(out, cols * b.cols) };
}

/** SᵀS·B, without forming S·B. `isRough` trades half the digits, and the range beyond 10^±38, for speed. */
export function sparseGramTimes(sparse: Sparse, b: Matrix, isRough = false): Matrix {
  const { rows, cols } = sparse.pattern;
  const entries = beginProduct(sparse, 2 * b.cols);
  const [room, out] = [reserve(isRough ? 16 * cols : b.cols), reserve(cols * b.cols)];
  const kernel = isRough ? kernels.roughGramTimes : kernels.sparseGramTimes;
  kernel(rows, cols, ...entries, locate(b.data), b.cols, room, out);
  return { rows: cols, cols: b.cols, data: take(out, cols * b.cols) };
}

/** AᵀA·x for A = S + left·rightᵀ and one column x, in one call. */
export function plusLowRankGramTimes(sparse: Sparse, { left, right }: LowRank, x: Matrix): Matrix {
  const { rows, cols } = sparse.pattern;
  const entries = beginProduct(sparse, 2);
  const operands = [locate(left.data), locate(right.data), locate(x.data)];
  const [room, out] = [reserve(Math.max(rows, cols) + left.cols + 4), reserve(cols)];
  work.products += 2 * (rows + cols) * left.cols;
  kernels.plusLowRankGramTimes(rows, cols, ...entries, left.cols, ...operands, room, out);
  return asColumn(take(out, cols));
}

/** For each row, the z that minimises ‖z‖² plus the squared errors of B·z on that row's entries. */
export function ridgeRows(sparse: Sparse, b: Matrix): Matrix {
  const [{ rows }, { cols }] = [sparse.pattern, b];
  const [batch, padded] = [64, cols + 4];
  const entries = beginProduct(sparse, (cols * (cols + 3)) / 2);
  const scratch = [Math.max(batch, padded) * padded, padded * padded, padded].map((size) => reserve(size));
  const out = reserve(rows * cols);
  kernels.ridgeRows(rows, ...entries, locate(b.data), cols, batch, ...scratch, out);
  return { rows, cols, data: take(out, rows * cols) };
}

export function sparseToDense({ rows, cols, starts, columns }: Pattern, values: Float64Array): Matrix {
  const result = zeros(rows, cols);
  for (let i = 0; i < rows; i++) {
    for (let e = starts[i]; e < starts[i + 1]; e++) result.data[i * cols + columns[e]] = values[e];
  }
  return result;
}

export function sparseGram({ rows, cols, starts, columns }: Pattern, values: Float64Array): Matrix {
  const indices = beginWith(columns);
  const out = reserve(cols * cols);
  for (let i = 0; i < rows; i++) work.products += (starts[i + 1] - starts[i]) ** 2 / 2;
  kernels.sparseGram(rows, cols, locate(starts), indices, locate(values), out);
  return { rows: cols, cols, data: take(out, cols * cols) };
}

/** Room for the fused kernels' copy of two pairs of factors. */
function reserveInterleaved({ left, right }: LowRank, isRough: boolean): number {
  return reserve((left.rows + right.rows) * 4 * Math.ceil(left.cols / (isRough ? 4 : 2)));
}

/**
 * Writes (S·right, Sᵀ·left) in one pass over the pattern. The halves of `out` are whole arrays, or the two parts
 * of one. `isRough` trades half the digits, and the range beyond 10^±38, for twice the speed.
 */
export function sparseTimesBoth(sparse: Sparse, factors: LowRank, out: LowRank, isRough: boolean): void {
  const { rows, cols } = sparse.pattern;
  const { left, right } = factors;
  const operands = [...beginProduct(sparse, 2 * left.cols), locate(left.data), locate(right.data)];
  const room = reserveInterleaved(factors, isRough);
  writeTo([out.left.data, out.right.data], (...targets) =>
    kernels.sparseTimesBoth(rows, cols, ...operands, left.cols, +isRough, room, ...targets),
  );
}

/** On the pattern, writes ΔL·Rᵀ + L·ΔRᵀ and ΔL·ΔRᵀ to two whole arrays. `isRough` is as above. */
export function sampledCurve(
  { rows, cols, starts, columns }: Pattern,
  factors: LowRank,
  step: LowRank,
  out: readonly [linear: Float64Array, quadratic: Float64Array],
  isRough: boolean,
): void {
  const indices = beginWith(columns);
  const dense = [factors, step].flatMap(({ left, right }) => [locate(left.data), locate(right.data)]);
  const [pattern, room] = [[locate(starts), indices], reserveInterleaved(factors, isRough)] as const;
  work.products += 3 * columns.length * step.left.cols;
  writeTo(out, (...targets) =>
    kernels.sampledCurve(rows, cols, ...pattern, ...dense, step.left.cols, +isRough, room, ...targets),
  );
}
