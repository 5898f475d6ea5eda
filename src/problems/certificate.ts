import { scoped } from "../kernels/scope.ts";
import { qr } from "../linalg/qr.ts";
import { normOnSubspace, spectralNorm } from "../linalg/spectral-norm.ts";
import { restrict } from "./compact.ts";
import type { Point, Problem } from "./problem.ts";
import { asRegulariser, type Regulariser } from "./regulariser.ts";

export interface Certificate {
  /** At least F(X) − F*, or in a ball f(X) − f*. */
  readonly gap: number;
  /** σ₁ of ∇f(X). At an optimum it is at most λ, and in a ball it is the λ with the same optimum. */
  readonly dualNorm: number;
}

/** `normOf` measures ∇f(X), given X's right singular vectors. */
function certifyBy(
  normOf: typeof normOnSubspace,
  problem: Problem,
  point: Point,
  given: Regulariser | number,
): Certificate {
  const { compact } = problem;
  const regulariser = asRegulariser(given);
  const { x, predictions } = point;
  return scoped(() => {
    const slopes = problem.slopes(predictions);
    const v = compact ? qr(restrict(x, compact).v).q : x.v;
    const dualNorm = normOf((compact?.problem ?? problem).operator.adjoint(slopes), v);
    return { gap: regulariser.gap(problem, point, slopes, dualNorm), dualNorm };
  });
}

export function certify(problem: Problem, point: Point, regulariser: Regulariser | number): Certificate {
  // Every run starts at X = 0, where the norm is λmax, which is known or soon wanted.
  const normOf = point.x.s.length === 0 ? () => problem.lambdaMax : spectralNorm;
  return certifyBy(normOf, problem, point, regulariser);
}

/** A cheap estimate from the iterate's own subspace. It certifies nothing: it tells when `certify` is worth its cost. */
export function optimisticGap(problem: Problem, point: Point, regulariser: Regulariser | number): number {
  return certifyBy(normOnSubspace, problem, point, regulariser).gap;
}
