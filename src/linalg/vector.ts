export function dot(x: Float64Array, y: Float64Array): number {
  // Four chains hide the latency of addition.
  let [a, b, c, d] = [0, 0, 0, 0];
  let i = 0;
  for (; i + 4 <= x.length; i += 4) {
    a += x[i] * y[i];
    b += x[i + 1] * y[i + 1];
    c += x[i + 2] * y[i + 2];
    d += x[i + 3] * y[i + 3];
  }
  for (; i < x.length; i++) a += x[i] * y[i];
  return a + b + (c + d);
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

export function scaled(weight: number, x: Float64Array): Float64Array {
  const result = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) result[i] = weight * x[i];
  return result;
}

/** a·x + b·y */
export function combine(a: number, x: Float64Array, b: number, y: Float64Array): Float64Array {
  const result = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) result[i] = a * x[i] + b * y[i];
  return result;
}

/** target += weight · x */
export function addInto(target: Float64Array, weight: number, x: Float64Array): void {
  for (let i = 0; i < x.length; i++) target[i] += weight * x[i];
}

/** How many of these decreasing values exceed `level`. */
export function countAbove(decreasing: Float64Array, level: number): number {
  const first = decreasing.findIndex((value) => !(value > level));
  return first < 0 ? decreasing.length : first;
}
