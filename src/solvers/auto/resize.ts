// Descent on the factors can neither start a component nor end one. These steps do, by a projected Newton step
// on the components' weights. They leave the weights positive, but in no order.
import { scoped } from "../../kernels/scope.ts";
import { asLowRank, type Factored } from "../../linalg/factored.ts";
import { joinColumns, pickColumns } from "../../linalg/matrix.ts";
import { combine, dot } from "../../linalg/vector.ts";
import type { Curvature } from "../../problems/kinds/curvature.ts";
import type { Point, Problem } from "../../problems/problem.ts";
import { componentCurvatures } from "./curvature.ts";

function pick({ u, s, v }: Factored, keep: (k: number) => boolean): Factored {
  const picks = Array.from(s.keys()).filter(keep);
  if (picks.length === s.length) return { u, s, v };
  return { u: pickColumns(u, picks), s: Float64Array.from(picks, (k) => s[k]), v: pickColumns(v, picks) };
}

function newtonStep(problem: Problem, { u, v }: Factored, slopes: Float64Array, curvature: Curvature) {
  // No component is taken to be flatter than this, which bounds its step.
  const least = 1e-12 * problem.curvatureBound * problem.featureSize ** 2;
  return scoped(() => componentCurvatures(curvature, u, v)).map(
    (bend, k) => -slopes[k] / Math.max(bend, least),
  );
}

/** Shortens the step on the weights of `parts` until it lowers the objective. */
function backtrack(
  problem: Problem,
  from: Float64Array,
  parts: Factored,
  slopes: Float64Array,
  step: Float64Array,
) {
  for (let share = 1; share > 1e-9 && step.some((change) => change !== 0); share /= 3) {
    const changes = step.map((change, k) => Math.max(share * change, -parts.s[k]));
    const predictions = scoped(() => {
      const shift = problem.operator.apply(
        asLowRank(pick({ ...parts, s: changes }, (k) => changes[k] !== 0)),
      );
      const moved = combine(1, from, 1, shift, shift);
      return problem.excess(moved, from) > -0.9 * dot(slopes, changes) ? undefined : moved;
    });
    if (!predictions) continue;
    const s = combine(1, parts.s, 1, changes);
    return { x: pick({ ...parts, s }, (k) => s[k] > 0), predictions };
  }
  return undefined;
}

/** Shrinks or drops the components that are heading for zero. `pulls` holds −uₖᵀ∇f·vₖ. */
export function prune(
  problem: Problem,
  point: Point,
  pulls: Float64Array,
  curvature: () => Curvature,
  lambda: number,
): Point {
  const { x, predictions } = point;
  const slopes = pulls.map((pull) => lambda - pull);
  if (slopes.every((slope) => slope <= 0)) return point;
  const step = newtonStep(problem, x, slopes, curvature()).map((change, k) =>
    change < -x.s[k] / 2 ? change : 0,
  );
  return backtrack(problem, predictions, x, slopes, step) ?? point;
}

/** Adds components along some triplets of −∇f. */
export function grow(
  problem: Problem,
  point: Point,
  triplets: Factored,
  curvature: Curvature,
  lambda: number,
): Point {
  const slopes = triplets.s.map((pull) => lambda - pull);
  const step = newtonStep(problem, triplets, slopes, curvature);
  const added = backtrack(problem, point.predictions, { ...triplets, s: step.map(() => 0) }, slopes, step);
  if (!added) return point;
  const [{ u, s, v }, fresh] = [point.x, added.x];
  const x = {
    u: joinColumns(u, fresh.u),
    s: Float64Array.from([...s, ...fresh.s]),
    v: joinColumns(v, fresh.v),
  };
  return { x, predictions: added.predictions };
}
