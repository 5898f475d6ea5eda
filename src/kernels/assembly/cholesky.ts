import { at, axpy, clear, dot, get, scale, set } from "./access";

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
