import {
  addProduct,
  at,
  axpy,
  clear,
  dot,
  EPSILON,
  get,
  pairSum,
  scale,
  set,
  subtractProduct,
} from "./access";
import { isNegativeDefinite } from "./cholesky";

/** Turns x into v, where I − vvᵀ maps x onto its last axis, and returns that coordinate. */
function makeReflector(x: usize, count: i32): f64 {
  const last = get(x, count - 1);
  const rest = dot(x, x, count - 1);
  // The caller scales the matrix to entries of order 1, so this much is far below rounding.
  if (rest < 1e-200) {
    clear(x, count);
    return last;
  }
  const image = -copysign(sqrt(rest + last * last), last);
  set(x, count - 1, last - image);
  scale(1 / sqrt(image * (image - last)), x, count);
  return image;
}

// While it is reduced, the lower triangle is packed in 2 × 2 blocks, a pair of rows after another, and the four
// vectors of a sweep are interleaved in pairs. The inner loop then walks two addresses, not six.
const V = 0;
const W = 16;
const NEXT = 32;
const P = 48;

/** Where row i has its first two entries. The next two are 32 bytes on. */
function packedRow(packed: usize, i: i32): usize {
  return at(packed, (i & ~1) * ((i >> 1) + 1) + 2 * (i & 1));
}

/** Where entry j of v is. Those of the other vectors are W, NEXT and P bytes on. */
function slot(vectors: usize, j: i32): usize {
  return at(vectors, 4 * (j & ~1) + (j & 1));
}

/** The last row of a sweep of odd size. */
function sweepRow(row: usize, i: i32, vectors: usize): void {
  const own = slot(vectors, i);
  let sum: f64 = 0;
  for (let j = 0; j <= i; j++) {
    const place = at(row, 2 * (j & ~1) + (j & 1));
    const other = slot(vectors, j);
    const entry =
      load<f64>(place) - load<f64>(own, V) * load<f64>(other, W) - load<f64>(own, W) * load<f64>(other, V);
    store<f64>(place, entry);
    sum += entry * load<f64>(other, NEXT);
    if (j < i) store<f64>(other, load<f64>(other, P) + entry * load<f64>(own, NEXT), P);
  }
  store<f64>(own, sum, P);
}

/** A −= vwᵀ + wvᵀ and then p = A·next, in one pass over the leading lower triangle, two rows at a time. */
function sweep(packed: usize, size: i32, vectors: usize): void {
  let i = 0;
  let block = packed;
  for (; i + 2 <= size; i += 2, block += 32) {
    const own = slot(vectors, i);
    const v0 = v128.load64_splat(own, V);
    const v1 = v128.load64_splat(own + 8, V);
    const w0 = v128.load64_splat(own, W);
    const w1 = v128.load64_splat(own + 8, W);
    const next0 = v128.load64_splat(own, NEXT);
    const next1 = v128.load64_splat(own + 8, NEXT);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    for (let pair = vectors; pair < own; pair += 64, block += 32) {
      const vs = v128.load(pair, V);
      const ws = v128.load(pair, W);
      const a0 = subtractProduct(subtractProduct(v128.load(block), v0, ws), w0, vs);
      const a1 = subtractProduct(subtractProduct(v128.load(block, 16), v1, ws), w1, vs);
      v128.store(block, a0);
      v128.store(block, a1, 16);
      const nexts = v128.load(pair, NEXT);
      sum0 = addProduct(sum0, a0, nexts);
      sum1 = addProduct(sum1, a1, nexts);
      v128.store(pair, addProduct(addProduct(v128.load(pair, P), a0, next0), a1, next1), P);
    }
    // The block on the diagonal, of which the upper right entry is not used.
    const vs = v128.load(own, V);
    const ws = v128.load(own, W);
    const a0 = subtractProduct(subtractProduct(v128.load(block), v0, ws), w0, vs);
    const a1 = subtractProduct(subtractProduct(v128.load(block, 16), v1, ws), w1, vs);
    v128.store(block, a0);
    v128.store(block, a1, 16);
    const first = load<f64>(own, NEXT);
    const second = load<f64>(own + 8, NEXT);
    const across = f64x2.extract_lane(a1, 0);
    store<f64>(own, pairSum(sum0) + f64x2.extract_lane(a0, 0) * first + across * second, P);
    store<f64>(own + 8, pairSum(sum1) + across * first + f64x2.extract_lane(a1, 1) * second, P);
  }
  if (i < size) sweepRow(block, i, vectors);
}

/** Copies `count` doubles, rounded up to pairs, between arrays whose pairs are so many bytes apart. */
function copyPairs(from: usize, fromStep: usize, to: usize, toStep: usize, count: i32): void {
  for (let pair: usize = 0; pair < <usize>((count + 1) >> 1); pair++)
    v128.store(to + pair * toStep, v128.load(from + pair * fromStep));
}

/**
 * Whether the rows still to be reduced add no eigenvalue above the floor. By Sylvester they do not if their Schur
 * complement in A − floor is negative definite. It is their own block, less vwᵀ + wvᵀ, less `corner` in the last place.
 */
function isRestBelow(
  size: i32,
  packed: usize,
  v: usize,
  w: usize,
  floor: f64,
  corner: f64,
  room: usize,
): bool {
  const stride = (size + 3) & ~3;
  clear(room, stride * stride);
  for (let j = 0; j < size; j++) {
    const row = at(room, j * stride + j);
    const column = at(0, 2 * (j & ~1) + (j & 1));
    for (let i = j; i < size; i++) set(row, i - j, load<f64>(packedRow(packed, i) + column));
    axpy(-get(v, j), at(w, j), row, size - j);
    axpy(-get(w, j), at(v, j), row, size - j);
    set(row, 0, get(row, 0) - floor - (j === size - 1 ? corner : 0));
  }
  return isNegativeDefinite(size, room, stride);
}

/** With fewer rows left than this, or than a quarter of all, to finish costs no more than to ask. */
const FEW_ROWS = 32;

/**
 * Reduces a symmetric matrix to tridiagonal form from its last row up. offDiagonal[i] couples i and i + 1.
 * Row i keeps its reflector in its first i entries, and then zeros. `work` holds (n + 18)²/2 doubles.
 *
 * The reduction is Lanczos's process, which finds the largest eigenvalues first. So given `room` for (n + 3)²
 * doubles, it stops once its part holds all those above the floor. It returns the first row of that part.
 */
export function tridiagonalise(
  n: i32,
  a: usize,
  diagonal: usize,
  offDiagonal: usize,
  work: usize,
  floor: f64,
  room: usize,
): i32 {
  const even = n + (n & 1);
  const w = work;
  const row = at(w, even);
  const vectors = at(row, even);
  const packed = at(vectors, 4 * even);
  clear(work, 6 * even);
  for (let i = 0; i < n; i++) copyPairs(at(a, i * n), 16, packedRow(packed, i), 32, i + 1);
  let v = w;
  let triesLeft = room ? 2 : 0;
  // Of the elimination of T − floor: what the last row takes from the next pivot, and how fast its residuals fall.
  let corner: f64 = 0;
  let residual = Infinity;
  let largest: f64 = 0;
  for (let i = n - 1; i >= 0; i--) {
    copyPairs(packedRow(packed, i), 32, row, 16, i + 1);
    axpy(-get(v, i), w, row, i + 1);
    axpy(-get(w, i), v, row, i + 1);
    set(diagonal, i, get(row, i));
    if (i === 0) break;
    set(offDiagonal, i - 1, makeReflector(row, i));
    copyPairs(v, 16, vectors + V, 64, i);
    copyPairs(w, 16, vectors + W, 64, i);
    copyPairs(row, 16, vectors + NEXT, 64, i);
    sweep(packed, i, vectors);
    copyPairs(vectors + P, 64, w, 16, i);
    axpy(-0.5 * dot(w, row, i), row, w, i);
    v = at(a, i * n);
    memory.copy(v, row, (<usize>i) << 3);
    clear(at(v, i), n - i);

    const link = abs(get(offDiagonal, i - 1));
    const pivot = get(diagonal, i) - floor - corner;
    corner = (link * link) / pivot;
    residual = pivot < 0 ? min(link, (residual * link) / -pivot) : link;
    largest = max(largest, get(diagonal, i));
    if (triesLeft > 0 && residual <= EPSILON * largest && i >= max(FEW_ROWS, n >> 2)) {
      if (isRestBelow(i, packed, v, w, floor, corner, room)) return i;
      triesLeft--;
    }
  }
  return 0;
}

/** Reflects four vectors, interleaved in pairs. One pass applies a reflector and takes the overlaps with the next. */
function reflectFour(n: i32, first: i32, reflectors: usize, panel: usize): void {
  let c0 = f64x2.splat(0);
  let c1 = c0;
  let c2 = c0;
  let c3 = c0;
  for (let i = first; i <= n; i++) {
    // The first pass applies nothing, and what the last one finds is not used.
    let v = at(reflectors, (i - 1) * n);
    const ahead = i < n ? at(0, n) : 0;
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let x = panel, end = slot(panel, (i + 1) & ~1); x < end; x += 64, v += 16) {
      const pair = v128.load(v);
      const x0 = subtractProduct(v128.load(x), c0, pair);
      const x1 = subtractProduct(v128.load(x, 16), c1, pair);
      const x2 = subtractProduct(v128.load(x, 32), c2, pair);
      const x3 = subtractProduct(v128.load(x, 48), c3, pair);
      v128.store(x, x0);
      v128.store(x, x1, 16);
      v128.store(x, x2, 32);
      v128.store(x, x3, 48);
      const next = v128.load(v + ahead);
      s0 = addProduct(s0, next, x0);
      s1 = addProduct(s1, next, x1);
      s2 = addProduct(s2, next, x2);
      s3 = addProduct(s3, next, x3);
    }
    c0 = f64x2.splat(pairSum(s0));
    c1 = f64x2.splat(pairSum(s1));
    c2 = f64x2.splat(pairSum(s2));
    c3 = f64x2.splat(pairSum(s3));
  }
}

/** The first reflector that changes a unit vector by more than a trace. Each acts on one entry more than the last. */
function firstReflector(n: i32, vector: usize): i32 {
  let j = 1;
  while (j < n && abs(get(vector, j - 1)) + abs(get(vector, j)) < EPSILON / 1000) j++;
  return j + 1;
}

/**
 * Maps `count` eigenvectors of the tridiagonal form, as rows, back to the original basis. They are 0 where the
 * reduction stopped short, and those of large values fade long before. `panel` holds 4n + 4.
 */
export function applyReflectors(n: i32, reflectors: usize, count: i32, vectors: usize, panel: usize): void {
  let k = 0;
  for (; k + 4 <= count; k += 4) {
    let first = n;
    for (let lane = 0; lane < 4; lane++) {
      const vector = at(vectors, (k + lane) * n);
      first = min(first, firstReflector(n, vector));
      for (let j = 0; j < n + (n & 1); j++) set(slot(panel, j), 2 * lane, j < n ? get(vector, j) : 0);
    }
    reflectFour(n, first, reflectors, panel);
    for (let j = 0; j < n; j++)
      for (let lane = 0; lane < 4; lane++) set(vectors, (k + lane) * n + j, get(slot(panel, j), 2 * lane));
  }
  for (; k < count; k++) {
    const vector = at(vectors, k * n);
    for (let i = firstReflector(n, vector); i < n; i++) {
      const v = at(reflectors, i * n);
      axpy(-dot(v, vector, i), v, vector, i);
    }
  }
}
