// Files that ask a fitted model for something: chosen pairs, or new rows.

import { openFile } from "../data/formats/open.ts";
import { allNames, placesOf } from "../data/names.ts";
import type { DataFile } from "../data/options.ts";
import type { Loaded } from "../data/read.ts";
import { cellsOf } from "../data/table/rows.ts";
import { quoted, refuse } from "../data/words.ts";
import { hasEntries } from "../problems/dataset.ts";

export interface Pairs {
  readonly header: [string, string];
  readonly names: [string, string][];
  /** −1 for an ID that the data does not have. */
  readonly i: number[];
  readonly j: number[];
}

/** The first two columns name a row and a column, unless the header says as in the data which two do. */
export function readPairs({ train, names, source }: Loaded, file: DataFile): Pairs {
  if (!hasEntries(train))
    refuse(file.name, "pairs name cells of a completion; give new rows of features instead");
  const [rowPlaces, colPlaces] = [
    placesOf(allNames(names.rows, train.rows)),
    placesOf(allNames(names.cols, train.cols)),
  ];
  const rows = openFile(file, {}).table.rows();
  if (!rows.next()) refuse(file.name, "the file is empty");
  const first = cellsOf(rows);
  const named = ["row", "column"].map((role) => {
    const own = source.reading?.header && source.reading.columns.find((column) => column.role === role);
    return own ? first.indexOf(own.name) : -1;
  });
  const [a, b] = named.includes(-1) ? [0, 1] : named;
  const isHeader =
    !rowPlaces.has(first[a]) && !colPlaces.has(first[b]) && /\p{L}/u.test(first[a]) && first.length > 1;
  const pairs: Pairs = {
    header: isHeader ? [first[a], first[b]] : ["row", "column"],
    names: [],
    i: [],
    j: [],
  };
  for (let more = !isHeader || rows.next(); more; more = rows.next()) {
    const [row, col] = [rows.text(a), rows.text(b)];
    if (row === "" || col === "")
      refuse(
        file.name,
        `expected a row and a column, but found ${quoted(cellsOf(rows).join(" "))}`,
        rows.line,
      );
    pairs.names.push([row, col]);
    pairs.i.push(rowPlaces.get(row) ?? -1);
    pairs.j.push(colPlaces.get(col) ?? -1);
  }
  if (!pairs.i.some((i, e) => i >= 0 || pairs.j[e] >= 0))
    refuse(
      file.name,
      `no pair names a row or a column of the data, such as ${quoted([rowPlaces, colPlaces].map((places) => [...places.keys()].at(-1)).join(","))}`,
    );
  return pairs;
}
