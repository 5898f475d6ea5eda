import * as z from "zod";
import { LIMITS } from "../limits.ts";

const side = z.int().min(1).max(LIMITS.side);
const share = z.number().min(0).max(1);

export const syntheticSchema = z.strictObject({
  rows: side.describe("Of the true matrix."),
  cols: side.describe("Of the true matrix."),
  rank: z.int().min(1).describe("Of the true matrix, a product of two Gaussian factors."),
  theta: z
    .number()
    .positive()
    .optional()
    .describe(
      "θ, the observations over rows · cols. Give at most one of theta, oversampling and observations; with none, the oversampling is 5.",
    ),
  oversampling: z
    .number()
    .positive()
    .optional()
    .describe("The observations over the (rows + cols − rank) · rank degrees of freedom."),
  observations: z.int().min(1).optional().describe("Their number."),
  noise: z.number().min(0).max(1e6).default(0).describe("The noise's standard deviation over the signal's."),
  outliers: share
    .default(0)
    .describe("The share of training values moved by ten times the signal's size, or of labels flipped."),
  condition: z
    .number()
    .min(1)
    .max(1e12)
    .optional()
    .describe("Gives the truth a geometric spectrum with this σ₁/σᵣ."),
  coherence: z
    .number()
    .min(-1)
    .max(1)
    .optional()
    .describe(
      "How unevenly the truth is spread over its rows. At 0, as when left out, its factors are Gaussian. At −1 their rows are of equal length. At 1 one component lies in the first row alone.",
    ),
  correlation: z
    .number()
    .min(0)
    .max(0.9999)
    .default(0)
    .describe("Between neighbouring features of a multi-task or regression problem."),
  design: z
    .enum(["gaussian", "wishart", "ratings"])
    .default("gaussian")
    .describe(
      "wishart is Hou et al.'s classification, with ⌊θn²⌋/2 samples and an indefinite truth of trace 0. ratings is a completion with long-tailed counts and half stars.",
    ),
  test: share.default(0.2).describe("The size of the held-out part over that of the training part."),
  cleanTest: z.boolean().default(false).describe("Leaves the noise off the held-out part."),
  seed: z.int().default(1).describe("Gives the same data on every machine."),
});

export type Synthetic = z.output<typeof syntheticSchema>;

/** Samples in each part: entries, matrices, or rows of features for each column of the unknown. */
export interface Counts {
  readonly train: number;
  readonly test: number;
}

export const FIELD = "problem.data.synthetic";
