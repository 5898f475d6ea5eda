import { largestEigenvalue } from "../../linalg/eigen.ts";
import type { Factored } from "../../linalg/factored.ts";
import type { LinearMap, LowRank } from "../../linalg/linear-map.ts";
import { add, frobenius, type Matrix } from "../../linalg/matrix.ts";
import { times, transposeTimes } from "../../linalg/products.ts";
import { combine, dot, norm } from "../../linalg/vector.ts";
import type { Point, Problem } from "../../problems/problem.ts";
import { gapForDualNorm } from "../../problems/regulariser.ts";

/** Multiplies a change of the predictions by ∇²h, in place. `damping` adds that share of h's largest curvature. */
export function curvatureAt(problem: Problem, predictions: Float64Array, damping = 0) {
  const extra = damping * problem.curvatureBound;
  // A constant curvature needs no array of the observations' length.
  const curvatures = problem.loss.isQuadratic ? undefined : problem.curvatures(predictions);
  const constant = problem.curvatureBound + extra;
  return (change: Float64Array): Float64Array => {
    if (!curvatures) return constant === 1 ? change : combine(constant, change, 0, change, change);
    for (let i = 0; i < change.length; i++) change[i] *= curvatures[i] + extra;
    return change;
  };
}

/** F around one point, in the terms that every fixed-rank geometry needs. S is ∇f(X), the dual variable. */
export class Expansion {
  readonly problem: Problem;
  readonly lambda: number;
  readonly point: Point;
  readonly x: Factored;
  readonly value: number;
  readonly slopes: Float64Array;
  readonly dual: LinearMap;
  /** S·V */
  readonly dualV: Matrix;
  /** Sᵀ·U */
  readonly dualU: Matrix;
  /** Uᵀ·S·V */
  readonly core: Matrix;
  /** The tangent part of S + λUVᵀ, in the Frobenius norm: 0 at a stationary point of this rank. */
  readonly residual: number;
  /** Changes of F below this may be rounding. */
  readonly noise: number;
  private weigh: ReturnType<typeof curvatureAt> | undefined;

  constructor(problem: Problem, lambda: number, point: Point) {
    const { x, predictions } = point;
    this.problem = problem;
    this.lambda = lambda;
    this.point = point;
    this.x = x;
    this.value = problem.objective(point, lambda);
    this.slopes = problem.slopes(predictions);
    this.dual = problem.operator.adjoint(this.slopes);
    this.dualV = this.dual.times(x.v);
    this.dualU = this.dual.transposeTimes(x.u);
    this.core = transposeTimes(x.u, this.dualV);
    this.residual = Math.hypot(
      frobenius(add(this.dualV, x.u, lambda)),
      frobenius(add(this.dualU, times(x.v, transposeTimes(x.v, this.dualU)), -1)),
    );
    this.noise = Number.EPSILON * (1000 * this.value + 30 * norm(this.slopes) * norm(predictions));
  }

  /** The same F around another point. */
  movedTo(point: Point): Expansion {
    return new Expansion(this.problem, this.lambda, point);
  }

  /** S*, the derivative of S along a change of X. */
  dualChange(change: LowRank): LinearMap {
    const { problem } = this;
    this.weigh ??= curvatureAt(problem, this.point.predictions);
    return problem.operator.adjoint(this.weigh(problem.operator.apply(change)));
  }

  /** The gap that ‖S·V‖op would give in place of ‖S‖op. */
  get gapAtLeast(): number {
    const dualNorm = Math.sqrt(largestEigenvalue(transposeTimes(this.dualV, this.dualV)));
    return gapForDualNorm(this.problem, this.value, this.slopes, this.lambda, dualNorm);
  }

  /** A bound on f's curvature along X itself. For a sparse completion it is far below L, and far more typical. */
  get typicalCurvature(): number {
    const { predictions } = this.point;
    const stretch = dot(predictions, predictions) / dot(this.x.s, this.x.s);
    return this.problem.curvatureBound * stretch || this.problem.lipschitz;
  }
}
