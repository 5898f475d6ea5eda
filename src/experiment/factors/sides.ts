// The rows and the columns of X as a reader knows them.
import { allNames, type Names } from "../../data/names.ts";
import { rowIndices } from "../../linalg/sparse.ts";
import { type Dataset, hasEntries } from "../../problems/dataset.ts";
import { kindOf } from "../../problems/kinds/index.ts";
import { totals } from "../preparation/effects.ts";
import { isSparse } from "../validation/shape.ts";

export interface NamedSide {
  /** "row", "column", "feature" or "task". */
  readonly noun: string;
  readonly ids: readonly string[];
  /** From a file of names, or else the IDs again. */
  readonly labels: readonly string[];
  /** Those with enough observations for their weights to mean something, increasing. */
  readonly supported: Int32Array;
  /** How many that takes. */
  readonly least: number;
}

export type NamedSides = Readonly<Record<"rows" | "cols", NamedSide>>;

/** Sparse data asks for more, as far as a quarter of its rows or columns have them. */
const ENOUGH = { dense: 3, sparse: 10 };

function supportOf(counts: Float64Array, isRatings: boolean): Pick<NamedSide, "supported" | "least"> {
  const sorted = counts.filter((count) => count > 0).sort();
  const quartile = sorted[Math.floor(0.75 * sorted.length)] ?? 1;
  const wanted = isRatings ? Math.min(ENOUGH.sparse, Math.max(ENOUGH.dense, quartile)) : ENOUGH.dense;
  // Two must be left, for the two ends of a factor.
  const least = Math.min(wanted, sorted.at(-2) ?? 1);
  return { supported: Int32Array.from(counts.keys()).filter((k) => counts[k] >= least), least };
}

export function namedSides(data: Dataset, ids: Names = {}, labels: Names = {}): NamedSides {
  const sideOf = (side: keyof NamedSides, noun: string): NamedSide => {
    const count = data[side];
    const own = allNames(ids[side]?.length === count ? ids[side] : undefined, count);
    const support = hasEntries(data)
      ? supportOf(
          totals({ count, of: side === "rows" ? rowIndices(data.pattern) : data.pattern.columns }),
          isSparse(data),
        )
      : { supported: Int32Array.from(own.keys()), least: 0 };
    return { noun, ids: own, labels: labels[side]?.length === count ? labels[side] : own, ...support };
  };
  const [row, col] = kindOf(data).hasColumnModels ? ["feature", "task"] : ["row", "column"];
  return { rows: sideOf("rows", row), cols: sideOf("cols", col) };
}
