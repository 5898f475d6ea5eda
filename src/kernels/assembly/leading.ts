// The leading eigenpairs of a tridiagonal matrix of norm about 1, at a cost in proportion to their number.
import { at, axpy, dot, EPSILON, get, scale, set } from "./access";

/** Eight eigenvalues are sought together, which hides the latency of a division. */
const GROUP = 8;
const lows = memory.data(8 * GROUP, 16);
const highs = memory.data(8 * GROUP, 16);
const shifts = memory.data(8 * GROUP, 16);
const counts = memory.data(8 * GROUP, 16);
const slopes = memory.data(8 * GROUP, 16);
const strides = memory.data(8 * GROUP, 16);
/** Far below rounding, and far above underflow. */
const TINY: f64 = 1e-30;

function addSigns(count: v128, pivots: v128): v128 {
  return i64x2.add(count, i64x2.shr_u(pivots, 63));
}

/**
 * Eliminates T − shift for each of the shifts. By Sylvester, as many eigenvalues lie below a shift as there are
 * negative pivots. The pivots' product is the determinant, so their relative slopes add up to its own.
 */
function eliminate(n: i32, d: usize, couplings: usize): void {
  const one = f64x2.splat(1);
  let r0 = f64x2.splat(0);
  let r1 = r0;
  let r2 = r0;
  let r3 = r0;
  let g0 = r0;
  let g1 = r0;
  let g2 = r0;
  let g3 = r0;
  memory.fill(counts, 0, 8 * GROUP);
  memory.fill(slopes, 0, 8 * GROUP);
  for (let i = 0; i < n; i++) {
    const diagonal = v128.load64_splat(at(d, i));
    const coupling = v128.load64_splat(at(couplings, i));
    let carried = f64x2.mul(coupling, r0);
    r0 = inline.always(inversePivots(0, diagonal, carried));
    g0 = inline.always(relativeSlopes(0, f64x2.sub(f64x2.mul(carried, g0), one), r0));
    carried = f64x2.mul(coupling, r1);
    r1 = inline.always(inversePivots(16, diagonal, carried));
    g1 = inline.always(relativeSlopes(16, f64x2.sub(f64x2.mul(carried, g1), one), r1));
    carried = f64x2.mul(coupling, r2);
    r2 = inline.always(inversePivots(32, diagonal, carried));
    g2 = inline.always(relativeSlopes(32, f64x2.sub(f64x2.mul(carried, g2), one), r2));
    carried = f64x2.mul(coupling, r3);
    r3 = inline.always(inversePivots(48, diagonal, carried));
    g3 = inline.always(relativeSlopes(48, f64x2.sub(f64x2.mul(carried, g3), one), r3));
  }
}

/** For the two shifts that are `pair` bytes on. It counts the negative ones. */
function inversePivots(pair: usize, diagonal: v128, carried: v128): v128 {
  const pivots = f64x2.sub(f64x2.sub(diagonal, v128.load(shifts + pair)), carried);
  v128.store(counts + pair, addSigns(v128.load(counts + pair), pivots));
  return f64x2.div(f64x2.splat(1), pivots);
}

function relativeSlopes(pair: usize, derivatives: v128, inverses: v128): v128 {
  const relative = f64x2.mul(derivatives, inverses);
  v128.store(slopes + pair, f64x2.add(v128.load(slopes + pair), relative));
  return relative;
}

function countAbove(n: i32, lane: i32): i32 {
  return n - load<i32>(at(counts, lane));
}

/**
 * Newton's step on the determinant, if it stays in the bracket and is under half the last one, or else NaN. It
 * overshoots by a little, so that the bracket closes from both sides: only counts are trusted.
 */
function newtonShift(k: i32, tolerance: f64): f64 {
  const stride = -1 / get(slopes, k);
  const isShrinking = abs(stride) < max(get(strides, k) / 2, tolerance);
  set(strides, k, Number.isNaN(stride) ? Infinity : abs(stride));
  const shift = get(shifts, k) + stride + copysign(tolerance / 3, stride);
  return isShrinking && shift > get(lows, k) && shift < get(highs, k) ? shift : NaN;
}

/** Narrows the brackets of eigenvalues first..first + size. Each count informs every bracket. */
function narrow(n: i32, d: usize, couplings: usize, first: i32, size: i32, tolerance: f64): void {
  for (let isOpen = true, round = 0; isOpen && round < 200; round++) {
    for (let k = 0; k < size; ) {
      const low = get(lows, k);
      let sharing = 1;
      while (k + sharing < size && get(lows, k + sharing) === low) sharing++;
      // Past so many rounds, bisection alone is sure to end in time.
      const shift = sharing === 1 && round > 0 && round < 100 ? newtonShift(k, tolerance) : NaN;
      if (!Number.isNaN(shift)) set(shifts, k++, shift);
      else {
        // Eigenvalues that still share a bracket cut it into as many parts.
        const part = (get(highs, k) - low) / (sharing + 1);
        for (; sharing > 0; sharing--) {
          set(strides, k, Infinity);
          set(shifts, k++, low + sharing * part);
        }
      }
    }
    eliminate(n, d, couplings);
    isOpen = false;
    for (let k = 0; k < size; k++) {
      for (let lane = 0; lane < size; lane++) {
        const shift = get(shifts, lane);
        if (shift > get(lows, k) && shift < get(highs, k))
          set(countAbove(n, lane) > first + k ? lows : highs, k, shift);
      }
      if (get(highs, k) - get(lows, k) > tolerance) isOpen = true;
    }
  }
}

/**
 * Counts the eigenvalues above the floor, and writes them in decreasing order.
 * `couplings` is room for n doubles.
 */
export function eigenvaluesAbove(
  n: i32,
  d: usize,
  e: usize,
  floor: f64,
  values: usize,
  couplings: usize,
): i32 {
  let bound: f64 = TINY;
  for (let i = 0; i < n; i++) {
    const before = i > 0 ? abs(get(e, i - 1)) : 0;
    set(couplings, i, i > 0 ? max(before * before, TINY * TINY) : 0);
    bound = max(bound, abs(get(d, i)) + before + (i + 1 < n ? abs(get(e, i)) : 0));
  }
  for (let k = 0; k < GROUP; k++) set(shifts, k, floor);
  eliminate(n, d, couplings);
  const count = countAbove(n, 0);
  for (let first = 0, high = bound; first < count; first += GROUP) {
    const size = min(GROUP, count - first);
    for (let k = 0; k < size; k++) {
      set(lows, k, max(floor, -bound));
      set(highs, k, high);
    }
    narrow(n, d, couplings, first, size, EPSILON * bound);
    for (let k = 0; k < size; k++) set(values, first + k, (get(lows, k) + get(highs, k)) / 2);
    high = get(highs, size - 1);
  }
  return count;
}

function awayFromZero(pivot: f64): f64 {
  return abs(pivot) < TINY ? TINY : pivot;
}

/** Solves (T − value)·z = γ·eᵣ at the row r where γ is least (Fernando), and returns the residual of unit z. */
function twistedEigenvector(n: i32, d: usize, e: usize, value: f64, z: usize, down: usize, up: usize): f64 {
  // down[i] and up[i] are the multipliers of the elimination from the top and from the bottom.
  let fromTop: f64 = 0;
  let fromBottom: f64 = 0;
  for (let i = 0, j = n - 1; j > 0; i++, j--) {
    set(down, i, get(e, i) / awayFromZero(get(d, i) - value - fromTop));
    set(up, j, get(e, j - 1) / awayFromZero(get(d, j) - value - fromBottom));
    fromTop = get(e, i) * get(down, i);
    fromBottom = get(e, j - 1) * get(up, j);
  }
  let twist = 0;
  let least = Infinity;
  for (let i = 0; i < n; i++) {
    const above = i > 0 ? get(e, i - 1) * get(down, i - 1) : 0;
    const below = i + 1 < n ? get(e, i) * get(up, i + 1) : 0;
    const gamma = abs(get(d, i) - value - above - below);
    if (gamma < least) {
      least = gamma;
      twist = i;
    }
  }
  set(z, twist, 1);
  for (let i = twist - 1; i >= 0; i--) set(z, i, flushed(-get(down, i) * get(z, i + 1)));
  for (let i = twist + 1; i < n; i++) set(z, i, flushed(-get(up, i) * get(z, i - 1)));
  const length = sqrt(dot(z, z, n));
  scale(1 / length, z, n);
  return least / length;
}

/** Vectors decay geometrically, and products that underflow are slow. */
function flushed(entry: f64): f64 {
  return abs(entry) < 1e-100 ? 0 : entry;
}

/** A vector for each value, as rows, and the largest residual. Close values need not get orthogonal vectors. */
export function twistedEigenvectors(
  n: i32,
  d: usize,
  e: usize,
  count: i32,
  values: usize,
  vectors: usize,
  work: usize,
): f64 {
  let worst: f64 = 0;
  for (let k = 0; k < count; k++)
    worst = max(worst, twistedEigenvector(n, d, e, get(values, k), at(vectors, k * n), work, at(work, n)));
  return worst;
}

/**
 * Takes from each unit row its overlaps with the rows before it, where they are more than rounding. That leaves
 * overlaps of about the square of the largest, which it returns.
 */
export function removeOverlaps(n: i32, count: i32, overlaps: usize, vectors: usize): f64 {
  let largest: f64 = 0;
  for (let k = 1; k < count; k++) {
    const vector = at(vectors, k * n);
    for (let j = 0; j < k; j++) {
      const overlap = get(overlaps, k * count + j);
      if (abs(overlap) <= 16 * EPSILON) continue;
      axpy(-overlap, at(vectors, j * n), vector, n);
      largest = max(largest, abs(overlap));
    }
    scale(1 / sqrt(dot(vector, vector, n)), vector, n);
  }
  return largest;
}
