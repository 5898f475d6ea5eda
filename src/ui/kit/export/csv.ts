import { type Cell, csvLine } from "../../../data/write/csv.ts";
import type { Table } from "../../../plots/panel.ts";

/** A longer text does not fit a cell of Excel. */
const CELL_LENGTH = 32_000;

/**
 * For a spreadsheet. Without the byte-order mark, Excel misreads λ and every accent. The link stands in a last
 * column, where no reader takes it for a row of numbers.
 */
export function spreadsheetCsv({ columns, rows }: Table, link: string, hasDecimalComma = false): string {
  const written = (cell: Cell) =>
    hasDecimalComma && Number.isFinite(cell) ? String(cell).replace(".", ",") : cell;
  const linkPart = (i: number) => link.slice(i * CELL_LENGTH, (i + 1) * CELL_LENGTH);
  const body = Array.from({ length: Math.max(rows.length, Math.ceil(link.length / CELL_LENGTH)) }, (_, i) => [
    ...columns.map((_, j) => written(rows[i]?.[j])),
    linkPart(i),
  ]);
  const lines = [[...columns, "link"], ...body].map((cells) => csvLine(cells, hasDecimalComma ? ";" : ","));
  return `\ufeff${lines.join("")}`;
}
