import { symmetricEigen } from "../../linalg/eigen.ts";
import { tabulate } from "../../linalg/matrix.ts";
import { times, transposeTimes } from "../../linalg/products.ts";
import type { Curvature } from "../../problems/kinds/curvature.ts";
import type { Point, Problem } from "../../problems/problem.ts";
import { pairCurvatures } from "./curvature.ts";
import type { Optimality } from "./optimality.ts";

/**
 * A projected Newton step on the symmetric core B of X = UBVᵀ, with a diagonal Hessian. Undefined if it gains nothing.
 *
 * On the factors, the weak components trade weight very slowly. That hardly shows in the objective, but it lifts
 * σ₁(∇f) above λ, and so the gap.
 */
export function coreStep(
  problem: Problem,
  point: Point,
  { onU }: Optimality,
  curvature: Curvature,
  lambda: number,
): Point | undefined {
  const { u, s, v } = point.x;
  const rank = s.length;
  const [slopes, bends] = [transposeTimes(onU, v).data, pairCurvatures(curvature, u, v).data];
  const core = tabulate(rank, rank, (i, j) => {
    const [ij, ji] = [i * rank + j, j * rank + i];
    const slope = slopes[ij] + slopes[ji] + (i === j ? 2 * lambda : 0);
    // Components with no observation in common have no curvature between them.
    const change = -slope / (bends[ij] + bends[ji]);
    return (i === j ? s[i] : 0) + (Math.abs(change) < s[0] ? change : 0);
  });
  const { values, vectors } = symmetricEigen(core, 0);
  const next = problem.at({ u: times(u, vectors), s: values.slice(0, vectors.cols), v: times(v, vectors) });
  return problem.objective(next, lambda) < problem.objective(point, lambda) ? next : undefined;
}
