// For ratings: the columns that a row has no value for, best first.
import type { NamedSides } from "../../experiment/factors/sides.ts";
import { responder } from "../../experiment/validation/bounds.ts";
import type { CompletionData } from "../../problems/dataset.ts";
import { lossOf } from "../../problems/losses/index.ts";
import { type Model, predictRow } from "../model.ts";

export const MOST_UNSEEN = 1000;

export interface RankedItem {
  readonly id: string;
  readonly label: string;
  readonly value: number;
}

export interface RowFavourites {
  /** How many values the row has, and the highest of them. */
  readonly observed: number;
  readonly rated: readonly RankedItem[];
  readonly unseen: readonly RankedItem[];
  /** Columns with fewer values are left out. */
  readonly least: number;
}

/** The `count` with the highest values, highest first. Of equal ones the earlier wins. */
function highest(candidates: Iterable<number>, values: ArrayLike<number>, count: number): number[] {
  const best: number[] = [];
  for (const k of candidates) {
    if (best.length === count && !(values[k] > values[best[count - 1]])) continue;
    best.splice(best.findLastIndex((other) => values[other] >= values[k]) + 1, 0, k);
    best.length = Math.min(best.length, count);
  }
  return best;
}

/** Predictions are ordered before they are kept to the scale, or all those at its top would tie. */
export function unseenFinder(model: Model, { pattern }: CompletionData, { cols }: NamedSides, count: number) {
  const everywhere = (limit: number) => model.bounds.lows.map(() => limit);
  const bounds = {
    ...model.bounds,
    lows: everywhere(Number.NEGATIVE_INFINITY),
    highs: everywhere(Number.POSITIVE_INFINITY),
  };
  const bounded = lossOf(model.preparation.loss).takesLabels ? (chance: number) => chance : responder(model);
  return (i: number): RankedItem[] => {
    const seen = new Set(pattern.columns.subarray(pattern.starts[i], pattern.starts[i + 1]));
    const values = predictRow({ ...model, bounds }, i);
    const unseen = cols.supported.filter((j) => !seen.has(j));
    return highest(unseen, values, count).map((j) => ({
      id: cols.ids[j],
      label: cols.labels[j],
      value: bounded(values[j], j),
    }));
  };
}

export function favouritesOf(
  model: Model,
  data: CompletionData,
  sides: NamedSides,
  i: number,
  count: number,
): RowFavourites {
  const { starts, columns } = data.pattern;
  const { ids, labels, least } = sides.cols;
  const own = Array.from({ length: starts[i + 1] - starts[i] }, (_, k) => starts[i] + k);
  return {
    observed: own.length,
    rated: highest(own, data.y, count).map((e) => ({
      id: ids[columns[e]],
      label: labels[columns[e]],
      value: data.y[e],
    })),
    unseen: unseenFinder(model, data, sides, count)(i),
    least,
  };
}
