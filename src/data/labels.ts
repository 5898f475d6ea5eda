// A file of names for IDs, such as MovieLens's movies.csv beside its ratings.csv.
import { openFile } from "./formats/open.ts";
import { allNames, type Names } from "./names.ts";
import type { DataFile } from "./options.ts";
import type { Loaded } from "./read.ts";
import { cellsOf } from "./table/rows.ts";
import { quoted, refuse } from "./words.ts";

/** A side takes the names if they cover this share of its IDs. */
const LEAST_COVERED = 0.5;
/** Lines that are enough to tell what a file is. */
const GLANCE = 2000;

/** Names hold spaces, so spaces part the cells only where nothing else does. */
function tableOf(file: DataFile) {
  const { table } = openFile(file, {});
  const rows = table.rows();
  const first = table.separator === " " && rows.next() ? cellsOf(rows).join(" ") : "";
  const separator = ([",", ";", "|"] as const).find((mark) => first.includes(mark));
  return separator ? openFile(file, { separator }).table : table;
}

function* linesOf(file: DataFile, most = Number.POSITIVE_INFINITY): Generator<string[]> {
  const rows = tableOf(file).rows();
  for (let count = 0; count < most && rows.next(); count++) yield cellsOf(rows);
}

const isText = (cell = "") =>
  /\p{L}/u.test(cell) && !/^(na|nan|null)$/i.test(cell) && Number.isNaN(Number(cell));

const shareOf = <Item>(items: readonly Item[], holds: (item: Item) => boolean) =>
  items.filter(holds).length / Math.max(1, items.length);

/** The one that is headed as a name, or else the first of text. −1 if there is none. */
function nameColumn(lines: readonly string[][]): number {
  const [first = []] = lines;
  const headed = first.findIndex((cell, j) => j > 0 && /^(name|title|label)$/i.test(cell));
  const body = lines.length > 1 ? lines.slice(1) : lines;
  return headed > 0
    ? headed
    : first.findIndex((_, j) => j > 0 && shareOf(body, (cells) => isText(cells[j])) > 0.5);
}

/** By the ID in the first column. A header is kept as one more line, which names nothing. */
function namesById(file: DataFile): Map<string, string> {
  const column = nameColumn([...linesOf(file, GLANCE)]);
  if (column < 0) refuse(file.name, "a file of names needs IDs in its first column and text in a later one");
  const names = new Map<string, string>();
  for (const cells of linesOf(file)) {
    const [id, name] = [cells[0], cells[column]];
    if (!id || !name) continue;
    const earlier = names.get(id) ?? name;
    if (earlier !== name)
      refuse(file.name, `the ID ${quoted(id)} is named both ${quoted(earlier)} and ${quoted(name)}`);
    names.set(id, name);
  }
  return names;
}

/** The names of the rows, the columns or both. An ID that the file lacks stands for itself. */
export function readLabels({ train, names, source }: Loaded, file: DataFile): Names {
  const byId = namesById(file);
  const [heading] = byId.keys();
  const sides = (["cols", "rows"] as const).map((side) => {
    const ids = allNames(names[side], train[side]);
    const role = side === "rows" ? "row" : "column";
    const own = source.reading?.header && source.reading.columns.find((column) => column.role === role);
    const covered = shareOf(ids, (id) => byId.has(id));
    return {
      side,
      ids,
      covered,
      isHeaded: covered > 0 && own?.name.toLowerCase() === heading?.toLowerCase(),
    };
  });
  // Users and films both count from 1, so of two sides of numbers only one is meant.
  const likeliest =
    sides.find(({ isHeaded }) => isHeaded) ?? sides.toSorted((a, b) => b.covered - a.covered)[0];
  const named = sides.filter(
    (one) => one.isHeaded || (one.covered >= LEAST_COVERED && (one === likeliest || one.ids.some(isText))),
  );
  if (named.length === 0) {
    const [col, row] = sides.map(({ ids }) => quoted(ids.find((id) => !byId.has(id)) ?? ""));
    refuse(
      file.name,
      `its first column lacks most of the data's IDs, such as the row ${row} and the column ${col}`,
    );
  }
  return Object.fromEntries(named.map(({ side, ids }) => [side, ids.map((id) => byId.get(id) ?? id)]));
}

/** Whether `file` names the IDs of `table`, and is not a further part of it. */
export function namesIdsOf(file: DataFile, table: DataFile): boolean {
  const own = [...linesOf(file, GLANCE)];
  const isKeyed = new Set(own.map(([id]) => id)).size > 0.9 * own.length;
  if (!isKeyed || nameColumn(own) < 0) return false;
  const known = new Set(Array.from(linesOf(file), ([id]) => id));
  const areKnown = (ids: readonly string[]) => shareOf(ids, (id) => known.has(id)) >= LEAST_COVERED;
  const [header = [], ...lines] = linesOf(table, GLANCE);
  if (header.length > 3 && areKnown(header) && header.some((cell) => isText(cell) || own[0].length === 2))
    return true;
  // Tables of the same samples share their first column too, but there no ID comes twice.
  const [firsts, seconds] = [0, 1].map((j) => lines.map((cells) => cells[j]));
  const isLong = new Set(firsts).size < firsts.length;
  return isLong ? areKnown(firsts) || areKnown(seconds) : own[0].length === 2 && areKnown(firsts);
}
