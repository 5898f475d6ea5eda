import { compress } from "../linalg/compress.ts";
import { asLowRank, type Factored, sumLowRank, transposeFactored } from "../linalg/factored.ts";
import type { KnownOptimum } from "./record.ts";
import type { Run } from "./run.ts";

/** The optimum that error curves are measured against. */
export interface Reference extends KnownOptimum {
  readonly x: Factored;
  /** For the optimum in a ball, the λ that has the same one: σ₁(∇f). */
  readonly equivalentLambda?: number;
}

/** Solves as far as rounding or its time allows. Read its run with `referenceOf`. */
export const REFERENCE_SOLVER = { method: "auto", stop: { relativeGap: 1e-13, maxSeconds: 60 } } as const;

/**
 * Symmetric samples do not see X − Xᵀ, and near an indefinite optimum nor does ‖X‖*, so the optimum is not
 * unique. Its symmetric part is no worse, by convexity, and is the one that gradient steps from 0 approach.
 */
function symmetricPart(x: Factored): Factored {
  return compress(sumLowRank(asLowRank(x, 0.5), asLowRank(transposeFactored(x), 0.5)));
}

/** Of a run in a ball. It is only as accurate as the iterate, and 0 once it is lost in rounding. */
export function equivalentLambda(run: Run): number | undefined {
  const dualNorm = run.radius && run.certificate()?.dualNorm;
  return dualNorm && dualNorm < 1e-9 * run.instance.problem.lambdaMax ? 0 : dualNorm;
}

/** Valid at any stage of the run: an earlier one only has a higher floor. */
export function referenceOf(run: Run): Reference {
  const { objective } = run.last;
  const gap = run.certificate()?.gap ?? Number.POSITIVE_INFINITY;
  const { kind, data } = run.instance.problem;
  const x = kind.isBlindToSkew?.(data) ? symmetricPart(run.iterate.x) : run.iterate.x;
  return {
    x,
    objective,
    accuracy: Math.max(gap, 1e-14 * Math.abs(objective)),
    equivalentLambda: equivalentLambda(run),
  };
}
