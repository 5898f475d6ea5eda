import { permute, transposePattern } from "../../linalg/sparse.ts";
import { type CompletionData, type Dataset, hasEntries } from "../../problems/dataset.ts";
import { InputError } from "../../problems/input-error.ts";
import { lossOf } from "../../problems/losses/index.ts";
import type { Preparation } from "../preparation/prepare.ts";
import type { ValidationOptions } from "./options.ts";
import { grades, isSparse, ratingScale } from "./shape.ts";

/** On the predictions of each column of X. */
export interface Bounds {
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

type Range = readonly [low: number, high: number];

const ANYTHING: Range = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
/** Fewer values than this could keep to a scale or a sign by chance. */
const ENOUGH_VALUES = 10;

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
  const { pattern, order } = transposePattern(data.pattern);
  const byColumn = permute(data.y, order);
  return (j) => {
    const values = byColumn.subarray(pattern.starts[j], pattern.starts[j + 1]);
    return rangeOf(values, isSample ? undefined : grades(values, 2), overall);
  };
}

export function boundsOf(
  data: Dataset,
  { atLeast, atMost, clip, loss = "squared" }: ValidationOptions,
): Bounds {
  if (atLeast !== undefined && atMost !== undefined && atLeast > atMost)
    throw new InputError(`the lower bound on predictions, ${atLeast}, is above the upper one, ${atMost}`);
  const shown = clip && hasEntries(data) && !lossOf(loss).takesLabels ? shownRanges(data) : () => ANYTHING;
  const [lows, highs] = [new Float64Array(data.cols), new Float64Array(data.cols)];
  for (let j = 0; j < data.cols; j++) {
    const [low, high] = shown(j);
    lows[j] = atLeast ?? Math.min(low, atMost ?? low);
    highs[j] = atMost ?? Math.max(high, lows[j]);
  }
  return { lows, highs };
}

/** The bounds that hold for every column, where there are any. */
export function commonBounds({ lows, highs }: Bounds): Pick<ValidationOptions, "atLeast" | "atMost"> {
  const finite = (value: number) => (Number.isFinite(value) ? value : undefined);
  return {
    atLeast: finite(lows.reduce((a, b) => Math.min(a, b))),
    atMost: finite(highs.reduce((a, b) => Math.max(a, b))),
  };
}

/** From a fitted value of column j to a prediction: under the logistic loss, the probability of the label 1. */
export function responder({
  preparation,
  bounds: { lows, highs },
}: {
  readonly preparation: Preparation;
  readonly bounds: Bounds;
}): (fitted: number, j: number) => number {
  const { takesLabels, prediction } = lossOf(preparation.loss);
  return takesLabels ? prediction : (fitted, j) => Math.min(highs[j], Math.max(lows[j], fitted));
}
