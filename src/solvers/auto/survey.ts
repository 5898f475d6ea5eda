import { add, columnDots, columnNorms } from "../../linalg/matrix.ts";
import { dot, largestMagnitude, scaled } from "../../linalg/vector.ts";
import type { Point, Problem } from "../../problems/problem.ts";
import { type Curvature, curvatureAt } from "./curvature.ts";
import type { GradientAt } from "./scout.ts";

/** What one round needs to know about its starting point. */
export interface Survey extends GradientAt {
  /** −uₖᵀ∇f·vₖ, which is λ at an optimum. */
  readonly pulls: Float64Array;
  /** How far the worst component is from ∇f·v = −λu and ∇fᵀ·u = −λv. */
  readonly residual: number;
  readonly curvature: Curvature;
  /** A decrease of the objective that rounding errors in the predictions could fake. */
  readonly noise: number;
}

export function survey(problem: Problem, point: Point, lambda: number): Survey {
  const { x, predictions } = point;
  const gradient = problem.gradient(predictions);
  const [onV, onU] = [gradient.times(x.v), gradient.transposeTimes(x.u)];
  const misfits = [add(onV, x.u, lambda), add(onU, x.v, lambda)].map(columnNorms);
  const size = problem.curvatureBound * dot(predictions, predictions) + problem.objective(point, lambda);
  return {
    gradient,
    onV,
    onU,
    pulls: scaled(-1, columnDots(onU, x.v)),
    residual: Math.hypot(...misfits.map(largestMagnitude)),
    curvature: curvatureAt(problem, predictions),
    noise: 100 * Number.EPSILON ** 2 * size,
  };
}
