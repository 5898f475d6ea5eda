// The two ways in which a table holds a matrix.
import type { RowGroups } from "../../problems/dataset.ts";
import { LIMITS, requireWithin } from "../../problems/limits.ts";
import { type Cells, Entries } from "../entries.ts";
import { Ids, lookalikes, placesOf } from "../names.ts";
import type { Role } from "../options.ts";
import { refuseNoValues } from "../table/faults.ts";
import { isMissing } from "../table/numbers.ts";
import { columnsWith, type Reading } from "../table/reading.ts";
import { type Progress, Records } from "../table/records.ts";
import { counted, listed, quoted, refuse } from "../words.ts";

const AS_GRID = { label: "Read it as a grid", read: { layout: "grid" } } as const;

function lookalikeNotes(what: string, lists: readonly { names: readonly string[] }[]): string[] {
  return lists
    .flatMap(({ names }) => lookalikes(names).slice(0, 3))
    .map(
      ([a, b]) =>
        `The ${what} ${quoted(a)} and ${quoted(b)} look alike, and were read as two. If they are one, spell them the same.`,
    );
}

/** Undefined if no column has the role. */
export function onlyColumn(reading: Reading, role: Role): number | undefined {
  const found = columnsWith(reading, role);
  if (found.length > 1)
    refuse(reading.table.name, `only one column can have the role ${role}, but ${found.length} do`);
  return found[0];
}

/** An empty name puts a row in no group. */
function groupsFrom(column: string, cells: readonly string[]): RowGroups {
  const names = [...new Set(cells)].filter((name) => !isMissing(name) || /^(none|nil)$/i.test(name));
  const places = placesOf(names);
  return { column, names, of: Int32Array.from(cells, (name) => places.get(name) ?? -1) };
}

export function readGrid(reading: Reading, onProgress?: Progress): Cells {
  const file = reading.table.name;
  const records = new Records(reading, onProgress);
  const [named, picks] = [onlyColumn(reading, "name"), columnsWith(reading, "value")];
  if (picks.length === 0) refuseNoValues(reading);
  const entries = new Entries(file);
  const labelled = columnsWith(reading, "name", "group");
  const texts = labelled.map((): string[] => []);
  let rows = 0;
  for (; records.next(); rows++) {
    if (rows === LIMITS.side)
      records.refuse(`there are more than ${counted(LIMITS.side, "row")}, which is the limit`);
    for (const [k, j] of labelled.entries()) texts[k].push(records.rows.text(j));
    for (let k = 0; k < picks.length; k++) entries.add(rows, k, records.number(picks[k]), records.rows.line);
  }
  const { notes } = records;
  const names = {
    rows: named === undefined ? undefined : texts[labelled.indexOf(named)],
    cols: reading.header && picks.map((j) => reading.columns[j].name),
  };
  const isSeen = new Uint8Array(picks.length);
  for (let e = 0; e < entries.count; e++) isSeen[entries.j[e]] = 1;
  const empty = picks.filter((_, k) => !isSeen[k]).map((j) => reading.columns[j].name);
  if (empty.length > 0)
    notes.push(
      `${counted(empty.length, "column has", "columns have")} no observations, and will stay empty: ${listed(empty)}.`,
    );
  const labels = labelled.map((j, k) => groupsFrom(reading.columns[j].name, texts[k]));
  const groups = labels.filter(
    ({ names: { length } }, k) => labelled[k] !== named || (length > 1 && 2 * length <= rows),
  );
  notes.push(...lookalikeNotes("groups", groups));
  return { file, rows, cols: picks.length, names, entries, labels, groups, notes };
}

export function readTriplets(reading: Reading, onProgress?: Progress): Cells {
  const file = reading.table.name;
  const [row, col, value] = (["row", "column", "value"] as const).map(
    (role) =>
      onlyColumn(reading, role) ??
      refuse(
        file,
        role === "value"
          ? "it lists pairs, and has no column of values; add one, such as a rating or a count"
          : `triplets need a column with the role ${role}, and there is none`,
      ),
  );
  const records = new Records(reading, onProgress);
  const [rowIds, colIds, entries] = [new Ids(), new Ids(), new Entries(file)];
  const notes: string[] = [];
  let lines = 0;
  for (const { rows } = records; records.next(); lines++) {
    const i = rowIds.at(rows, row);
    const j = colIds.at(rows, col);
    if (i < 0 || j < 0)
      refuse(
        file,
        `the ID of the ${i < 0 ? "row" : "column"} is empty`,
        rows.line,
        reading.profiles.some(({ given }) => given) ? [] : [AS_GRID],
      );
    if (i >= LIMITS.side || j >= LIMITS.side)
      requireWithin(`${file}, line ${rows.line}: the number of distinct IDs`, LIMITS.side + 1, LIMITS.side);
    entries.add(i, j, records.number(value), rows.line);
  }
  const [rows, cols] = [rowIds.ordered(), colIds.ordered()];
  entries.renumber(rows.places, cols.places);
  const blanks = lines - entries.count;
  if (blanks > 0) notes.push(`The value is missing on ${counted(blanks, "line")}.`);
  notes.push(...lookalikeNotes("IDs", [rows, cols]));
  return {
    file,
    rows: rows.names.length,
    cols: cols.names.length,
    names: { rows: rows.names, cols: cols.names },
    entries,
    blanks,
    notes: [...records.notes, ...notes],
  };
}
