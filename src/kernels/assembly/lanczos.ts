import { at, axpy, dot, scale, scaleInto, set } from "./access";
import { gemv, gemvTransposed } from "./gemv";
import { combine } from "./layout";

/**
 * Appends weight · x, made orthonormal, to the `count` orthonormal rows of a basis. `out` gets its overlap with the
 * last row, and the length that was left. `room` holds n + count + 2 doubles.
 */
export function extendBasis(
  n: i32,
  count: i32,
  basis: usize,
  weight: f64,
  x: usize,
  room: usize,
  out: usize,
): void {
  const row = at(basis, count * n);
  const overlaps = at(room, n + 2);
  scaleInto(weight, x, n, row);
  // In Lanczos's process the last two rows take all but rounding, so that one pass over the rest is mostly enough.
  for (let k = max(0, count - 2); k < count; k++) {
    const overlap = dot(at(basis, k * n), row, n);
    axpy(-overlap, at(basis, k * n), row, n);
    set(out, 0, overlap);
  }
  let length = sqrt(dot(row, row, n));
  for (let before = Infinity; length < before / 2; ) {
    gemv(count, n, basis, row, overlaps);
    gemvTransposed(count, n, basis, overlaps, room);
    combine(1, row, -1, room, n, row);
    before = length;
    length = sqrt(dot(row, row, n));
  }
  scale(length > 0 ? 1 / length : 0, row, n);
  set(out, 1, length);
}
