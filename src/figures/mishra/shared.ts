import type { ProblemInput } from "../../experiment/problem-schema.ts";
import type { SolverInput } from "../../solvers/registry.ts";
import { logAxis } from "../drawing.ts";
import { type Effort, inTimeAndWork, isAboveOne } from "../effort.ts";
import type { Racer } from "../job.ts";
import { factors, firstAtMost } from "../numbers.ts";

/** The paper's method, which stays at each rank until F changes by less than 1e-10. */
export const DESCENT_RESTART = {
  method: "trust-region",
  label: "Descent-restart + TR",
  innerTolerance: 1e-10,
  precondition: "never",
} as const satisfies SolverInput;

/** As in the paper's comparisons. */
export const SOFT_IMPUTE = { method: "soft-impute", maxRank: 20 } as const satisfies SolverInput;
export const FPCA = { method: "fpca", refine: false } as const satisfies SolverInput;

export const CERTIFIED = { relativeGap: 1e-5, maxIterations: 500 };
/** In a race it keeps its own stopping rule. */
export const CERTIFIED_DESCENT = { ...DESCENT_RESTART, stop: CERTIFIED } as const satisfies SolverInput;
/** The section of all the experiments on completion. */
export const SECTION = "§6.2";
export const TRAINING_ERROR = logAxis("Training error");

interface Matrix {
  readonly rows: number;
  readonly cols?: number;
  readonly rank: number;
  readonly theta?: number;
  readonly oversampling?: number;
}

/** Problem (6.1): a product of Gaussian factors, and a squared loss with no factor ½. */
export function completion(matrix: Matrix, seed: number): ProblemInput {
  return {
    kind: "completion",
    scale: 2,
    data: { synthetic: { cols: matrix.rows, ...matrix, test: 0, seed } },
  };
}

/** The matrix of Examples 1 and 2. */
export const EXAMPLE: Matrix = { rows: 100, rank: 10, theta: 0.8 };

export function relativeGaps({ gap, objective }: Racer): number[] {
  return gap.map((value, k) => value / objective[k]);
}

/** Infinite if the training error never falls so far. */
export function effortToLoss(trace: Racer, level: number, effort: Effort): number {
  return trace[effort][firstAtMost(trace.loss, level)] ?? Number.POSITIVE_INFINITY;
}

/** For a claim that, to this training error, the first takes more or less than so many times the second's time. */
export function raceToLoss(pair: readonly Racer[], level: number, side: "more" | "less", times = 1) {
  const efforts = (effort: Effort) => pair.map((trace) => effortToLoss(trace, level, effort));
  const ratio = (effort: Effort) => efforts(effort)[0] / efforts(effort)[1];
  return {
    ...inTimeAndWork((effort, noun) => `${factors(ratio(effort))} ${pair[1].label}'s ${noun}`),
    ...isAboveOne(
      (effort) => (ratio(effort) / times) ** (side === "more" ? 1 : -1),
      Math.min(...efforts("seconds")),
    ),
  };
}
