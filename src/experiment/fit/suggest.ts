import type { Matrix } from "../../linalg/matrix.ts";
import type { CompletionData, Dataset } from "../../problems/dataset.ts";
import type { LossName } from "../../problems/losses.ts";
import type { FitOptions } from "./options.ts";
import { columnMoments } from "./preparation.ts";

/** Half stars from 0 to 10, or whole points from 0 to 20. */
const MOST_GRADES = 21;
/** Fewer values than this could keep to a scale or a sign by chance. */
const ENOUGH_VALUES = 50;
/** Columns whose spreads differ by more than this are taken to be in different units. */
const MIXED_UNITS = 10;

/** The distinct values, if they are as few as a rating scale's. */
function grades(y: Float64Array): number[] | undefined {
  const seen = new Set<number>();
  for (let e = 0; e < y.length; e++) if (seen.add(y[e]).size > MOST_GRADES) return undefined;
  return y.length >= ENOUGH_VALUES ? [...seen] : undefined;
}

function differWidely(spreads: Float64Array): boolean {
  const sorted = spreads.toSorted();
  // Among many columns, a few are small by chance.
  return sorted.length > 1 && sorted[sorted.length - 1] > MIXED_UNITS * sorted[Math.floor(sorted.length / 5)];
}

function hasMixedUnits(data: CompletionData): boolean {
  // A column's spread means little until it has several values.
  if (data.y.length < 4 * data.cols) return false;
  return differWidely(columnMoments(data).scales.filter((scale) => scale !== 1));
}

/** Compares the features' ranges. Standardising pixels or word counts would only blow up the rare ones. */
function hasMixedFeatures({ rows, cols, data }: Matrix): boolean {
  const [lows, highs] = [data.slice(0, cols), data.slice(0, cols)];
  for (let i = 1; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      lows[j] = Math.min(lows[j], data[i * cols + j]);
      highs[j] = Math.max(highs[j], data[i * cols + j]);
    }
  }
  return differWidely(highs.map((high, j) => high - lows[j]).filter((range) => range > 0));
}

/** What to do with data that nobody has said anything about. */
export function suggestFit({ train }: { readonly train: Dataset }, loss: LossName = "squared"): FitOptions {
  if (train.kind !== "completion") return { loss, intercept: true, standardise: hasMixedFeatures(train.x) };
  if (loss === "logistic") return { loss, centre: "biases" };
  const scale = grades(train.y);
  if (scale) return { loss, centre: "biases", atLeast: Math.min(...scale), atMost: Math.max(...scale) };
  const floor = train.y.length >= ENOUGH_VALUES && train.y.every((value) => value >= 0) ? { atLeast: 0 } : {};
  return hasMixedUnits(train) ? { loss, standardise: true, ...floor } : { loss, centre: "biases", ...floor };
}
