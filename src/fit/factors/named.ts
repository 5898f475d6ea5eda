// A loaded table with the names of its IDs, for the files that a fit gives back.
import type { Names } from "../../data/names.ts";
import type { Loaded } from "../../data/read.ts";
import { namedSides } from "../../experiment/factors/sides.ts";
import { hasEntries } from "../../problems/dataset.ts";
import { InputError } from "../../problems/input-error.ts";
import type { Model } from "../model.ts";
import { unseenCsv } from "./unseen.ts";

export function requireUnseen({ train }: Pick<Loaded, "train">) {
  if (!hasEntries(train))
    throw new InputError("only a completion has unseen items, and this data has features");
  return train;
}

export function topCsv(
  loaded: Loaded,
  model: Model,
  labels: Names,
  count: number,
  separator?: string,
): Generator<string> {
  const { reading } = loaded.source;
  const heading = (role: string) =>
    (reading?.header && reading.columns.find((column) => column.role === role)?.name) || role;
  const sides = namedSides(loaded.train, loaded.names, labels);
  return unseenCsv(model, requireUnseen(loaded), sides, {
    count,
    separator,
    headings: [heading("row"), heading("column")],
  });
}

/** Each ID followed by its name, as in "1: Toy Story (1995)", for a file that has one cell for both. */
export function withLabelledNames(loaded: Loaded, labels: Names): Loaded {
  const { rows, cols } = namedSides(loaded.train, loaded.names, labels);
  const both = ({ ids, labels: own }: typeof rows) =>
    ids.map((id, k) => (own[k] === id ? id : `${id}: ${own[k]}`));
  return {
    ...loaded,
    names: {
      ...loaded.names,
      ...(labels.rows && { rows: both(rows) }),
      ...(labels.cols && { cols: both(cols) }),
    },
  };
}
