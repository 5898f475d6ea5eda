// The trivial prediction that a fit has to beat: its own preparation with X = 0, and at least a mean.

import { type Preparation, prepareFor } from "../experiment/preparation/prepare.ts";
import type { Fold } from "../experiment/validation/folds.ts";
import { type Scored, type Scoring, scorer } from "../experiment/validation/score.ts";
import { zeroFactored } from "../linalg/factored.ts";
import { type Dataset, hasEntries } from "../problems/dataset.ts";
import { kindOf } from "../problems/kinds/index.ts";
import type { FitOptions, Metric } from "./options.ts";

export function baselineLabel(data: Dataset, options: FitOptions, metric: Metric): string {
  const { centre, standardise, logarithms, groups } = options;
  if (groups && hasEntries(data) && data.groups) return "the groups' effects alone";
  if (centre === "biases") return "biases alone";
  const mean = logarithms ? "the geometric mean" : "the mean";
  const [one, many] =
    metric === "accuracy" ? ["the commonest class", "the commonest classes"] : [mean, `${mean}s`];
  if (hasEntries(data)) return centre === "columns" || standardise ? `${many} of the columns` : one;
  return kindOf(data).hasMatrixSamples || metric === "accuracy" ? one : `${many} of the tasks`;
}

/** How a preparation predicts by itself. */
export function scoreAtZero(held: Dataset, preparation: Preparation, scoring: Scoring): Scored {
  return scorer(held, preparation, scoring)(zeroFactored(held.rows, held.cols));
}

export function baselineScore(
  { train, held }: Fold,
  own: Preparation,
  options: FitOptions,
  scoring: Scoring,
): number {
  const least = hasEntries(train) ? ({ centre: "mean" } as const) : { intercept: true };
  const preparation =
    options.centre || options.intercept ? own : prepareFor(train, own.loss, { ...options, ...least });
  return scoreAtZero(held, preparation, scoring).score;
}
