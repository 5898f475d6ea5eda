// Products with SᵀS, for S in compressed rows.
import { at, clear, get, getIndex, mirrorLower, set } from "./access";
import { gemv, gemvTransposed } from "./gemv";
import { combine } from "./layout";
import { rowDot, sparseTimes, sparseTransposeTimes } from "./sparse";

/** The place in x that an entry names. `column` is an address in the pattern, and `next` counts entries on from it. */
function named(x: usize, column: usize, next: usize): usize {
  return x + ((<usize>load<i32>(column + 4 * next)) << 3);
}

function addAt(target: usize, change: f64): void {
  store<f64>(target, load<f64>(target) + change);
}

/**
 * For one row s of S, adds z·s to out and returns z = ⟨s, x⟩ + addend: the inner loop of Lanczos, and so of every
 * certificate.
 */
function gramRowTimesVector(
  first: i32,
  end: i32,
  columns: usize,
  values: usize,
  x: usize,
  addend: f64,
  out: usize,
): f64 {
  const fours = at(values, first + ((end - first) & ~3));
  const last = at(values, end);
  const sum = inline.always(rowDot(first, end, columns, values, x)) + addend;
  let c = columns + ((<usize>first) << 2);
  let v = at(values, first);
  for (; v < fours; v += 32, c += 16) {
    addAt(named(out, c, 0), sum * load<f64>(v));
    addAt(named(out, c, 1), sum * load<f64>(v, 8));
    addAt(named(out, c, 2), sum * load<f64>(v, 16));
    addAt(named(out, c, 3), sum * load<f64>(v, 24));
  }
  for (; v < last; v += 8, c += 4) addAt(named(out, c, 0), sum * load<f64>(v));
  return sum;
}

/** out = SᵀS·B, with one row of S·B at a time in `row`. */
export function sparseGramTimes(
  rows: i32,
  cols: i32,
  starts: usize,
  columns: usize,
  values: usize,
  b: usize,
  width: i32,
  row: usize,
  out: usize,
): void {
  clear(out, cols * width);
  for (let i = 0; i < rows; i++) {
    if (width === 1) {
      gramRowTimesVector(getIndex(starts, i), getIndex(starts, i + 1), columns, values, b, 0, out);
      continue;
    }
    sparseTimes(1, starts + ((<usize>i) << 2), columns, values, b, width, row);
    sparseTransposeTimes(1, 0, starts + ((<usize>i) << 2), columns, values, row, width, out);
  }
}

/** out = AᵀA·x for A = S + left·rightᵀ. `room` holds max(rows, cols) + rank + 4 doubles. */
export function plusLowRankGramTimes(
  rows: i32,
  cols: i32,
  starts: usize,
  columns: usize,
  values: usize,
  rank: i32,
  left: usize,
  right: usize,
  x: usize,
  room: usize,
  out: usize,
): void {
  const weights = room;
  const image = at(room, rank + 2);
  gemvTransposed(cols, rank, right, x, weights);
  gemv(rows, rank, left, weights, image);
  clear(out, cols);
  for (let i = 0; i < rows; i++) {
    const end = getIndex(starts, i + 1);
    set(image, i, gramRowTimesVector(getIndex(starts, i), end, columns, values, x, get(image, i), out));
  }
  gemvTransposed(rows, rank, left, image, weights);
  gemv(cols, rank, right, weights, image);
  combine(1, out, 1, image, cols, out);
}

/** out = SᵀS, as a sum of the rows' outer products. */
export function sparseGram(
  rows: i32,
  cols: i32,
  starts: usize,
  columns: usize,
  values: usize,
  out: usize,
): void {
  clear(out, cols * cols);
  for (let i = 0; i < rows; i++) {
    const first = getIndex(starts, i);
    for (let e = first, end = getIndex(starts, i + 1); e < end; e++) {
      const row = at(out, getIndex(columns, e) * cols);
      const value = get(values, e);
      for (let f = first; f <= e; f++) {
        const column = getIndex(columns, f);
        set(row, column, get(row, column) + value * get(values, f));
      }
    }
  }
  mirrorLower(out, cols);
}
