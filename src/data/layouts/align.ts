// Puts the cells of a second file in the rows and columns of the first.
import type { Cells } from "../entries.ts";
import { allNames, placesOf } from "../names.ts";
import { counted, quoted, refuse } from "../words.ts";

export interface Axis {
  readonly count: number;
  readonly names?: string[];
}

/** Where each of `other`'s rows or columns is in `own`: by name, or else by position. −1 if it is not there. */
export function matchAxis(own: Axis, other: Axis): number[] {
  const theirs = allNames(other.names, other.count);
  const isPositional =
    other.count === own.count && (!other.names || other.names.every((name, i) => name === own.names?.[i]));
  if (isPositional) return Array.from(theirs.keys());
  const places = placesOf(allNames(own.names, own.count));
  return theirs.map((name) => places.get(name) ?? -1);
}

/** Triplets may name new IDs, which join the matrix with no training data. Other layouts have a fixed shape. */
export function alignTest(train: Cells, test: Cells, canGrow: boolean): { train: Cells; test: Cells } {
  const [rows, cols] = (["rows", "cols"] as const).map((side) => {
    const noun = side === "rows" ? "row" : "column";
    const [own, other] = [train, test].map((cells) => ({ count: cells[side], names: cells.names[side] }));
    if (!other.names && !canGrow && other.count !== own.count)
      refuse(test.file, `it has ${counted(other.count, noun)}, but ${train.file} has ${own.count}`);
    const theirs = allNames(other.names, other.count);
    const names = own.names && [...own.names];
    const places = matchAxis(own, other).map((place, k) => {
      if (place >= 0) return place;
      if (!canGrow || !names) refuse(test.file, `${train.file} has no ${noun} ${quoted(theirs[k])}`);
      return names.push(theirs[k]) - 1;
    });
    return { places, names, count: names?.length ?? own.count };
  });
  test.entries.renumber(rows.places, cols.places);
  const shape = { rows: rows.count, cols: cols.count, names: { rows: rows.names, cols: cols.names } };
  return { train: { ...train, ...shape }, test: { ...test, ...shape } };
}
