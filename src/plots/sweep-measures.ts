// What a sweep can measure, and how the runs of several seeds become one number.

import { finalErrorOf, fittedRateOf, lastOf, predictedRateOf, totalOf } from "../experiment/readings.ts";
import type { RunRecord } from "../experiment/record.ts";
import { STATUS_WORDS } from "../experiment/stopping.ts";
import { median } from "../linalg/vector.ts";

export interface Measure {
  readonly label: string;
  /** A sentence for the reader. */
  readonly meaning: string;
  readonly log?: boolean;
  readonly integer?: boolean;
  /** It is the cost of meeting the tolerance, so only a run that met it has one. */
  readonly isCost?: boolean;
  readonly needsOptimum?: boolean;
  /** Averaged over seeds, and not their median. */
  readonly isShare?: boolean;
  value(run: RunRecord): number | null | undefined;
}

/** A relative error below this counts as having found the truth. */
export const RECOVERED = 1e-2;

export const MEASURES = {
  iterations: {
    label: "iterations to the tolerance",
    meaning: "How many iterations a run took to meet the stopping rule.",
    log: true,
    isCost: true,
    value: (run) => totalOf(run, "k"),
  },
  svds: {
    label: "SVDs to the tolerance",
    meaning: "How many thresholds, projections and decompositions a run asked for, rejected trials included.",
    log: true,
    isCost: true,
    value: (run) => totalOf(run, "svds"),
  },
  passes: {
    label: "passes to the tolerance",
    meaning: "How many gradients a run took, in passes over the data.",
    log: true,
    isCost: true,
    value: (run) => totalOf(run, "passes"),
  },
  seconds: {
    label: "seconds to the tolerance",
    meaning:
      "Solver time to meet the stopping rule. Runs share the processor, so a factor of two may be noise.",
    log: true,
    isCost: true,
    value: (run) => totalOf(run, "seconds"),
  },
  error: {
    label: "final error (F − F*)/F*",
    meaning:
      "How far from the optimum a run ended. It tells most when runs stop after a fixed number of iterations.",
    log: true,
    needsOptimum: true,
    value: finalErrorOf,
  },
  rank: {
    label: "rank",
    meaning: "The rank of the last iterate.",
    integer: true,
    value: (run) => lastOf(run, "rank"),
  },
  rate: {
    label: "fitted rate",
    meaning:
      "The factor by which the distance to the optimum shrinks at each step, in the end. Smaller is quicker.",
    needsOptimum: true,
    value: (run) => fittedRateOf(run).rate,
  },
  test: {
    label: "test error",
    meaning: "The error on observations that the solver never saw.",
    value: (run) => lastOf(run, "testError"),
  },
  recovery: {
    label: "recovery error",
    meaning: "The distance from the last iterate to the true matrix, over the size of that matrix.",
    log: true,
    value: (run) => lastOf(run, "recoveryError"),
  },
  recovered: {
    label: "share recovered",
    meaning: `The share of seeds whose last iterate is within ${100 * RECOVERED}% of the true matrix.`,
    isShare: true,
    value: ({ recoveryError }) => recoveryError.slice(-1).map((error) => Number(error < RECOVERED))[0],
  },
} satisfies Record<string, Measure>;

export type MeasureName = keyof typeof MEASURES;

export const PREDICTED_RATE: Measure = {
  ...MEASURES.rate,
  label: "predicted rate",
  value: (run) => predictedRateOf(run).rate,
};

/** Why a run gives no value. */
export type Shortfall = "diverged" | "oscillates" | "failed" | "stopped short" | "repelled by the optimum";

function shortfallOf(run: RunRecord, measure: Measure): Shortfall | undefined {
  const { status, hadBudgetOnly } = run;
  // A prediction needs no finished run.
  if (status === "converged" || (measure === PREDICTED_RATE && Number.isFinite(measure.value(run))))
    return undefined;
  if (status === "diverged" || status === "failed") return status;
  if (status === "oscillating") return "oscillates";
  return !measure.isCost && (hadBudgetOnly || status === "stalled" || status === "too-narrow")
    ? undefined
    : "stopped short";
}

export interface Summary {
  /** NaN unless most of the runs have one. */
  readonly value: number;
  readonly low: number;
  readonly high: number;
  /** That of the first run that fell short, if any did. */
  readonly shortfall?: Shortfall;
  /** How those runs ended, in words. */
  readonly remark?: string;
}

/** Runs that fell short are counted, and never enter the value. */
export function summarise(runs: readonly RunRecord[], measure: Measure): Summary {
  const short = runs.filter((run) => shortfallOf(run, measure));
  const values = runs
    .filter((run) => !short.includes(run))
    .map((run) => measure.value(run) ?? Number.NaN)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const endings = [...new Set(short.map(({ status }) => status && STATUS_WORDS[status]))].join(" or ");
  const marks = short.length > 0 && {
    shortfall: shortfallOf(short[0], measure),
    remark: runs.length > 1 ? `${short.length} of ${runs.length} ${endings}` : endings,
  };
  const count = values.length;
  if (2 * count <= runs.length) return { value: Number.NaN, low: Number.NaN, high: Number.NaN, ...marks };
  const value = measure.isShare ? values.reduce((sum, each) => sum + each, 0) / count : median(values);
  return { value, low: values[0], high: values[count - 1], ...marks };
}

/** The place of the run that gave the summary's value, or of the nearest where that lies between two. */
export function runRead(runs: readonly RunRecord[], measure: Measure): number {
  const { value } = summarise(runs, measure);
  const misses = runs.map((run) =>
    shortfallOf(run, measure) ? Number.NaN : Math.abs((measure.value(run) ?? Number.NaN) - value),
  );
  const nearest = misses.indexOf(Math.min(...misses.filter(Number.isFinite)));
  // With no value, the run to look at is one that fell short.
  return nearest >= 0
    ? nearest
    : Math.max(
        0,
        runs.findIndex((run) => shortfallOf(run, measure)),
      );
}
