import { scoped } from "../../kernels/scope.ts";
import { compress } from "../../linalg/compress.ts";
import type { Factored } from "../../linalg/factored.ts";
import { scaleColumns } from "../../linalg/matrix.ts";
import { combine, dot } from "../../linalg/vector.ts";
import type { Curvature } from "../../problems/kinds/curvature.ts";
import type { Point, Problem } from "../../problems/problem.ts";
import { FactorSpace } from "./factor-space.ts";
import { lineSearch } from "./line-search.ts";
import { preconditioner } from "./preconditioner.ts";

export interface DescentRule {
  readonly maxSteps: number;
  /** Stop once the scaled gradient has shrunk by this factor. */
  readonly reduction: number;
  /** A step that gains no more than this is lost in rounding. */
  readonly noise: number;
  /** Single precision will do for the steps. Each round starts from exact predictions, so no error is carried on. */
  readonly isRough: boolean;
}

export interface Descent {
  readonly x: Factored;
  readonly steps: number;
  readonly decrease: number;
}

/**
 * Preconditioned nonlinear conjugate gradients on f(LRᵀ) + λ(‖L‖² + ‖R‖²)/2, which is smooth, is at least
 * F(LRᵀ), and equals it when the factors are balanced.
 */
export function descend(
  problem: Problem,
  { x, predictions }: Point,
  curvature: Curvature,
  lambda: number,
  { maxSteps, reduction, noise, isRough }: DescentRule,
): Descent {
  const rank = x.s.length;
  if (rank === 0) return { x, steps: 0, decrease: 0 };
  const space = new FactorSpace(problem, rank, predictions, isRough);
  const roots = x.s.map(Math.sqrt);
  scoped(() => space.factors.left.data.set(scaleColumns(x.u, roots).data));
  scoped(() => space.factors.right.data.set(scaleColumns(x.v, roots).data));
  const search = lineSearch(problem, space, predictions);
  const precondition = preconditioner(curvature, space, lambda, isRough);
  const [factors, gradient, scaled, direction] = [
    space.factors,
    space.gradient,
    space.scaledGradient,
    space.direction,
  ].map(({ all }) => all);

  let [steps, decrease, target, previous] = [0, 0, 0, Number.POSITIVE_INFINITY];
  while (steps < maxSteps) {
    space.differentiate();
    combine(1, gradient, lambda, factors, gradient);
    const overlap = dot(gradient, scaled);
    scoped(precondition);
    const residual = dot(gradient, scaled);
    if (!(residual > target)) break;
    if (steps++ === 0) target = residual * reduction ** 2;
    // Polak and Ribière's weight, dropped if the direction would not point downhill.
    const slopeOfLast = dot(gradient, direction);
    let beta = Math.max(0, (residual - overlap) / previous);
    if (!(beta * slopeOfLast < residual / 2)) beta = 0;
    previous = residual;
    combine(beta, direction, -1, scaled, direction);
    space.traceCurve();
    const bend = (lambda * dot(direction, direction)) / 2;
    const stride = scoped(() => search(beta * slopeOfLast - residual, bend));
    combine(1, factors, stride.length, direction, factors);
    decrease += stride.decrease;
    if (!(stride.decrease > noise)) break;
  }
  return { x: compress(space.factors), steps, decrease };
}
