import { allocate, begin, isInPlace, kernels, locate, reserve, view } from "../kernels/heap.ts";

/** Shorter vectors are not worth a call of the kernels. */
const SHORT = 200;
/** Longer ones go a piece at a time, so that a copy stays in the cache. */
const PIECE = 4096;

/** Calls `work` with the addresses of each piece of x and y, and of where that piece of `out` is to be written. */
function inPieces(
  x: Float64Array,
  y: Float64Array,
  out: Float64Array | undefined,
  work: (x: number, y: number, count: number, out: number) => void,
): void {
  const locatePiece = (array: Float64Array, first: number, count: number) =>
    isInPlace(array) ? array.byteOffset + 8 * first : locate(array.subarray(first, first + count));
  for (let first = 0; first < x.length; first += PIECE) {
    const count = Math.min(PIECE, x.length - first);
    begin();
    const spare = reserve(count);
    const left = locatePiece(x, first, count);
    const right = x === y ? left : locatePiece(y, first, count);
    const target = out && isInPlace(out) ? out.byteOffset + 8 * first : spare;
    work(left, right, count, target);
    if (target === spare) out?.set(view(spare, count), first);
  }
}

export function dot(x: Float64Array, y: Float64Array): number {
  let total = 0;
  if (x.length < SHORT) for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  else {
    inPieces(x, y, undefined, (left, right, count) => {
      total += kernels.dot(left, right, count);
    });
  }
  return total;
}

/** ‖x − y‖² */
export function squaredDistance(x: Float64Array, y: Float64Array): number {
  let total = 0;
  inPieces(x, y, undefined, (left, right, count, difference) => {
    kernels.combine(1, left, -1, right, count, difference);
    total += kernels.dot(difference, difference, count);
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
  out = allocate(x.length),
): Float64Array {
  if (x.length < SHORT) for (let i = 0; i < x.length; i++) out[i] = a * x[i] + b * y[i];
  else inPieces(x, y, out, (left, right, count, to) => kernels.combine(a, left, b, right, count, to));
  return out;
}

export function scaled(weight: number, x: Float64Array): Float64Array {
  const out = allocate(x.length);
  if (x.length < SHORT) for (let i = 0; i < x.length; i++) out[i] = weight * x[i];
  else inPieces(x, x, out, (piece, _same, count, to) => kernels.scaleInto(weight, piece, count, to));
  return out;
}

/** x ∘ y, written to `out` if that is given. */
export function entrywise(x: Float64Array, y: Float64Array, out = allocate(x.length)): Float64Array {
  inPieces(x, y, out, kernels.multiply);
  return out;
}

/** 1 / (x + shift), written to `out`. */
export function reciprocals(x: Float64Array, shift: number, out: Float64Array): void {
  inPieces(x, x, out, (piece, _same, count, to) => kernels.reciprocals(piece, shift, count, to));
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

/** NaN for an empty list. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
