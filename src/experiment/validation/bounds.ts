import { type CompletionData, type Dataset, hasEntries } from "../../problems/dataset.ts";
import { InputError } from "../../problems/input-error.ts";
import { lossOf } from "../../problems/losses/index.ts";
import type { Preparation } from "../preparation/prepare.ts";
import { columnValues, type Observed, observedColumns } from "./observed.ts";
import type { ValidationOptions } from "./options.ts";
import { grades, isSparse, ratingScale } from "./shape.ts";

/** On the predictions of each column of X. */
export interface Bounds {
  readonly lows: Float64Array;
  readonly highs: Float64Array;
  /** Those that were given or that the values' sign or scale shows, where they hold for every column. */
  readonly common: Pick<ValidationOptions, "atLeast" | "atMost">;
  /** Of a completion whose values are no labels. */
  readonly observed?: readonly Observed[];
  /** Whether a column of whole numbers gets only those. */
  readonly rounds?: boolean;
}

type Range = readonly [low: number, high: number];

const ANYTHING: Range = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
/** Fewer values than this could keep to a scale or a sign by chance. */
const ENOUGH_VALUES = 10;
/** The factor by which a fill may pass a positive column's values: less the more of them there are, within these. */
const BEYOND = { least: 1.25, most: 10, ofFew: 1000 };

/** Not simply the least and the greatest value: a gap in a growing series may well lie beyond both. */
function rangeOf(values: Float64Array, scale: readonly number[] | undefined, otherwise: Range): Range {
  if (values.length < ENOUGH_VALUES) return otherwise;
  if (scale) return [Math.min(...scale), Math.max(...scale)];
  if (values.every((value) => value >= 0)) return [Math.max(0, otherwise[0]), otherwise[1]];
  return values.every((value) => value <= 0) ? [otherwise[0], Math.min(0, otherwise[1])] : otherwise;
}

function shownRanges(data: CompletionData): (j: number) => Range {
  const scale = ratingScale(data.y);
  const overall = rangeOf(data.y, scale, ANYTHING);
  const isSample = isSparse(data);
  // That no one has yet given a film one star does not show that no one will.
  if (scale && isSample) return () => overall;
  const columns = columnValues(data);
  return (j) => rangeOf(columns[j], isSample ? undefined : grades(columns[j], 2), overall);
}

/** Undoing a logarithm can give anything, and a straight line through a skewed column gives 0. */
function plausibleRange({ count, least, greatest, leastSkewed }: Observed, isLogged = false): Range {
  if (!isLogged || least <= 0) return leastSkewed ? [leastSkewed / 2, ANYTHING[1]] : ANYTHING;
  const reach = Math.min(BEYOND.most, (greatest / least) ** (1 / Math.sqrt(count)));
  const factor = count < ENOUGH_VALUES ? BEYOND.ofFew : Math.max(BEYOND.least, reach);
  return [least / factor, greatest * factor];
}

export function boundsOf(data: Dataset, options: ValidationOptions): Bounds {
  const { atLeast, atMost, clip, loss = "squared" } = options;
  if (atLeast !== undefined && atMost !== undefined && atLeast > atMost)
    throw new InputError(`the lower bound on predictions, ${atLeast}, is above the upper one, ${atMost}`);
  const table = hasEntries(data) && !lossOf(loss).takesLabels ? data : undefined;
  const observed = table && observedColumns(table);
  const shown = clip && table ? shownRanges(table) : () => ANYTHING;
  const overruled = (low: number, high: number): Range => {
    const least = atLeast ?? Math.min(low, atMost ?? low);
    return [least, atMost ?? Math.max(high, least)];
  };
  const [lows, highs] = [new Float64Array(data.cols), new Float64Array(data.cols)];
  let [highest, lowest] = ANYTHING;
  for (let j = 0; j < data.cols; j++) {
    const [low, high] = shown(j);
    const [least, most] = clip && observed ? plausibleRange(observed[j], options.logarithms) : ANYTHING;
    [lows[j], highs[j]] = overruled(Math.max(low, least), Math.min(high, most));
    [lowest, highest] = [Math.min(lowest, low), Math.max(highest, high)];
  }
  const [from, to] = overruled(lowest, highest).map((end) => (Number.isFinite(end) ? end : undefined));
  return { lows, highs, common: { atLeast: from, atMost: to }, observed };
}

export const commonBounds = ({ common }: Bounds) => common;

/** From a fitted value of column j to a prediction: under the logistic loss, the probability of the label 1. */
export function responder({
  preparation,
  bounds: { lows, highs, observed, rounds },
}: {
  readonly preparation: Preparation;
  readonly bounds: Bounds;
}): (fitted: number, j: number) => number {
  const { takesLabels, prediction } = lossOf(preparation.loss);
  if (takesLabels) return prediction;
  return (fitted, j) =>
    rounds && observed?.[j].isWhole
      ? Math.min(Math.floor(highs[j]), Math.max(Math.ceil(lows[j]), Math.round(fitted)))
      : Math.min(highs[j], Math.max(lows[j], fitted));
}
