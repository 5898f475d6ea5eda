// A small least-squares problem for each row of a sparse matrix. Each system is held by its upper triangle, in rows
// padded to whole tiles of four, with its right side as one more column.
import { accumulate, at, axpy, clear, dot, get, getIndex, set } from "./access";
import { tile } from "./gemm";

/** Of a system of n unknowns. */
function strideOf(n: i32): i32 {
  return (n + 4) & ~3;
}

/** Adds PᵀP to the upper triangle, for a matrix P of `depth` rows. */
function addGram(p: usize, depth: i32, stride: i32, system: usize): void {
  for (let i = 0; i < stride; i += 4)
    for (let j = i; j < stride; j += 4)
      inline.always(
        tile(at(p, i), at(p, j), (<usize>stride) << 3, depth, at(system, i * stride + j), stride),
      );
}

/** z = (G + I)⁻¹b by elimination, for the system [G b] of a Gram matrix G, which is overwritten. */
function solveShifted(n: i32, system: usize, z: usize): void {
  const stride = strideOf(n);
  const end = (<usize>(n + 1)) << 3;
  for (let k = 0; k < n; k++) {
    const pivotRow = at(system, k * stride);
    // Only rounding can take a pivot of G + I below 1.
    const inverse = 1 / (1 + max(0, get(pivotRow, k)));
    for (let i = k + 1; i < n; i++) {
      const row = at(system, i * stride);
      const weight = f64x2.splat(-get(pivotRow, i) * inverse);
      for (let j = (<usize>(i & ~1)) << 3; j < end; j += 16)
        accumulate(row + j, weight, v128.load(pivotRow + j));
    }
    set(pivotRow, k, inverse);
  }
  for (let k = n - 1; k >= 0; k--) {
    const row = at(system, k * stride);
    set(z, k, (get(row, n) - dot(at(row, k + 1), at(z, k + 1), n - k - 1)) * get(row, k));
  }
}

/**
 * Row i of `out` is the z that minimises ‖Az − y‖² + ‖z‖², where y holds the values of row i of S, and A the
 * rows of B at their columns. With w = `width` + 4, `picked` has room for max(`batch`, w) · w numbers, `system` for
 * w², and `vector` for w.
 */
export function ridgeRows(
  rows: i32,
  starts: usize,
  columns: usize,
  values: usize,
  b: usize,
  width: i32,
  batch: i32,
  picked: usize,
  system: usize,
  vector: usize,
  out: usize,
): void {
  for (let i = 0; i < rows; i++) {
    const first = getIndex(starts, i);
    const count = getIndex(starts, i + 1) - first;
    const z = at(out, i * width);
    const stride = strideOf(min(count, width));
    clear(system, stride * stride);
    if (count < width) {
      // z = Aᵀ(AAᵀ + I)⁻¹y is the smaller system.
      clear(picked, width * stride);
      for (let e = 0; e < count; e++) {
        const row = at(b, getIndex(columns, first + e) * width);
        for (let k = 0; k < width; k++) set(picked, k * stride + e, get(row, k));
      }
      addGram(picked, width, stride, system);
      for (let e = 0; e < count; e++) set(system, e * stride + count, get(values, first + e));
      solveShifted(count, system, vector);
      clear(z, width);
      for (let e = 0; e < count; e++)
        axpy(get(vector, e), at(b, getIndex(columns, first + e) * width), z, width);
      continue;
    }
    for (let done = 0; done < count; done += batch) {
      const size = min(batch, count - done);
      for (let e = 0; e < size; e++) {
        const from = at(b, getIndex(columns, first + done + e) * width);
        const to = at(picked, e * stride);
        v128.store(at(to, stride - 4), f64x2.splat(0));
        v128.store(at(to, stride - 2), f64x2.splat(0));
        for (let k = 0; k < width; k += 2) v128.store(at(to, k), v128.load(at(from, k)));
        set(to, width, get(values, first + done + e));
      }
      addGram(picked, size, stride, system);
    }
    solveShifted(width, system, z);
  }
}
