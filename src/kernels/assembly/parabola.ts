// The line search's work on every observation, in two passes, since reading the arrays is most of its cost.
import { addProduct, at, get, pairSum, set } from "./access";

/** out = ⟨slopes, quadratic⟩, ⟨linear, linear⟩, ⟨linear, quadratic⟩, ⟨quadratic, quadratic⟩ */
export function parabolaDots(slopes: usize, linear: usize, quadratic: usize, count: i32, out: usize): void {
  let sq = f64x2.splat(0);
  let ll = sq;
  let lq = sq;
  let qq = sq;
  for (let i = 0; i < count; i += 2) {
    const isPair = i + 1 < count;
    const s = isPair ? v128.load(at(slopes, i)) : v128.load64_zero(at(slopes, i));
    const l = isPair ? v128.load(at(linear, i)) : v128.load64_zero(at(linear, i));
    const q = isPair ? v128.load(at(quadratic, i)) : v128.load64_zero(at(quadratic, i));
    sq = addProduct(sq, s, q);
    ll = addProduct(ll, l, l);
    lq = addProduct(lq, l, q);
    qq = addProduct(qq, q, q);
  }
  set(out, 0, pairSum(sq));
  set(out, 1, pairSum(ll));
  set(out, 2, pairSum(lq));
  set(out, 3, pairSum(qq));
}

/** out = start + weight · (linear + t · quadratic) */
export function alongParabola(
  start: usize,
  weight: f64,
  linear: usize,
  t: f64,
  quadratic: usize,
  count: i32,
  out: usize,
): void {
  const weights = f64x2.splat(weight);
  const ts = f64x2.splat(t);
  let i = 0;
  for (; i + 2 <= count; i += 2) {
    const chord = addProduct(v128.load(at(linear, i)), ts, v128.load(at(quadratic, i)));
    v128.store(at(out, i), addProduct(v128.load(at(start, i)), weights, chord));
  }
  if (i < count) set(out, i, get(start, i) + weight * (get(linear, i) + t * get(quadratic, i)));
}
