import type { Factored } from "../linalg/factored.ts";
import { expand, restrict, withoutEmpty } from "../problems/compact.ts";
import { type Dataset, hasEntries } from "../problems/dataset.ts";

interface Occupied<Data> {
  readonly data: Data;
  /** The same for the whole data once it is prepared, which keeps a completion's cells. */
  ofPrepared(prepared: Dataset): Dataset;
  /** The number that column j of `data` has in the whole. */
  columnOf(j: number): number;
  /** X for the whole, with zeros in the empty rows and columns. */
  toWhole(x: Factored): Factored;
  fromWhole(x: Factored): Factored;
}

const same = <Value>(value: Value) => value;

/** Planning and validation ask about the same data. */
const known = new WeakMap<Dataset, ReturnType<typeof withoutEmpty>>();

/** Any data, less a completion's empty rows and columns. A fit is then the same wherever they were. */
export function occupied<Data extends Dataset>(whole: Data): Occupied<Data> {
  if (!hasEntries(whole))
    return { data: whole, ofPrepared: same, columnOf: same, toWhole: same, fromWhole: same };
  const kept = known.get(whole) ?? withoutEmpty(whole);
  known.set(whole, kept);
  return {
    data: kept.data as Data,
    ofPrepared: ({ y, offset }) => ({ ...kept.data, y, offset }),
    columnOf: (j) => kept.cols[j],
    toWhole: (x) => expand(x, kept),
    fromWhole: (x) => restrict(x, kept),
  };
}
