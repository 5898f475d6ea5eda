import { scoped } from "../../kernels/scope.ts";
import { timesBoth } from "../../linalg/linear-map.ts";
import { add, columnDots, columnNorms, type Matrix } from "../../linalg/matrix.ts";
import { dot, largestMagnitude, scaled } from "../../linalg/vector.ts";
import type { Point, Problem } from "../../problems/problem.ts";

/** How a point stands to the conditions for an optimum. */
export interface Optimality {
  /** ∇f·V and ∇fᵀ·U */
  readonly onV: Matrix;
  readonly onU: Matrix;
  /** −uₖᵀ∇f·vₖ, which is λ at an optimum. */
  readonly pulls: Float64Array;
  /** How far the worst component is from ∇f·v = −λu and ∇fᵀ·u = −λv. */
  readonly residual: number;
  /** The objective, plus the curvature times the squared predictions: what its rounding errors scale with. */
  readonly size: number;
  /** A decrease of the objective that rounding errors in the predictions could fake. */
  readonly noise: number;
}

/** Single precision cannot tell a residual below this share of λ. */
export const LEAST_ROUGH_RESIDUAL = 1e-4;

export function optimalityAt(
  problem: Problem,
  point: Point,
  lambda: number,
  mayBeRough: boolean,
): Optimality {
  const found = measure(problem, point, lambda, mayBeRough);
  const isResolved = Number.isFinite(found.residual) && found.residual > LEAST_ROUGH_RESIDUAL * lambda;
  return mayBeRough && problem.operator.fused && !isResolved ? measure(problem, point, lambda, false) : found;
}

function measure(problem: Problem, point: Point, lambda: number, isRough: boolean): Optimality {
  return scoped(() => {
    const { x, predictions } = point;
    const gradient = problem.gradient(predictions);
    const { left: onV, right: onU } = timesBoth(gradient, { left: x.u, right: x.v }, isRough);
    const misfits = [add(onV, x.u, lambda), add(onU, x.v, lambda)].map(columnNorms);
    const size = problem.curvatureBound * dot(predictions, predictions) + problem.objective(point, lambda);
    return {
      onV,
      onU,
      pulls: scaled(-1, columnDots(onU, x.v)),
      residual: Math.hypot(...misfits.map(largestMagnitude)),
      size,
      noise: 100 * Number.EPSILON ** 2 * size,
    };
  });
}
