import { compress } from "../linalg/compress.ts";
import { asLowRank, type Factored, sumLowRank, transposeFactored } from "../linalg/factored.ts";
import type { KnownOptimum } from "./record.ts";
import type { Run } from "./run.ts";

/** The optimum that error curves are measured against. */
export interface Reference extends KnownOptimum {
  readonly x: Factored;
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

/** Valid at any stage of the run: an earlier one only has a higher floor. */
export function referenceOf(run: Run): Reference {
  const { objective } = run.last;
  const gap = run.certificate()?.gap ?? Number.POSITIVE_INFINITY;
  const { kind, data } = run.instance.problem;
  const x = kind.isBlindToSkew?.(data) ? symmetricPart(run.iterate.x) : run.iterate.x;
  return { x, objective, accuracy: Math.max(gap, 1e-14 * Math.abs(objective)) };
}
