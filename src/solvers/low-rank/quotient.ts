// The geometry of St(p, m) × S₊₊(p) × St(p, n) / O(p), from §3 and §5 of Mishra et al.
//
// A class is held by its member with a diagonal B, which is the SVD. The `b` of a tangent vector is
// B^(−½)·ξ_B·B^(−½), so that the metric (3.6) is the dot product.
import { symmetricEigen, symmetricFunction } from "../../linalg/eigen.ts";
import type { Factored } from "../../linalg/factored.ts";
import { denseMap } from "../../linalg/linear-map.ts";
import { add, diagonal, type Matrix, tabulate } from "../../linalg/matrix.ts";
import { times, timesTranspose, transposeTimes } from "../../linalg/products.ts";
import { svd } from "../../linalg/svd.ts";
import { congruent, entry, pack, skewEntry, symEntry, type Tangent, unpack } from "./tangent.ts";

/** An eigenvalue of B below this share of the largest is rounding. */
export const SMALLEST_SHARE = 16 * Number.EPSILON;

/** Π(Ψ(z)): onto the tangent space by (3.4), then onto the horizontal space by (3.8). */
export function project({ u, s, v }: Factored, z: Tangent): Float64Array {
  const p = s.length;
  const [insideU, insideV] = [transposeTimes(u, z.u), transposeTimes(v, z.v)];
  // The vertical vector of a rotation Ω is (UΩ, spread ∘ Ω, VΩ).
  const spread = tabulate(p, p, (i, j) => (s[i] - s[j]) / Math.sqrt(s[i] * s[j]));
  // With a diagonal B, the Lyapunov equation (3.9) is solved entry by entry.
  const omega = tabulate(p, p, (i, j) => {
    const d = entry(spread, i, j);
    return (skewEntry(insideU, i, j) + skewEntry(insideV, i, j) + d * symEntry(z.b, i, j)) / (2 + d * d);
  });
  const correction = (inside: Matrix) =>
    tabulate(p, p, (i, j) => -symEntry(inside, i, j) - entry(omega, i, j));
  return pack({
    u: times(u, correction(insideU), z.u),
    b: tabulate(p, p, (i, j) => symEntry(z.b, i, j) - entry(spread, i, j) * entry(omega, i, j)),
    v: times(v, correction(insideV), z.v),
  });
}

/** uf(a) · rotation */
function rotatedPolarFactor(a: Matrix, rotation: Matrix): Matrix {
  const inverseRoot = symmetricFunction(transposeTimes(a, a), (value) => 1 / Math.sqrt(value));
  return times(a, times(inverseRoot, rotation));
}

/** (3.16), turned so that B is diagonal again. */
export function retract(x: Factored, step: Float64Array): Factored {
  const xi = unpack(x, step);
  const b = congruent(symmetricFunction(xi.b, Math.exp), x.s.map(Math.sqrt));
  const largestEntry = Math.max(...x.s.map((_, j) => entry(b, j, j)));
  const { values, vectors } = symmetricEigen(b, SMALLEST_SHARE * largestEntry);
  return {
    u: rotatedPolarFactor(add(x.u, xi.u), vectors),
    s: values.slice(0, vectors.cols),
    v: rotatedPolarFactor(add(x.v, xi.v), vectors),
  };
}

/** (5.1) and (5.2): roughly the step from x to a point of the same rank. Undefined if they are too far apart. */
export function stepTowards(x: Factored, target: Factored): Float64Array | undefined {
  // (5.2) subtracts factors, so it needs the member of the target's class that lies nearest to x.
  const overlap = svd(denseMap(add(transposeTimes(target.u, x.u), transposeTimes(target.v, x.v))));
  if (overlap.s.length < x.s.length) return undefined;
  const rotation = timesTranspose(overlap.u, overlap.v);
  const b = transposeTimes(rotation, times(diagonal(target.s), rotation));
  const inverseRoots = x.s.map((value) => 1 / Math.sqrt(value));
  const step = project(x, {
    u: add(times(target.u, rotation), x.u, -1),
    b: symmetricFunction(congruent(b, inverseRoots), Math.log),
    v: add(times(target.v, rotation), x.v, -1),
  });
  return step.every(Number.isFinite) ? step : undefined;
}
