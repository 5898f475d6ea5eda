import { normOnSubspace, spectralNorm } from "../linalg/spectral-norm.ts";
import type { Point, Problem } from "./problem.ts";

export interface Certificate {
  /** At least F(X) − F*. */
  readonly gap: number;
  /** σ₁ of ∇f(X). At an optimum it is at most λ. */
  readonly dualNorm: number;
}

/** The gap of the dual point ∇h(z), shrunk as if its image under A* had this norm. */
export function gapForDualNorm(
  problem: Problem,
  objective: number,
  slopes: Float64Array,
  lambda: number,
  dualNorm: number,
): number {
  return Math.max(0, objective + problem.conjugate(slopes, dualNorm > lambda ? lambda / dualNorm : 1));
}

export function certify(problem: Problem, point: Point, lambda: number): Certificate {
  const slopes = problem.slopes(point.predictions);
  const dualNorm = spectralNorm(problem.operator.adjoint(slopes), point.x.v);
  return {
    gap: gapForDualNorm(problem, problem.objective(point, lambda), slopes, lambda, dualNorm),
    dualNorm,
  };
}

/** A cheap estimate from the iterate's own subspace. It certifies nothing: it tells when `certify` is worth its cost. */
export function optimisticGap(problem: Problem, point: Point, lambda: number): number {
  const slopes = problem.slopes(point.predictions);
  const dualNorm = normOnSubspace(problem.operator.adjoint(slopes), point.x.v);
  return gapForDualNorm(problem, problem.objective(point, lambda), slopes, lambda, dualNorm);
}
