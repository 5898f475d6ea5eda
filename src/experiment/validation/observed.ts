// What each column's known values show, for telling whether a fill is plausible.
import { permute, transposePattern } from "../../linalg/sparse.ts";
import { sum } from "../../linalg/vector.ts";
import type { CompletionData } from "../../problems/dataset.ts";
import { isSparse, ratingScale } from "./shape.ts";

export interface Observed {
  readonly count: number;
  readonly least: number;
  readonly greatest: number;
  readonly isWhole: boolean;
  /** Set if the column is positive and skewed: the standard deviation of its logarithms. */
  readonly logSpread?: number;
  /** Set if the column is skewed, but for any stray zeros: the least of its other values. */
  readonly leastSkewed?: number;
}

/** A column is skewed if it spans this factor, has this much skewness, and has less as logarithms. */
const SKEWED = { span: 20, skewness: 0.5 };
/** One 0, or this share of them, is a stray. More show that 0 is a usual value, as with rainfall. */
const STRAY_ZEROS = 0.02;

function shapeOf(values: Float64Array): { spread: number; skewness: number } {
  const mean = sum(values) / values.length;
  const moment = (power: number) => sum(values.map((value) => (value - mean) ** power)) / values.length;
  const spread = Math.sqrt(moment(2));
  return { spread, skewness: moment(3) / spread ** 3 };
}

/** Of `count` values, among which these are all that differ. */
function rangeOf(values: ArrayLike<number>, count = values.length): Observed {
  let least = Number.POSITIVE_INFINITY;
  let greatest = Number.NEGATIVE_INFINITY;
  let isWhole = true;
  for (let e = 0; e < values.length; e++) {
    if (values[e] < least) least = values[e];
    if (values[e] > greatest) greatest = values[e];
    isWhole &&= Number.isInteger(values[e]);
  }
  return { count, least, greatest, isWhole };
}

function describe(values: Float64Array): Observed {
  const range = rangeOf(values);
  if (range.least === 0) {
    const positive = values.filter((value) => value > 0);
    const areStray = values.length - positive.length <= Math.max(1, STRAY_ZEROS * values.length);
    return areStray ? { ...range, leastSkewed: describe(positive).leastSkewed } : range;
  }
  if (!(range.least > 0 && range.greatest >= SKEWED.span * range.least)) return range;
  const { skewness } = shapeOf(values.map((value) => value / range.greatest));
  const logs = shapeOf(values.map(Math.log));
  const isSkewed = skewness > Math.max(SKEWED.skewness, Math.abs(logs.skewness));
  return isSkewed ? { ...range, logSpread: logs.spread, leastSkewed: range.least } : range;
}

export function columnValues(data: CompletionData): Float64Array[] {
  const { pattern, order } = transposePattern(data.pattern);
  const byColumn = permute(data.y, order);
  return Array.from({ length: data.cols }, (_, j) =>
    byColumn.subarray(pattern.starts[j], pattern.starts[j + 1]),
  );
}

/** A column of sparse data, such as a film's few ratings, shows too little by itself, and gets the whole table's. */
export function observedColumns(data: CompletionData): Observed[] {
  const whole = rangeOf(ratingScale(data.y) ?? data.y, data.y.length);
  if (isSparse(data)) return Array<Observed>(data.cols).fill(whole);
  return columnValues(data).map((values) => (values.length > 0 ? describe(values) : whole));
}

export const isOutside = ({ least, greatest }: Observed, value: number) => value < least || value > greatest;

/** Further from the known values than they are from each other, or a tenth of a skewed column's least. */
export function isFarOutside({ least, greatest, logSpread }: Observed, value: number): boolean {
  const width = greatest - least;
  return width > 0 && (value > greatest + width || value < (logSpread ? least / 10 : least - width));
}
