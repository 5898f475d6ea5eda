import { addProduct, at, clear, EPSILON, get, set } from "./access";

function rotateRows(upper: usize, lower: usize, count: i32, cosine: f64, sine: f64): void {
  const c = f64x2.splat(cosine);
  const s = f64x2.splat(sine);
  let j = 0;
  for (; j + 2 <= count; j += 2) {
    const x = v128.load(at(upper, j));
    const y = v128.load(at(lower, j));
    v128.store(at(upper, j), f64x2.sub(f64x2.mul(c, x), f64x2.mul(s, y)));
    v128.store(at(lower, j), addProduct(f64x2.mul(c, y), s, x));
  }
  if (j < count) {
    const x = get(upper, j);
    set(upper, j, cosine * x - sine * get(lower, j));
    set(lower, j, cosine * get(lower, j) + sine * x);
  }
}

/** One QL step with Wilkinson's shift on rows top..bottom, chasing the bulge upwards. */
function chase(n: i32, d: usize, e: usize, vectors: usize, top: i32, bottom: i32): void {
  const half = (get(d, top + 1) - get(d, top)) / 2;
  const coupling = get(e, top) * get(e, top);
  const shift = get(d, top) - coupling / (half + copysign(sqrt(half * half + coupling), half));
  let pivot = get(d, bottom) - shift;
  let bulge = get(e, bottom - 1);
  for (let i = bottom - 1; i >= top; i--) {
    const length = sqrt(pivot * pivot + bulge * bulge);
    const c = length > 0 ? pivot / length : 1;
    const s = length > 0 ? bulge / length : 0;
    if (i < bottom - 1) set(e, i + 1, length);
    const mixed = s * (get(d, i) - get(d, i + 1)) + 2 * c * get(e, i);
    set(d, i, get(d, i) - s * mixed);
    set(d, i + 1, get(d, i + 1) + s * mixed);
    pivot = c * mixed - get(e, i);
    set(e, i, pivot);
    if (i > top) {
      bulge = s * get(e, i - 1);
      set(e, i - 1, c * get(e, i - 1));
    }
    rotateRows(at(vectors, i * n), at(vectors, (i + 1) * n), n, c, s);
  }
}

/** Eigenvalues (in d, unsorted) and eigenvectors (as rows) of a small tridiagonal matrix of norm about 1. */
export function implicitQl(n: i32, d: usize, e: usize, vectors: usize): void {
  clear(vectors, n * n);
  for (let i = 0; i < n; i++) set(vectors, i * n + i, 1);
  for (let top = 0; top < n - 1; top++) {
    for (let attempt = 0; attempt < 60; attempt++) {
      let bottom = top;
      while (bottom < n - 1) {
        const neighbours = abs(get(d, bottom)) + abs(get(d, bottom + 1)) + EPSILON;
        if (abs(get(e, bottom)) <= 0.5 * EPSILON * neighbours) break;
        bottom++;
      }
      if (bottom === top) break;
      chase(n, d, e, vectors, top, bottom);
    }
  }
}
