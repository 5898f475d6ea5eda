import {
  add,
  diagonal,
  joinColumns,
  type Matrix,
  scale,
  scaleColumns,
  tabulate,
  transpose,
} from "../../linalg/matrix.ts";
import { projectOut, times, transposeTimes } from "../../linalg/products.ts";
import type { Expansion } from "./expansion.ts";
import { project, retract } from "./quotient.ts";
import type { Geometry, LocalModel } from "./steps.ts";
import { congruent, entry, pack, sym, unpack } from "./tangent.ts";

/** The Riemannian gradient (3.11) and Hessian (3.14) of f(UBVᵀ) + λ·tr B. */
export function quotientModel(at: Expansion): LocalModel {
  const { x, lambda, dual, dualU, dualV, core } = at;
  const { u, s, v } = x;
  const roots = s.map(Math.sqrt);
  const partial = { u: scaleColumns(dualV, s), v: scaleColumns(dualU, s) };
  const gradientB = congruent(add(sym(core), diagonal(s.map(() => lambda))), roots);
  // The connection on a Stiefel manifold subtracts ξ·Sym(Uᵀ·∂φ/∂U).
  const [bendU, bendV] = [core, transpose(core)].map((inside) => scale(-1, sym(scaleColumns(inside, s))));
  const ub = scaleColumns(u, s);

  function hessian(direction: Float64Array): Float64Array {
    const xi = unpack(x, direction);
    const xiB = congruent(xi.b, roots);
    const change = at.dualChange({
      left: joinColumns(times(u, xiB, scaleColumns(xi.u, s)), ub),
      right: joinColumns(v, xi.v),
    });
    // The derivatives of S·V and Sᵀ·U. §6.2 prints S for S* in the last term of the second.
    const dualVChange = add(dual.times(xi.v), change.times(v));
    const dualUChange = add(dual.transposeTimes(xi.u), change.transposeTimes(u));
    const coreChange = add(transposeTimes(xi.u, dualV), transposeTimes(u, dualVChange));
    const stiefelPart = (productChange: Matrix, product: Matrix, own: Matrix, bend: Matrix) =>
      times(own, bend, times(product, xiB, scaleColumns(productChange, s)));
    return project(x, {
      u: stiefelPart(dualVChange, dualV, xi.u, bendU),
      b: add(congruent(coreChange, roots), times(xi.b, gradientB)),
      v: stiefelPart(dualUChange, dualU, xi.v, bendV),
    });
  }

  return {
    // Near the optimum nearly all is projected away, and the rounding left off the manifold would derail CG.
    gradient: project(x, unpack(x, project(x, { ...partial, b: gradientB }))),
    hessian,
    reach: 2,
    retract: (step) => retract(x, step),
  };
}

/** The gradient on St × Diag₊ × St, as in §6.1. That space has no rotations to divide out. */
export function diagonalModel(at: Expansion): LocalModel {
  const model = quotientModel(at);
  const full = unpack(at.x, model.gradient);
  return { ...model, gradient: pack({ ...full, b: diagonal(at.x.s.map((_, j) => entry(full.b, j, j))) }) };
}

/**
 * Adds the exact inverse of the Hessian that F would have at its optimum if f's curvature were the same in
 * every direction. It undoes the factor of σᵢ² that the metric (3.6) leaves in the Hessian.
 */
export function preconditionedModel(at: Expansion): LocalModel {
  const { x, lambda, typicalCurvature: c } = at;
  const { u, s, v } = x;
  const p = s.length;
  const normalWeights = s.map((value) => 1 / (value * (c * value + lambda)));

  function precondition(residual: Float64Array): Float64Array {
    const r = unpack(x, residual);
    const [insideU, insideV] = [transposeTimes(u, r.u), transposeTimes(v, r.v)];
    // Turning U against V changes the skew part of Uᵀ·X·V, where the trace norm has curvature of its own.
    const turn = tabulate(p, p, (i, j) => {
      const both = s[i] + s[j];
      return (entry(insideU, i, j) - entry(insideV, i, j)) / (both * (c * both + 2 * lambda));
    });
    // A small component's weight is huge, so what one projection leaves behind would swamp the rest.
    const stiefelPart = (basis: Matrix, part: Matrix, sign: number) =>
      times(
        basis,
        scale(sign, turn),
        scaleColumns(projectOut(basis, projectOut(basis, part)), normalWeights),
      );
    return project(x, {
      u: stiefelPart(u, r.u, 1),
      b: tabulate(p, p, (i, j) => entry(r.b, i, j) / (c * s[i] * s[j])),
      v: stiefelPart(v, r.v, -1),
    });
  }

  return { ...quotientModel(at), precondition };
}

/** Conjugate gradient steps in one solve, and solves at one rank, that count as slow. */
const SLOW_SOLVE = 50;
const SLOW_RANK = 25;
/** Past this σ₁/σₚ, plain conjugate gradients end before they have noticed the last component. */
const WIDEST_SPREAD = 1000;

/** The paper's plain conjugate gradients until they prove slow, and preconditioned ones from then on. */
export function preconditionedWhenSlow(): Geometry {
  let [products, solves, rank] = [0, 0, 0];
  return (at) => {
    const { s } = at.x;
    if (products >= SLOW_SOLVE || solves >= SLOW_RANK || s[0] > WIDEST_SPREAD * s[s.length - 1])
      return preconditionedModel(at);
    [products, solves, rank] = [0, s.length === rank ? solves + 1 : 1, s.length];
    const model = quotientModel(at);
    const hessian = (direction: Float64Array) => {
      products++;
      return model.hessian(direction);
    };
    return { ...model, hessian, maxSteps: SLOW_SOLVE };
  };
}
