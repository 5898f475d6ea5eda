import { begin, kernels, put, view } from "../kernels/heap.ts";

/** Shorter vectors are not worth copying to the kernels. */
const SHORT = 200;
/** Longer ones go a piece at a time, which stays in the cache. */
const PIECE = 4096;

/** Copies each piece of x and y to the kernels' memory, and calls `work` with their addresses. */
function inPieces(
  x: Float64Array,
  y: Float64Array,
  work: (x: number, y: number, count: number, first: number) => void,
) {
  for (let first = 0; first < x.length; first += PIECE) {
    const count = Math.min(PIECE, x.length - first);
    begin();
    const left = put(x.subarray(first, first + count));
    work(left, x === y ? left : put(y.subarray(first, first + count)), count, first);
  }
}

export function dot(x: Float64Array, y: Float64Array): number {
  let total = 0;
  if (x.length < SHORT) for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  else {
    inPieces(x, y, (left, right, count) => {
      total += kernels.dot(left, right, count);
    });
  }
  return total;
}

/** ‖x − y‖² */
export function squaredDistance(x: Float64Array, y: Float64Array): number {
  let total = 0;
  inPieces(x, y, (left, right, count) => {
    kernels.combine(1, left, -1, right, count, left);
    total += kernels.dot(left, left, count);
  });
  return total;
}

export function norm(x: Float64Array): number {
  return Math.sqrt(dot(x, x));
}

export function sum(x: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i];
  return total;
}

/** NaN if any entry is. */
export function largestMagnitude(x: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) {
    const magnitude = Math.abs(x[i]);
    if (magnitude > largest) largest = magnitude;
    else if (Number.isNaN(magnitude)) return magnitude;
  }
  return largest;
}

/** a·x + b·y, written to `out` if that is given. */
export function combine(
  a: number,
  x: Float64Array,
  b: number,
  y: Float64Array,
  out: Float64Array = new Float64Array(x.length),
): Float64Array {
  if (x.length < SHORT) for (let i = 0; i < x.length; i++) out[i] = a * x[i] + b * y[i];
  else {
    inPieces(x, y, (left, right, count, first) => {
      kernels.combine(a, left, b, right, count, left);
      out.set(view(left, count), first);
    });
  }
  return out;
}

export function scaled(weight: number, x: Float64Array): Float64Array {
  if (x.length < SHORT) return x.map((value) => weight * value);
  const out = new Float64Array(x.length);
  inPieces(x, x, (piece, _same, count, first) => {
    kernels.scale(weight, piece, count);
    out.set(view(piece, count), first);
  });
  return out;
}

/** x ∘ y */
export function entrywise(x: Float64Array, y: Float64Array): Float64Array {
  const out = new Float64Array(x.length);
  inPieces(x, y, (left, right, count, first) => {
    kernels.multiply(left, right, count, left);
    out.set(view(left, count), first);
  });
  return out;
}

/** target += weight · x */
export function addInto(target: Float64Array, weight: number, x: Float64Array): void {
  combine(weight, x, 1, target, target);
}

/** How many of these decreasing values exceed `level`. */
export function countAbove(decreasing: Float64Array, level: number): number {
  const first = decreasing.findIndex((value) => !(value > level));
  return first < 0 ? decreasing.length : first;
}
