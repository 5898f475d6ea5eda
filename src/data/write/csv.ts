import { cellType } from "../table/numbers.ts";

/** Null, undefined and numbers that are not finite are written as empty cells. */
export type Cell = string | number | null | undefined;

/** A sign that only opens a number, in any of its usual spellings, starts no formula. */
const SIGNED_NUMBER = /^[-+][\d.,' \u00a0\u202f]*\d[.,]?(e[-+]?\d+)?$/i;

/** Spreadsheets evaluate text that starts like a formula, unless an apostrophe comes first. Signs alone, as in +/-, call nothing. */
export function isFormula(text: string): boolean {
  if (!/^(\s*[=+\-@]|[\t\r])/.test(text)) return false;
  const bare = text.replace(/^ +| +$/g, "");
  return !SIGNED_NUMBER.test(bare) && cellType(bare) === "text" && !/^[-+/]+$/.test(bare);
}

function csvCell(cell: Cell, separator: string, verbatim: boolean): string {
  if (typeof cell !== "string") return Number.isFinite(cell) ? String(cell) : "";
  const text = !verbatim && isFormula(cell) ? `'${cell}` : cell;
  // A spreadsheet may split on another separator than ours, which would let a formula out of a bare cell.
  const needsQuotes = text.includes(separator) || /["\r\n;\t]|,\s*[=+\-@]/.test(text);
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly Cell[], separator = ",", verbatim = false): string {
  return `${cells.map((cell) => csvCell(cell, separator, verbatim)).join(separator)}\n`;
}

/** Numbers keep every digit, and no text can run as a formula. */
export function toCsv(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return [header, ...rows].map((cells) => csvLine(cells)).join("");
}
