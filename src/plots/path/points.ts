// A path as the page keeps it.

import type { NamedSides } from "../../experiment/factors/sides.ts";
import type { ValidatedLambda } from "../../experiment/path/choice.ts";
import type { Freedom } from "../../experiment/path/freedom.ts";
import type { Knot } from "../../experiment/path/knots.ts";
import type { PathPoint } from "../../experiment/path/point.ts";
import type { Metric } from "../../experiment/validation/options.ts";
import type { LineStyle } from "../../solvers/method.ts";
import type { Backdrop } from "../pictures.ts";

/** What is known of a path before its first point. */
export interface Outline {
  readonly lambdas: readonly number[];
  readonly lambdaMax: number;
  /** The highest rank possible. */
  readonly side: number;
  readonly observations: number;
  /** What the trace norm takes off a singular value, for each unit of λ: about 1/L. */
  readonly shrinkage: number;
  readonly backdrop: Backdrop;
  /** Whether a completion has so few of its entries that its heatmaps would be blank. */
  readonly isSparse: boolean;
  /** The noise's standard deviation, where the data was generated with Gaussian noise alone. */
  readonly noise?: number;
  readonly truthSpectrum?: readonly number[];
}

/** In decibels, over all pixels and over those that were removed. */
export interface Psnr {
  readonly all: number;
  readonly removed: number;
}

/** Its factors keep their places and signs from the point before, so `x.s` need not decrease. */
export interface DrawnPoint extends PathPoint {
  /** Otherwise the factors hold only the rows that the page draws. */
  readonly isWhole: boolean;
  readonly psnr?: Psnr;
}

/** By decreasing λ. */
export type Points = readonly DrawnPoint[];

/** The same path, by a further solver. */
export interface OtherPath {
  readonly name: string;
  readonly style: LineStyle;
  readonly points: Points;
}

export interface RankPoint {
  readonly rank: number;
  readonly trainError: number;
  readonly testError?: number;
}

/** How the folds are scored. */
export interface Judging {
  readonly folds: number;
  readonly metric: Metric;
  /** Whether errors are counted in each column's standard deviations. */
  readonly inDeviations: boolean;
  /** The trivial prediction that a fit has to beat, and its error. */
  readonly baseline: { readonly label: string; readonly error?: number };
  /** What is done to the data, such as "centred by row and column biases". */
  readonly preparation: string;
}

export interface PathValidation extends Judging {
  readonly curve: readonly ValidatedLambda[];
  readonly isDone: boolean;
  /** Which of the two curves chooses λ and fills the table. */
  readonly isUnshrunk: boolean;
}

/** All that is known of a path so far. The lists of facts follow `main`, and may be shorter. */
export interface TracedPath {
  readonly outline?: Outline;
  readonly main: Points;
  /** The same solver, by the rival strategy. */
  readonly rival: Points;
  readonly others: readonly OtherPath[];
  /** Of a method that takes no λ. */
  readonly ranks: readonly RankPoint[];
  readonly validation?: PathValidation;
  /** The leading singular values of ∇f outside each point's factors. */
  readonly spectra: readonly (readonly number[])[];
  /** Undefined unless they have been found exactly. */
  readonly knots?: readonly Knot[];
  readonly freedoms: readonly Freedom[];
  readonly sides?: NamedSides;
}

/** The first of those with the least finite cost. */
export function cheapest(
  points: Points,
  cost: (point: DrawnPoint) => number | undefined,
): DrawnPoint | undefined {
  let [best, least]: [DrawnPoint | undefined, number] = [undefined, Number.POSITIVE_INFINITY];
  for (const point of points) {
    const value = cost(point) ?? Number.NaN;
    if (value < least) [best, least] = [point, value];
  }
  return best;
}

export const bestPoint = (points: Points) => cheapest(points, (point) => point.testError);
