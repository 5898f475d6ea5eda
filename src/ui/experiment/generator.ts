// Edits of a generated problem that leave it valid.
import type { ProblemSpec } from "../../experiment/problem-schema.ts";
import type { Kind } from "../../problems/dataset.ts";
import { plannedSamples, type Synthetic } from "../../problems/synthetic/options.ts";

export const SAMPLINGS = ["theta", "oversampling", "observations"] as const;
export type Sampling = (typeof SAMPLINGS)[number];

/** A size that suits one kind can be far too large for another: a classification holds a matrix for each sample. */
const USUAL_SIZES: Record<Kind, Pick<Synthetic, "rows" | "cols" | "rank" | "theta">> = {
  completion: { rows: 100, cols: 100, rank: 3, theta: 0.3 },
  multitask: { rows: 40, cols: 30, rank: 3, theta: 0.6 },
  classification: { rows: 20, cols: 20, rank: 2, theta: 1.5 },
  regression: { rows: 40, cols: 30, rank: 3, theta: 2 },
};

export function syntheticOf({ data }: ProblemSpec): Synthetic | undefined {
  return "synthetic" in data ? data.synthetic : undefined;
}

function withoutSampling({ theta: _t, oversampling: _o, observations: _n, ...rest }: Synthetic): Synthetic {
  return rest;
}

export function forKind(kind: Kind, spec: Synthetic): Synthetic {
  return { ...withoutSampling(spec), ...USUAL_SIZES[kind], design: "gaussian" };
}

export function samplingOf(spec: Synthetic): Sampling {
  return SAMPLINGS.find((name) => spec[name] !== undefined) ?? "oversampling";
}

/** The amount of data in each of the ways to state it. */
export function amountOf(kind: Kind, spec: Synthetic, sampling: Sampling): number {
  const { rows, cols, rank, design } = spec;
  const count = plannedSamples(kind, spec).train * (kind === "multitask" || kind === "regression" ? cols : 1);
  const ratio =
    sampling === "theta"
      ? count / (rows * cols * (design === "wishart" ? 0.5 : 1))
      : count / ((rows + cols - rank) * rank);
  return spec[sampling] ?? (sampling === "observations" ? count : Number(ratio.toPrecision(3)));
}

export function withSampling(spec: Synthetic, sampling: Sampling, amount: number): Synthetic {
  return { ...withoutSampling(spec), [sampling]: amount };
}

/** The rank gives way to a smaller size, and Wishart samples stay square. */
export function edited(spec: Synthetic, patch: Partial<Synthetic>): Synthetic {
  const next = { ...spec, ...patch };
  const side = patch.cols ?? next.rows;
  const { rows, cols } = next.design === "wishart" ? { rows: side, cols: side } : next;
  return { ...next, rows, cols, rank: Math.min(next.rank, rows, cols) };
}
