// SᵀS·B in single precision, sixteen columns at a time: a strip of a row is one cache line, and four registers.
import { get, getIndex, set } from "./access";

const STRIP = 16;
const STRIP_BYTES: usize = 64;

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

function gramTimesStrip(rows: i32, starts: usize, columns: usize, values: usize, b: usize, out: usize): void {
  for (let i = 0; i < rows; i++) {
    const first = getIndex(starts, i);
    const end = getIndex(starts, i + 1);
    let s0 = f32x4.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let e = first; e < end; e++) {
      const value = f32x4.splat(<f32>get(values, e));
      const row = b + <usize>getIndex(columns, e) * STRIP_BYTES;
      s0 = addProduct(s0, value, v128.load(row));
      s1 = addProduct(s1, value, v128.load(row, 16));
      s2 = addProduct(s2, value, v128.load(row, 32));
      s3 = addProduct(s3, value, v128.load(row, 48));
    }
    for (let e = first; e < end; e++) {
      const value = f32x4.splat(<f32>get(values, e));
      const row = out + <usize>getIndex(columns, e) * STRIP_BYTES;
      v128.store(row, addProduct(v128.load(row), value, s0));
      v128.store(row, addProduct(v128.load(row, 16), value, s1), 16);
      v128.store(row, addProduct(v128.load(row, 32), value, s2), 32);
      v128.store(row, addProduct(v128.load(row, 48), value, s3), 48);
    }
  }
}

/** `work` has room for 16 doubles for each column of S. */
export function roughGramTimes(
  rows: i32,
  cols: i32,
  starts: usize,
  columns: usize,
  values: usize,
  b: usize,
  width: i32,
  work: usize,
  out: usize,
): void {
  const bytes = <usize>cols * STRIP_BYTES;
  for (let first = 0; first < width; first += STRIP) {
    const count = min(STRIP, width - first);
    memory.fill(work, 0, 2 * bytes);
    for (let j = 0; j < cols; j++)
      for (let k = 0; k < count; k++)
        store<f32>(work + 4 * <usize>(j * STRIP + k), <f32>get(b, j * width + first + k));
    gramTimesStrip(rows, starts, columns, values, work, work + bytes);
    for (let j = 0; j < cols; j++)
      for (let k = 0; k < count; k++)
        set(out, j * width + first + k, load<f32>(work + bytes + 4 * <usize>(j * STRIP + k)));
  }
}
