import { asLowRank, type Factored } from "../../linalg/factored.ts";
import { addInto, sum } from "../../linalg/vector.ts";
import { type Dataset, hasEntries } from "../../problems/dataset.ts";
import { InputError } from "../../problems/input-error.ts";
import { columnGroups, kindOf, operatorOf } from "../../problems/kinds/index.ts";
import type { Grouping } from "../../problems/kinds/kind.ts";
import { lossOf } from "../../problems/losses/index.ts";
import { totals } from "../preparation/effects.ts";
import { columnMoments } from "../preparation/moments.ts";
import {
  type CellPreparation,
  offsetsOf,
  type Preparation,
  prepare,
  restore,
} from "../preparation/prepare.ts";
import { type Bounds, boundsOf, responder } from "./bounds.ts";
import type { Metric, ValidationOptions } from "./options.ts";

export interface Scoring {
  readonly metric: Metric;
  readonly bounds: Bounds;
  /** What each column's errors are divided by, so that mixed units count alike. */
  readonly units?: Float64Array;
  /** Whether a skewed column's errors are ratios, so that its few large values do not decide. */
  readonly inLogarithms?: boolean;
}

export interface Score {
  /** The metric. */
  readonly score: number;
  /** The mean loss, which moves smoothly where accuracy moves in steps. */
  readonly loss: number;
}

export interface Scored extends Score {
  /** For each observation, in its column's own units. Under accuracy, 1 for a wrong label. */
  readonly errors: Float64Array;
}

/** A metric is a function of the mean of one cost for each error. */
export const METRICS: Record<Metric, { cost(error: number): number; ofMean(cost: number): number }> = {
  rmse: { cost: (error) => error * error, ofMean: Math.sqrt },
  mae: { cost: Math.abs, ofMean: (cost) => cost },
  accuracy: { cost: Math.abs, ofMean: (cost) => 1 - cost },
};

export function chooseMetric({ y }: Dataset, { metric, loss = "squared" }: ValidationOptions): Metric {
  const stray = y.find((value) => Math.abs(value) !== 1);
  if (metric === "accuracy" && stray !== undefined)
    throw new InputError(
      `metric: accuracy needs classes, but the data holds ${stray}; use the logistic loss or the role label`,
    );
  return (
    metric ?? (lossOf(loss).takesLabels || (stray === undefined && y.includes(-1)) ? "accuracy" : "rmse")
  );
}

/** Once columns are rescaled one by one, their errors are counted in their standard deviations. */
export function scoringOf(data: Dataset, options: ValidationOptions): Scoring {
  const units =
    (options.standardise || options.logarithms) && hasEntries(data) ? columnMoments(data).scales : undefined;
  return {
    metric: chooseMetric(data, options),
    bounds: boundsOf(data, options),
    units,
    inLogarithms: options.logarithms,
  };
}

/** Errors in units that weigh the columns alike. Ratios need the true `values`. */
function weighed(
  errors: Float64Array,
  columns: Int32Array,
  { units, bounds, inLogarithms }: Scoring,
  values?: Float64Array,
): Float64Array {
  if (!units) return errors;
  return errors.map((error, e) => {
    const column = inLogarithms && values ? bounds.observed?.[columns[e]] : undefined;
    if (!column?.logSpread || !values || values[e] <= 0) return error / units[columns[e]];
    return Math.log(Math.max(values[e] + error, column.least / 10) / values[e]) / column.logSpread;
  });
}

/** The metric's cost of each error. `columns` holds the column of each. */
export function costsOf(
  errors: Float64Array,
  columns: Int32Array,
  scoring: Scoring,
  values?: Float64Array,
): Float64Array {
  const { cost } = METRICS[scoring.metric];
  const costs = (scoring.metric === "accuracy" ? errors : weighed(errors, columns, scoring, values)).slice();
  for (let e = 0; e < costs.length; e++) costs[e] = cost(costs[e]);
  return costs;
}

/** For each group, whether `costs` are lower than `others` by more than so many standard errors of the difference. */
export function areClearlyLower(
  groups: Grouping,
  costs: Float64Array,
  others: Float64Array,
  standardErrors = 1,
): boolean[] {
  const gains = others.map((other, e) => other - costs[e]);
  const [counts, sums] = [totals(groups), totals(groups, gains)];
  const squares = totals(
    groups,
    gains.map((gain, e) => (gain - sums[groups.of[e]] / counts[groups.of[e]]) ** 2),
  );
  return Array.from(
    sums,
    (total, g) => total > standardErrors * Math.sqrt((squares[g] * counts[g]) / (counts[g] - 1)),
  );
}

/** Whether the tasks are the classes of one label, so that each sample is in exactly one. */
function isOneOfMany(data: Dataset): boolean {
  const { cols, y } = data;
  if (!kindOf(data).sharesSamples || cols < 3) return false;
  for (let at = 0; at < y.length; at += cols)
    if (y.subarray(at, at + cols).filter((label) => label === 1).length !== 1) return false;
  return true;
}

function likeliestClassAccuracy(fitted: Float64Array, { y, cols }: Dataset): number {
  let right = 0;
  for (let at = 0; at < y.length; at += cols) {
    const own = fitted.subarray(at, at + cols);
    right += Number(y[at + own.indexOf(Math.max(...own))] === 1);
  }
  return (right * cols) / y.length;
}

function restoreAll(preparation: CellPreparation, columns: Int32Array, fitted: Float64Array): void {
  for (let e = 0; e < fitted.length; e++) fitted[e] = restore(preparation, columns[e], fitted[e]);
}

function missesOf(
  respond: ReturnType<typeof responder>,
  fitted: Float64Array,
  columns: Int32Array,
  targets: Float64Array,
): Float64Array {
  const misses = new Float64Array(fitted.length);
  for (let e = 0; e < misses.length; e++) misses[e] = respond(fitted[e], columns[e]) - targets[e];
  return misses;
}

/** Scores any X against held-out data, in that data's own units. */
export function scorer(held: Dataset, preparation: Preparation, scoring: Scoring): (x: Factored) => Scored {
  const { metric, bounds } = scoring;
  const { y } = held;
  const operator = operatorOf(hasEntries(held) ? held : prepare(held, preparation));
  const [offsets, columns] = [offsetsOf(held, preparation), columnGroups(held).of];
  const hasOneClass = metric === "accuracy" && isOneOfMany(held);
  const respond = responder({ preparation, bounds });
  const loss = lossOf(preparation.loss, preparation.delta);
  const targets = loss.takesLabels ? y.map((label) => (label + 1) / 2) : y;
  return (x) => {
    const fitted = operator.apply(asLowRank(x));
    if (offsets) addInto(fitted, 1, offsets);
    if (preparation.of === "cells") restoreAll(preparation, columns, fitted);
    const misses = missesOf(respond, fitted, columns, targets);
    const total = loss.takesLabels
      ? loss.value(fitted, y)
      : loss.value(weighed(misses, columns, scoring, y), new Float64Array(y.length));
    // A fitted value of exactly 0 is a coin toss.
    const errors =
      metric === "accuracy" ? fitted.map((value, e) => (1 - Math.sign(value * y[e])) / 2) : misses;
    const score = hasOneClass
      ? likeliestClassAccuracy(fitted, held)
      : METRICS[metric].ofMean(sum(costsOf(errors, columns, scoring, y)) / y.length);
    return { score, loss: total / y.length, errors };
  };
}
