// Arrays are raw addresses of doubles, laid out by heap.ts. `at` and `get` index them.

export const EPSILON: f64 = 2 ** -52;

export function at(base: usize, index: i32): usize {
  return base + ((<usize>index) << 3);
}

export function get(base: usize, index: i32): f64 {
  return load<f64>(at(base, index));
}

export function set(base: usize, index: i32, value: f64): void {
  store<f64>(at(base, index), value);
}

export function getIndex(base: usize, index: i32): i32 {
  return load<i32>(base + ((<usize>index) << 2));
}

export function pairSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function subtractProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}

/** Adds a·b to the pair of doubles at `target`. */
export function accumulate(target: usize, a: v128, b: v128): void {
  v128.store(target, addProduct(v128.load(target), a, b));
}

export function dot(x: usize, y: usize, count: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    even = addProduct(even, v128.load(at(x, i)), v128.load(at(y, i)));
    odd = addProduct(odd, v128.load(at(x, i), 16), v128.load(at(y, i), 16));
  }
  let sum = pairSum(f64x2.add(even, odd));
  for (; i < count; i++) sum += get(x, i) * get(y, i);
  return sum;
}

/** y += weight · x */
export function axpy(weight: f64, x: usize, y: usize, count: i32): void {
  const weights = f64x2.splat(weight);
  let i = 0;
  for (; i + 2 <= count; i += 2) accumulate(at(y, i), weights, v128.load(at(x, i)));
  if (i < count) set(y, i, get(y, i) + weight * get(x, i));
}

/** out = weight · x */
export function scaleInto(weight: f64, x: usize, count: i32, out: usize): void {
  const weights = f64x2.splat(weight);
  let i = 0;
  for (; i + 2 <= count; i += 2) v128.store(at(out, i), f64x2.mul(weights, v128.load(at(x, i))));
  if (i < count) set(out, i, weight * get(x, i));
}

export function scale(weight: f64, x: usize, count: i32): void {
  scaleInto(weight, x, count, x);
}

export function clear(x: usize, count: i32): void {
  memory.fill(x, 0, (<usize>count) << 3);
}

/** Transposes a 2 × 2 block. The rows of the source are `fromStep` bytes apart, and those of the target `toStep`. */
export function transposePairs(from: usize, fromStep: usize, to: usize, toStep: usize): void {
  const first = v128.load(from);
  const second = v128.load(from + fromStep);
  v128.store(to, f64x2.shuffle(first, second, 0, 2));
  v128.store(to + toStep, f64x2.shuffle(first, second, 1, 3));
}

/** Copies the lower triangle of a square matrix onto the upper. */
export function mirrorLower(a: usize, n: i32): void {
  for (let i = 0; i + 2 <= n; i += 2) {
    for (let j = 0; j < i; j += 2)
      inline.always(transposePairs(at(a, i * n + j), at(0, n), at(a, j * n + i), at(0, n)));
    set(a, i * n + i + 1, get(a, (i + 1) * n + i));
  }
  for (let j = 0; n & 1 && j < n; j++) set(a, j * n + n - 1, get(a, (n - 1) * n + j));
}
