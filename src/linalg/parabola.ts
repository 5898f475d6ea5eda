import { begin, kernels, locate, reserve, view, writeTo } from "../kernels/heap.ts";

/** The curve t · linear + t² · quadratic. */
export interface Parabola {
  readonly linear: Float64Array;
  readonly quadratic: Float64Array;
}

/** ⟨slopes, quadratic⟩, ⟨linear, linear⟩, ⟨linear, quadratic⟩ and ⟨quadratic, quadratic⟩, in one pass. */
export function parabolaDots(slopes: Float64Array, { linear, quadratic }: Parabola): number[] {
  begin();
  const out = reserve(4);
  kernels.parabolaDots(locate(slopes), locate(linear), locate(quadratic), slopes.length, out);
  return Array.from(view(out, 4));
}

/** target += weight · (t · linear + t² · quadratic) */
export function addParabola(
  target: Float64Array,
  weight: number,
  { linear, quadratic }: Parabola,
  t: number,
): void {
  begin();
  const [start, first, second] = [target, linear, quadratic].map((array) => locate(array));
  writeTo([target], (out) => kernels.alongParabola(start, weight * t, first, t, second, target.length, out));
}
