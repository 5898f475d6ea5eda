import { at, axpy, clear, dot, get, scale, set } from "./access";
import { tile } from "./gemm";

/** Overwrites a matrix with its lower Cholesky factor C and writes C⁻¹. False unless it is positive definite. */
export function choleskyInverse(n: i32, a: usize, inverse: usize): bool {
  clear(inverse, n * n);
  for (let i = 0; i < n; i++) {
    const row = at(a, i * n);
    for (let j = 0; j < i; j++) set(row, j, (get(row, j) - dot(row, at(a, j * n), j)) / get(a, j * n + j));
    const pivot = get(row, i) - dot(row, row, i);
    if (!(pivot > 0)) return false;
    set(row, i, sqrt(pivot));
    clear(at(row, i + 1), n - i - 1);

    const inverseRow = at(inverse, i * n);
    set(inverseRow, i, 1);
    for (let j = 0; j < i; j++) axpy(-get(row, j), at(inverse, j * n), inverseRow, j + 1);
    scale(1 / get(row, i), inverseRow, i + 1);
  }
  return true;
}

/** Factorises −A over the upper triangle of A, four rows at a time. The stride and the rows are padded to fours. */
export function isNegativeDefinite(n: i32, a: usize, stride: i32): bool {
  for (let i = 0; i < n; i += 4) {
    for (let j = i; j < n && i > 0; j += 4)
      inline.always(tile(at(a, i), at(a, j), at(0, stride), i, at(a, i * stride + j), stride));
    for (let k = i; k < min(n, i + 4); k++) {
      const row = at(a, k * stride + k);
      for (let p = i; p < k; p++) axpy(get(a, p * stride + k), at(a, p * stride + k), row, n - k);
      if (!(get(row, 0) < 0)) return false;
      scale(1 / sqrt(-get(row, 0)), row, n - k);
    }
  }
  return true;
}
