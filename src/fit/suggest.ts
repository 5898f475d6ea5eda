// The preparation by rule of thumb, for where validation cannot choose or has yet to.
import { columnMoments } from "../experiment/preparation/moments.ts";
import type { PreparationOptions } from "../experiment/preparation/options.ts";
import { prepare, prepareFor } from "../experiment/preparation/prepare.ts";
import { isSparse, ratingScale } from "../experiment/validation/shape.ts";
import type { Matrix } from "../linalg/matrix.ts";
import { largestMagnitude, norm, sum } from "../linalg/vector.ts";
import { type CompletionData, type Dataset, hasEntries } from "../problems/dataset.ts";
import { type LossName, lossOf } from "../problems/losses/index.ts";

/** Columns whose spreads differ by more than this are taken to be in different units. */
const MIXED_UNITS = 10;
/** Values beyond this size, or below its inverse, can be fitted only once they are rescaled. */
const EXTREME = 1e50;

export function hasExtremeValues({ y }: Dataset): boolean {
  const largest = largestMagnitude(y);
  return largest > EXTREME || (largest > 0 && largest < 1 / EXTREME);
}

function differWidely(spreads: Float64Array): boolean {
  const sorted = spreads.toSorted();
  // Among many columns, a few are small by chance.
  return sorted.length > 1 && sorted[sorted.length - 1] > MIXED_UNITS * sorted[Math.floor(sorted.length / 5)];
}

function spreadOf(values: Float64Array): number {
  const mean = sum(values) / values.length;
  return norm(values.map((value) => value - mean)) / Math.sqrt(values.length);
}

/**
 * Biases are fitted before X, so they take in some of the low-rank part and add to its rank. They pay for that
 * in sparse data, where many rows and columns have too few values to place them in X at all.
 */
function wantsBiases(data: CompletionData, isRatings: boolean): boolean {
  if (!isSparse(data)) return false;
  if (isRatings) return true;
  return (
    spreadOf(prepare(data, prepareFor(data, "squared", { centre: "biases" })).y) < 0.9 * spreadOf(data.y)
  );
}

function suggestForCells(data: CompletionData): PreparationOptions {
  if (hasExtremeValues(data)) return { standardise: true };
  const isRatings = ratingScale(data.y) !== undefined;
  if (isRatings && wantsBiases(data, true)) return { centre: "biases" };
  const { shifts, scales } = columnMoments(data);
  const spreads = scales.filter((scale) => scale !== 1);
  // A column's spread means little until it has several values.
  const areKnown = !isRatings && data.y.length >= 4 * data.cols && spreads.length > 1;
  if (areKnown && differWidely(spreads)) return { standardise: true };
  if (wantsBiases(data, isRatings)) return { centre: "biases" };
  return { centre: areKnown && spreadOf(shifts) > (3 * sum(spreads)) / spreads.length ? "columns" : "mean" };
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

export function suggestPreparation(data: Dataset, loss: LossName = "squared"): PreparationOptions {
  if (!hasEntries(data)) return { intercept: true, standardise: hasMixedFeatures(data.x) };
  if (lossOf(loss).takesLabels) return { centre: wantsBiases(data, true) ? "biases" : "mean" };
  return suggestForCells(data);
}
