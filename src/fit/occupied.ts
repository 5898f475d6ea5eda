import type { Factored } from "../linalg/factored.ts";
import { expand, restrict, withoutEmpty } from "../problems/compact.ts";
import { type Dataset, hasEntries } from "../problems/dataset.ts";

interface Occupied<Data> {
  readonly data: Data;
  /** The number that column j of `data` has in the whole. */
  columnOf(j: number): number;
  /** X for the whole, with zeros in the empty rows and columns. */
  toWhole(x: Factored): Factored;
  fromWhole(x: Factored): Factored;
}

/** Planning and validation ask about the same data. */
const known = new WeakMap<Dataset, ReturnType<typeof withoutEmpty>>();

/** Any data, less a completion's empty rows and columns. A fit is then the same wherever they were. */
export function occupied<Data extends Dataset>(whole: Data): Occupied<Data> {
  if (!hasEntries(whole)) return { data: whole, columnOf: (j) => j, toWhole: (x) => x, fromWhole: (x) => x };
  const kept = known.get(whole) ?? withoutEmpty(whole);
  known.set(whole, kept);
  return {
    data: kept.data as Data,
    columnOf: (j) => kept.cols[j],
    toWhole: (x) => expand(x, kept),
    fromWhole: (x) => restrict(x, kept),
  };
}
