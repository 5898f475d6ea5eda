// What a completion's values look like before anything is fitted.
import type { CompletionData } from "../../problems/dataset.ts";

/** Half stars from 0 to 10, or whole points from 0 to 20. */
const MOST_GRADES = 21;
/** The largest share of observed cells that counts as sparse. */
const SPARSE = 0.25;

export const isSparse = ({ y, rows, cols }: CompletionData) => y.length <= SPARSE * rows * cols;

/** The distinct values, if they are as few as a scale's and come `repeats` times each on average. */
export function grades(values: Float64Array, repeats: number): number[] | undefined {
  const seen = new Set<number>();
  for (let e = 0; e < values.length; e++) if (seen.add(values[e]).size > MOST_GRADES) return undefined;
  return values.length >= repeats * seen.size ? [...seen] : undefined;
}

const knownScales = new WeakMap<Float64Array, readonly number[] | undefined>();

/** The grades of a table that is all on one scale, as ratings are. Fewer than 50 values could be so by chance. */
export function ratingScale(y: Float64Array): readonly number[] | undefined {
  if (!knownScales.has(y)) knownScales.set(y, y.length >= 50 ? grades(y, 10) : undefined);
  return knownScales.get(y);
}
