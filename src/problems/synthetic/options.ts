import * as z from "zod";
import type { Kind } from "../dataset.ts";
import { InputError } from "../input-error.ts";
import { LIMITS, requireWithin } from "../limits.ts";

const side = z.int().min(1).max(LIMITS.side);
const share = z.number().min(0).max(1);

export const syntheticSchema = z.strictObject({
  rows: side,
  cols: side,
  rank: z.int().min(1),
  /** Observations over unknown entries. Give at most one of theta, oversampling and observations. */
  theta: z.number().positive().optional(),
  /** Observations over the (rows + cols − rank) · rank degrees of freedom. */
  oversampling: z.number().positive().optional(),
  observations: z.int().min(1).optional(),
  /** The noise's standard deviation over the signal's. */
  noise: z.number().min(0).max(1e6).default(0),
  /** The share of training values moved by ten times the signal's size, or of labels flipped. */
  outliers: share.default(0),
  /** σ₁/σᵣ of the truth, spaced geometrically. Without it, the truth is a product of Gaussian factors. */
  condition: z.number().min(1).max(1e12).optional(),
  /** Between neighbouring features of a multi-task or regression problem. */
  correlation: z.number().min(0).max(0.9999).default(0),
  /** "wishart" is Hou et al.'s classification; "ratings" is a completion with long-tailed counts and half stars. */
  design: z.enum(["gaussian", "wishart", "ratings"]).default("gaussian"),
  /** The size of the held-out part over that of the training part. */
  test: share.default(0.2),
  /** Leaves the noise off the held-out part. */
  cleanTest: z.boolean().default(false),
  seed: z.int().default(1),
});

export type Synthetic = z.output<typeof syntheticSchema>;

const FIELD = "problem.data.synthetic";

function observationCount(kind: Kind, spec: Synthetic): number {
  const { rows, cols, rank, theta, oversampling, observations } = spec;
  const freedom = (rows + cols - rank) * rank;
  // The nudge keeps ⌊0.29 · 100⌋ from being 28.
  if (theta !== undefined)
    return Math.floor(theta * rows * cols * (1 + 1e-14)) / (spec.design === "wishart" ? 2 : 1);
  if (oversampling !== undefined) return Math.round(oversampling * freedom);
  return (
    observations ?? Math.min(5 * freedom, kind === "completion" ? rows * cols : Number.POSITIVE_INFINITY)
  );
}

function checkDesign(kind: Kind, spec: Synthetic): void {
  const { rows, cols, rank, design } = spec;
  if (rank > Math.min(rows, cols))
    throw new InputError(`${FIELD}.rank: ${rank} is too high for ${rows} × ${cols}`);
  if ([spec.theta, spec.oversampling, spec.observations].filter((given) => given !== undefined).length > 1) {
    throw new InputError(`${FIELD}: give only one of theta, oversampling and observations`);
  }
  if (design === "wishart" && (kind !== "classification" || rows !== cols)) {
    throw new InputError(`${FIELD}.design: "wishart" needs a square classification problem`);
  }
  if (design === "ratings" && kind !== "completion") {
    throw new InputError(`${FIELD}.design: "ratings" needs a completion problem`);
  }
}

/**
 * How many samples to draw: entries, matrices, or rows of features for each column of the unknown.
 * Refuses what cannot be generated, before anything is allocated.
 */
export function plannedSamples(kind: Kind, spec: Synthetic): { train: number; test: number } {
  checkDesign(kind, spec);
  const { rows, cols } = spec;
  const perColumn = kind === "multitask" || kind === "regression";
  const train = Math.max(1, Math.floor(observationCount(kind, spec) / (perColumn ? cols : 1)));
  let test = Math.ceil(spec.test * train);
  requireWithin(`${FIELD}: (rows + cols) × rank`, (rows + cols) * spec.rank, LIMITS.factorEntries);
  requireWithin(`${FIELD}: the number of observations`, train * (perColumn ? cols : 1), LIMITS.observations);
  if (kind === "completion") {
    const cells = spec.design === "ratings" ? Math.floor((rows * cols) / (2 + 2 * spec.test)) : rows * cols;
    const field = ["theta", "oversampling"].find((name) => name in spec) ?? "observations";
    requireWithin(`${FIELD}.${field}: the number of entries asked of ${rows} × ${cols}`, train, cells);
    test = Math.min(test, rows * cols - train);
  } else {
    const numbers = (train + test) * rows * (kind === "regression" ? 1 : cols);
    requireWithin(`${FIELD}: the size of the features`, Math.max(numbers, rows * cols), LIMITS.denseEntries);
  }
  return { train, test };
}
