// Entrywise work and rearrangements, which run several times faster here than in JavaScript.
import { addProduct, at, get, pairSum, set } from "./access";

/** out = a·x + b·y */
export function combine(a: f64, x: usize, b: f64, y: usize, count: i32, out: usize): void {
  const as = f64x2.splat(a);
  const bs = f64x2.splat(b);
  for (let k: usize = 0, end = (<usize>(count & ~1)) << 3; k < end; k += 16) {
    v128.store(out + k, addProduct(f64x2.mul(as, v128.load(x + k)), bs, v128.load(y + k)));
  }
  if (count & 1) set(out, count - 1, a * get(x, count - 1) + b * get(y, count - 1));
}

/** out = x ∘ y */
export function multiply(x: usize, y: usize, count: i32, out: usize): void {
  for (let k: usize = 0, end = (<usize>(count & ~1)) << 3; k < end; k += 16) {
    v128.store(out + k, f64x2.mul(v128.load(x + k), v128.load(y + k)));
  }
  if (count & 1) set(out, count - 1, get(x, count - 1) * get(y, count - 1));
}

/** out = 1 / (x + shift) */
export function reciprocals(x: usize, shift: f64, count: i32, out: usize): void {
  for (let i = 0; i < count; i++) set(out, i, 1 / (get(x, i) + shift));
}

/** The leading `cols` columns of a, each times its weight, into the leading columns of out. */
export function weighColumns(
  rows: i32,
  cols: i32,
  a: usize,
  aWidth: i32,
  weights: usize,
  out: usize,
  outWidth: i32,
): void {
  for (let i = 0; i < rows; i++) {
    const from = at(a, i * aWidth);
    const to = at(out, i * outWidth);
    let j = 0;
    for (; j + 2 <= cols; j += 2)
      v128.store(at(to, j), f64x2.mul(v128.load(at(from, j)), v128.load(at(weights, j))));
    if (j < cols) set(to, j, get(from, j) * get(weights, j));
  }
}

/** out[j] = the inner product of column j of a with column j of b. */
export function columnDots(rows: i32, cols: i32, a: usize, b: usize, out: usize): void {
  memory.fill(out, 0, (<usize>(cols + 1)) << 3);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j += 2) {
      const sum = addProduct(
        v128.load(at(out, j)),
        v128.load(at(a, i * cols + j)),
        v128.load(at(b, i * cols + j)),
      );
      v128.store(at(out, j), sum);
    }
  }
}

export function transpose(rows: i32, cols: i32, a: usize, out: usize): void {
  for (let first = 0; first < rows; first += 32) {
    const end = min(rows, first + 32);
    for (let j = 0; j < cols; j++)
      for (let i = first; i < end; i++) set(out, j * rows + i, get(a, i * cols + j));
  }
}

/** Not finite if any entry is not. */
export function largestMagnitude(x: usize, count: i32): f64 {
  let largest = f64x2.splat(0);
  // The maximum that ignores NaN is several times quicker, and x − x is NaN for any fault.
  let faults = largest;
  let i = 0;
  for (; i + 2 <= count; i += 2) {
    const pair = v128.load(at(x, i));
    largest = f64x2.pmax(largest, f64x2.abs(pair));
    faults = v128.or(faults, f64x2.sub(pair, pair));
  }
  const ofPairs = max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1)) + pairSum(faults);
  return i < count ? max(ofPairs, abs(get(x, i))) : ofPairs;
}
