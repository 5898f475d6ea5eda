import { factorCore } from "../../linalg/compress.ts";
import { type Factored, truncate } from "../../linalg/factored.ts";
import { add, joinColumns, type Matrix, scaleColumns, tabulate } from "../../linalg/matrix.ts";
import { projectOut, times, timesTranspose, transposeTimes } from "../../linalg/products.ts";
import { qr } from "../../linalg/qr.ts";
import { norm } from "../../linalg/vector.ts";
import type { Expansion } from "./expansion.ts";
import type { LocalModel } from "./steps.ts";
import { entry, pack, unpack } from "./tangent.ts";

/**
 * f on the matrices of one rank, as a surface among all matrices (Vandereycken).
 * A tangent vector is U·b·Vᵀ + u·Vᵀ + U·vᵀ, with u orthogonal to U and v to V.
 */
export function embeddedModel(at: Expansion): LocalModel {
  const { x, dual } = at;
  const { u, s, v } = x;
  const inverses = s.map((value) => 1 / value);
  const tangent = (left: Matrix, b: Matrix, right: Matrix) =>
    pack({ u: projectOut(u, left), b, v: projectOut(v, right) });

  function hessian(direction: Float64Array): Float64Array {
    const xi = unpack(x, direction);
    const change = at.dualChange({
      left: joinColumns(add(times(u, xi.b), xi.u), u),
      right: joinColumns(v, xi.v),
    });
    const changeV = change.times(v);
    // The terms in S are the surface's own curvature.
    return tangent(
      add(changeV, scaleColumns(dual.times(xi.v), inverses)),
      transposeTimes(u, changeV),
      add(change.transposeTimes(u), scaleColumns(dual.transposeTimes(xi.u), inverses)),
    );
  }

  /** The nearest matrix of this rank to X + ξ. */
  function retract(step: Float64Array): Factored {
    const xi = unpack(x, step);
    const p = s.length;
    const [left, right] = [qr(joinColumns(u, xi.u)), qr(joinColumns(v, xi.v))];
    const core = tabulate(2 * p, 2 * p, (i, j) =>
      i < p && j < p ? entry(xi.b, i, j) + (i === j ? s[i] : 0) : +(Math.abs(i - j) === p),
    );
    return truncate(factorCore(left.q, timesTranspose(times(left.r, core), right.r), right.q), p);
  }

  return { gradient: tangent(at.dualV, at.core, at.dualU), hessian, reach: norm(s), retract };
}
