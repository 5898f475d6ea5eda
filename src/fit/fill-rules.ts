import { allNames, type Names } from "../data/names.ts";
import { listed, quoted } from "../data/words.ts";
import type { FillRules } from "../experiment/preparation/fills.ts";
import { InputError } from "../problems/input-error.ts";
import type { Model } from "./model.ts";

/** Throws unless every bound is for a column of the table. */
export function requireColumns(columns: readonly string[], { bounds = [] }: FillRules = {}): void {
  const stray = bounds.find(({ column }) => column !== undefined && !columns.includes(column))?.column;
  if (stray !== undefined)
    throw new InputError(
      `bounds: there is no column ${quoted(stray)} to fill; there are ${listed(columns, 12)}`,
    );
}

/** The same fit under the owner's rules. A column's own bounds come before those for every column. */
export function withFillRules(model: Model, names: Names, { bounds = [], whole }: FillRules = {}): Model {
  if (bounds.length === 0 && !whole) return model;
  const [lows, highs] = [model.bounds.lows.slice(), model.bounds.highs.slice()];
  const general = bounds.filter(({ column }) => column === undefined);
  for (const [j, name] of allNames(names.cols, lows.length).entries()) {
    for (const { atLeast, atMost } of [...general, ...bounds.filter(({ column }) => column === name)]) {
      lows[j] = atLeast ?? Math.min(lows[j], atMost ?? lows[j]);
      highs[j] = atMost ?? Math.max(highs[j], lows[j]);
    }
  }
  return { ...model, bounds: { ...model.bounds, lows, highs, rounds: whole } };
}
