// Some data sets come as several tables of the same samples, each with the labels or the names again.
import { openFile } from "./formats/open.ts";
import { requireFileSize } from "./limits.ts";
import type { DataFile } from "./options.ts";
import { settle } from "./table/reading.ts";
import { Records } from "./table/records.ts";
import { counted, refuse } from "./words.ts";

/** The cells are all held as text. */
const MOST_CELLS = 10_000_000;

interface Part {
  readonly name: string;
  readonly header: readonly string[];
  readonly lines: readonly string[][];
}

function readPart(file: DataFile, mostCells: number): Part {
  const { table } = openFile(file, {});
  if (table.format === "matrix-market") refuse(file.name, "a Matrix Market file cannot be joined to others");
  const reading = settle(table, { kind: "completion", loss: "squared" }, { layout: "grid" });
  const inner = Array.from(reading.columns.keys()).filter((j) => !reading.margins.includes(j));
  const lines: string[][] = [];
  for (const records = new Records(reading); records.next(); ) {
    if (inner.length * lines.push(inner.map((j) => records.rows.text(j))) > mostCells)
      refuse(file.name, `tables to join may have ${counted(MOST_CELLS, "cell")} in all; join them yourself`);
  }
  return { name: file.name, header: inner.map((j) => reading.columns[j].name), lines };
}

/** Whether all parts agree in their first (0) or last (−1) column. */
function share(parts: readonly Part[], edge: number): boolean {
  return parts.every(({ lines }) => lines.every((cells, i) => cells.at(edge) === parts[0].lines[i].at(edge)));
}

/** Unlike an export, it must keep every name as typed. */
const quote = (cell: string) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** The tables side by side, as CSV. A first or last column that all have shows that the lines match, and is kept once. */
export function joinTables(files: readonly DataFile[]): string {
  requireFileSize(
    "The files together",
    files.reduce((total, { bytes }) => total + bytes.length, 0),
  );
  const parts: Part[] = [];
  let room = MOST_CELLS;
  for (const file of files) {
    const part = readPart(file, room);
    room -= part.lines.length * part.header.length;
    const [first = part] = parts;
    if (part.lines.length !== first.lines.length) {
      const sizes = `${counted(part.lines.length, "row")} and ${first.name} has ${first.lines.length}`;
      refuse(part.name, `it has ${sizes}, so they cannot be joined side by side; open one at a time`);
    }
    parts.push(part);
  }
  const [sharesFirst, sharesLast] = [share(parts, 0), share(parts, -1)];
  if (!sharesFirst && !sharesLast)
    refuse(parts[0].name, "the files share no first or last column to be joined by; open one at a time");

  const own = (cells: readonly string[]) => cells.slice(Number(sharesFirst), sharesLast ? -1 : undefined);
  const joined = (common: readonly string[], middle: readonly string[]) =>
    [...(sharesFirst ? common.slice(0, 1) : []), ...middle, ...(sharesLast ? common.slice(-1) : [])]
      .map(quote)
      .join(",");
  const [{ header, lines }] = parts;
  const names = parts.flatMap((part) => own(part.header).map((name) => `${part.name.split(".")[0]} ${name}`));
  // A numbered header says nothing of the one column that is not a feature.
  const commonNames = header.with(-1, /^\d+$/.test(header.at(-1) ?? "") ? "label" : (header.at(-1) ?? ""));
  const body = lines.map((cells, i) =>
    joined(
      cells,
      parts.flatMap((part) => own(part.lines[i])),
    ),
  );
  return [joined(commonNames, names), ...body, ""].join("\n");
}
