import { begin, beginWith, kernels, locate, put, reserve, take, view } from "../kernels/heap.ts";
import { type Matrix, scale } from "./matrix.ts";
import { work } from "./work.ts";

function product(a: Matrix, flipA: boolean, b: Matrix, flipB: boolean, addend?: Matrix): Matrix {
  const [rows, depth, aRow, aCol] = flipA ? [a.cols, a.rows, 1, a.cols] : [a.rows, a.cols, a.cols, 1];
  const [cols, bDepth, bRow, bCol] = flipB ? [b.rows, b.cols, 1, b.cols] : [b.cols, b.rows, b.cols, 1];
  if (depth !== bDepth) throw new RangeError(`Cannot multiply ${rows} × ${depth} by ${bDepth} × ${cols}`);
  begin();
  const left = locate(a.data);
  const right = a === b ? left : locate(b.data);
  const out = reserve(rows * cols);
  const isSymmetric = a === b && flipA !== flipB && !addend;
  work.products += rows * depth * (isSymmetric ? (cols + 1) / 2 : cols);
  if (cols === 1) {
    (flipA ? kernels.gemvTransposed : kernels.gemv)(a.rows, a.cols, left, right, out);
    if (addend) kernels.combine(1, out, 1, locate(addend.data), rows, out);
  } else {
    if (addend) view(out, rows * cols).set(addend.data);
    else view(out, rows * cols).fill(0);
    kernels.gemm(rows, cols, depth, left, aRow, aCol, right, bRow, bCol, out, +isSymmetric);
  }
  return { rows, cols, data: take(out, rows * cols) };
}

/** A·B, plus the addend if there is one. */
export function times(a: Matrix, b: Matrix, addend?: Matrix): Matrix {
  return product(a, false, b, false, addend);
}

/** Aᵀ·B, at half the cost when both are the same object. */
export function transposeTimes(a: Matrix, b: Matrix): Matrix {
  return product(a, true, b, false);
}

/** A·Bᵀ, at half the cost when both are the same object. */
export function timesTranspose(a: Matrix, b: Matrix, addend?: Matrix): Matrix {
  return product(a, false, b, true, addend);
}

/** A·Bᵀ + B·Aᵀ + C, for a symmetric C. */
export function symmetricSum(a: Matrix, b: Matrix, addend: Matrix): Matrix {
  const { rows, cols } = a;
  begin();
  const [left, right, out] = [locate(a.data), locate(b.data), put(addend.data)];
  work.products += rows * (rows + 1) * cols;
  kernels.gemm(rows, rows, cols, left, cols, 1, right, 1, cols, out, 1);
  kernels.gemm(rows, rows, cols, right, cols, 1, left, 1, cols, out, 1);
  return { rows, cols: rows, data: take(out, rows * rows) };
}

/** ‖A·Bᵀ − C·Dᵀ‖F. Neither product leaves the kernels' memory, since a browser is slow to allocate. */
export function distanceOfProducts(a: Matrix, b: Matrix, c: Matrix, d: Matrix): number {
  const size = a.rows * b.rows;
  begin();
  const out = reserve(size);
  const accumulate = (left: Matrix, right: Matrix) => {
    const depth = left.cols;
    work.products += size * depth;
    kernels.gemm(a.rows, b.rows, depth, locate(left.data), depth, 1, locate(right.data), 1, depth, out, 0);
  };
  view(out, size).fill(0);
  accumulate(c, d);
  kernels.scale(-1, out, size);
  accumulate(a, b);
  return Math.sqrt(kernels.dot(out, out, size));
}

/** (I − QQᵀ)·A for orthonormal Q. */
export function projectOut(q: Matrix, a: Matrix): Matrix {
  return q.cols === 0 ? a : times(q, scale(-1, transposeTimes(q, a)), a);
}

/**
 * Rows starts[t]..starts[t + 1] of a constant matrix times row t of `vectors`, for every t.
 * With one block this is a matrix-vector product.
 */
export function blockTimes(constant: Matrix, starts: Int32Array, vectors: Float64Array): Float64Array {
  const { rows, cols } = constant;
  const a = beginWith(constant.data);
  work.products += constant.data.length;
  const x = locate(vectors);
  const out = reserve(rows);
  for (let t = 0; t + 1 < starts.length; t++) {
    const first = starts[t];
    kernels.gemv(starts[t + 1] - first, cols, a + 8 * first * cols, x + 8 * t * cols, out + 8 * first);
  }
  return take(out, rows);
}

/** The adjoint of `blockTimes`: a row for each block. */
export function blockTransposeTimes(constant: Matrix, starts: Int32Array, weights: Float64Array): Matrix {
  const { cols } = constant;
  const rows = starts.length - 1;
  const a = beginWith(constant.data);
  work.products += constant.data.length;
  const x = locate(weights);
  const out = reserve(rows * cols);
  for (let t = 0; t < rows; t++) {
    const first = starts[t];
    kernels.gemvTransposed(
      starts[t + 1] - first,
      cols,
      a + 8 * first * cols,
      x + 8 * first,
      out + 8 * t * cols,
    );
  }
  return { rows, cols, data: take(out, rows * cols) };
}
