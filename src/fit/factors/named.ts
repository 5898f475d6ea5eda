// Every row's best unseen columns, as a file.
import type { Names } from "../../data/names.ts";
import type { Loaded } from "../../data/read.ts";
import { namedSides } from "../../experiment/factors/sides.ts";
import { hasEntries } from "../../problems/dataset.ts";
import { InputError } from "../../problems/input-error.ts";
import { rounded } from "../completed.ts";
import { type CsvOptions, pieces } from "../export.ts";
import type { NotedRow } from "../marks.ts";
import type { Model } from "../model.ts";
import { unseenFinder } from "./unseen.ts";

export function requireUnseen({ train }: Pick<Loaded, "train">) {
  if (!hasEntries(train))
    throw new InputError("only a completion has unseen items, and this data has features");
  return train;
}

/** A line for each of every row's best unseen columns, under the file's own headings. */
export function topCsv(
  loaded: Loaded,
  model: Model,
  labels: Names,
  count: number,
  options: CsvOptions = {},
): Generator<string> {
  const { reading } = loaded.source;
  const heading = (role: string) =>
    (reading?.header && reading.columns.find((column) => column.role === role)?.name) || role;
  const sides = namedSides(loaded.train, loaded.names, labels);
  const find = unseenFinder(model, requireUnseen(loaded), sides, count);
  const named = (side: keyof Names, id: string, label: string) => (labels[side] ? [id, label] : [id]);
  function* rows(): Generator<NotedRow> {
    const [row, column] = [heading("row"), heading("column")];
    yield {
      cells: [...named("rows", row, `${row} name`), "place", ...named("cols", column, "name"), "prediction"],
      note: "",
    };
    for (const [i, id] of sides.rows.ids.entries()) {
      const who = named("rows", id, sides.rows.labels[i]);
      for (const [k, item] of find(i).entries())
        yield {
          cells: [...who, k + 1, ...named("cols", item.id, item.label), rounded(item.value)],
          note: "",
        };
    }
  }
  return pieces(loaded, rows(), { ...options, mark: false });
}
