// Products with a matrix in compressed rows. Dense operands are row-major, `width` doubles to a row.
import { accumulate, addProduct, at, clear, dot, get, getIndex, pairSum, set } from "./access";
import { dotFour } from "./gemv";

/** out[e] = ⟨row i of left, row j of right⟩ for every entry e = (i, j). */
export function sampledProduct(
  rows: i32,
  starts: usize,
  columns: usize,
  left: usize,
  right: usize,
  width: i32,
  out: usize,
): void {
  for (let i = 0; i < rows; i++) {
    const row = at(left, i * width);
    const end = getIndex(starts, i + 1);
    let e = getIndex(starts, i);
    for (; e + 4 <= end; e += 4) {
      inline.always(
        dotFour(
          at(right, getIndex(columns, e) * width),
          at(right, getIndex(columns, e + 1) * width),
          at(right, getIndex(columns, e + 2) * width),
          at(right, getIndex(columns, e + 3) * width),
          row,
          width,
          at(out, e),
        ),
      );
    }
    for (; e < end; e++) set(out, e, dot(row, at(right, getIndex(columns, e) * width), width));
  }
}

/** One sparse row times 2·pairs columns of b, summed in registers. `pairs` is a constant once inlined. */
function gather(
  pairs: i32,
  first: i32,
  end: i32,
  columns: usize,
  values: usize,
  b: usize,
  width: i32,
  out: usize,
): void {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  for (let e = first; e < end; e++) {
    const value = v128.load64_splat(at(values, e));
    const row = at(b, getIndex(columns, e) * width);
    s0 = addProduct(s0, value, v128.load(row));
    if (pairs > 1) s1 = addProduct(s1, value, v128.load(row, 16));
    if (pairs > 2) s2 = addProduct(s2, value, v128.load(row, 32));
    if (pairs > 3) s3 = addProduct(s3, value, v128.load(row, 48));
    if (pairs > 4) s4 = addProduct(s4, value, v128.load(row, 64));
    if (pairs > 5) s5 = addProduct(s5, value, v128.load(row, 80));
  }
  v128.store(out, s0);
  if (pairs > 1) v128.store(out, s1, 16);
  if (pairs > 2) v128.store(out, s2, 32);
  if (pairs > 3) v128.store(out, s3, 48);
  if (pairs > 4) v128.store(out, s4, 64);
  if (pairs > 5) v128.store(out, s5, 80);
}

/** The two entries of x that the pattern names at this address. */
function namedPair(x: usize, column: usize): v128 {
  return v128.load64_lane(at(x, load<i32>(column, 4)), v128.load64_zero(at(x, load<i32>(column))), 1);
}

/** One sparse row times a vector. Two pairs of sums, since each addition must wait for the one before. */
export function rowDot(first: i32, end: i32, columns: usize, values: usize, x: usize): f64 {
  let low = f64x2.splat(0);
  let high = low;
  let c = columns + ((<usize>first) << 2);
  let v = at(values, first);
  for (const fours = at(v, (end - first) & ~3); v < fours; v += 32, c += 16) {
    low = addProduct(low, v128.load(v), inline.always(namedPair(x, c)));
    high = addProduct(high, v128.load(v, 16), inline.always(namedPair(x, c + 8)));
  }
  let sum = pairSum(f64x2.add(low, high));
  for (; v < at(values, end); v += 8, c += 4) sum += load<f64>(v) * get(x, load<i32>(c));
  return sum;
}

/** out = S·B. The last strip may spill into the next row, which is written afterwards, or into padding. */
export function sparseTimes(
  rows: i32,
  starts: usize,
  columns: usize,
  values: usize,
  b: usize,
  width: i32,
  out: usize,
): void {
  for (let i = 0; i < rows; i++) {
    const first = getIndex(starts, i);
    const end = getIndex(starts, i + 1);
    if (width === 1) set(out, i, rowDot(first, end, columns, values, b));
    for (let c = 0; c < width && width > 1; c += 12) {
      const left = width - c;
      const from = at(b, c);
      const to = at(out, i * width + c);
      if (left > 8) inline.always(gather(6, first, end, columns, values, from, width, to));
      else if (left > 6) inline.always(gather(4, first, end, columns, values, from, width, to));
      else if (left > 2) inline.always(gather(3, first, end, columns, values, from, width, to));
      else inline.always(gather(1, first, end, columns, values, from, width, to));
    }
  }
}

/** Adds `count` ≤ 12 doubles of one row of b, held in registers, to the rows of out that a sparse row names. */
function scatter(
  count: i32,
  first: i32,
  end: i32,
  columns: usize,
  values: usize,
  b: usize,
  width: i32,
  out: usize,
): void {
  const b0 = v128.load(b);
  const b1 = v128.load(b, 16);
  const b2 = v128.load(b, 32);
  const b3 = v128.load(b, 48);
  const b4 = v128.load(b, 64);
  const b5 = v128.load(b, 80);
  const last = get(b, count - 1);
  for (let e = first; e < end; e++) {
    const value = v128.load64_splat(at(values, e));
    const row = at(out, getIndex(columns, e) * width);
    if (count > 1) accumulate(row, value, b0);
    if (count > 3) accumulate(row + 16, value, b1);
    if (count > 5) accumulate(row + 32, value, b2);
    if (count > 7) accumulate(row + 48, value, b3);
    if (count > 9) accumulate(row + 64, value, b4);
    if (count > 11) accumulate(row + 80, value, b5);
    if (count & 1) set(row, count - 1, get(row, count - 1) + f64x2.extract_lane(value, 0) * last);
  }
}

/** out = Sᵀ·B */
export function sparseTransposeTimes(
  rows: i32,
  cols: i32,
  starts: usize,
  columns: usize,
  values: usize,
  b: usize,
  width: i32,
  out: usize,
): void {
  clear(out, cols * width);
  for (let i = 0; i < rows; i++) {
    const first = getIndex(starts, i);
    const end = getIndex(starts, i + 1);
    for (let c = 0; c < width; c += 12) {
      const left = width - c;
      const from = at(b, i * width + c);
      if (left >= 12) inline.always(scatter(12, first, end, columns, values, from, width, at(out, c)));
      else if (left === 8) inline.always(scatter(8, first, end, columns, values, from, width, at(out, c)));
      else if (left === 6) inline.always(scatter(6, first, end, columns, values, from, width, at(out, c)));
      else if (left === 4) inline.always(scatter(4, first, end, columns, values, from, width, at(out, c)));
      else if (left === 1) inline.always(scatter(1, first, end, columns, values, from, width, at(out, c)));
      else inline.always(scatter(left, first, end, columns, values, from, width, at(out, c)));
    }
  }
}
