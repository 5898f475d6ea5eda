import { leadingPair, type SingularPair } from "../../linalg/lanczos.ts";
import { deflated } from "../../linalg/linear-map.ts";
import { pickColumns } from "../../linalg/matrix.ts";
import type { Random } from "../../linalg/random.ts";
import { combine, dot } from "../../linalg/vector.ts";
import { decomposing } from "../../linalg/work.ts";
import { curvatureAt, type Expansion } from "./expansion.ts";
import { SMALLEST_SHARE } from "./quotient.ts";
import { addRankOne, predictionsOf } from "./rank-one.ts";
import { entry } from "./tangent.ts";

/**
 * The leading pair of (I − UUᵀ)·S·(I − VVᵀ). At a stationary point that is not optimal it is S's own, but
 * after an inexact solve S's own may lie in the current subspaces.
 */
export function normalPair({ dual, x }: Expansion, random: Random, tolerance: number): SingularPair {
  return decomposing(() => leadingPair(deflated(dual, x.u, x.v), random, { tolerance }));
}

/** X − β·uvᵀ of Proposition 4.1, with Armijo's β. Undefined if the new component would be lost in rounding. */
export function increaseRank(at: Expansion, pair: SingularPair): Expansion | undefined {
  const { problem, lambda, point, x } = at;
  const excess = pair.value - lambda;
  const change = predictionsOf(problem, pair);
  // The paper starts from L. The curvature along uvᵀ is smaller by about the share of entries observed.
  const curvature = dot(change, curvatureAt(problem, point.predictions, 1e-3)(change.slice()));
  const safe = excess / (problem.curvatureBound * dot(change, change));
  let beta = excess / curvature;
  const excessAt = (length: number) =>
    problem.excess(combine(1, point.predictions, -length, change), point.predictions);
  while (beta > safe && excessAt(beta) > 0.75 * beta * excess) beta /= 2;
  if (!Number.isFinite(beta) || beta <= 4 * SMALLEST_SHARE * (x.s[0] ?? 0)) return undefined;
  const grown = addRankOne(x, -beta, pair);
  return grown.s.length > x.s.length ? at.movedTo(problem.at(grown)) : undefined;
}

/** Removes components whose best length is 0, which the exponential retraction would approach for ever. */
export function dropFading(at: Expansion): Expansion {
  const { problem, lambda, core, x } = at;
  const curvature = at.typicalCurvature;
  const kept = Array.from(x.s.keys()).filter((j) => entry(core, j, j) + lambda < curvature * x.s[j]);
  if (kept.length === x.s.length) return at;
  const point = problem.at({
    u: pickColumns(x.u, kept),
    s: Float64Array.from(kept, (j) => x.s[j]),
    v: pickColumns(x.v, kept),
  });
  return problem.objective(point, lambda) <= at.value + at.noise ? at.movedTo(point) : at;
}
