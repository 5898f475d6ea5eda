// Finds where a table starts: below any notes, and with a header of no, one or several lines.
import type { ReadOptions } from "../options.ts";
import { isLabelled, isProse, isRecord, type Seen } from "./lines.ts";
import { isHeaderOfYears, isNumberedHeader, nameForm } from "./numbered-header.ts";
import { type CellType, cellType } from "./numbers.ts";

type Types = readonly CellType[];

const MOST_NUMBERED_HEADERS = 3;

/** Whether it names most columns of numbers. Where data could stand, a row of "absent" is a fault and no header. */
function namesColumns(line: Seen, below: readonly Seen[], types: Types, couldBeData: boolean): boolean {
  const { fits, filled, numbers, words } = line;
  if (!fits || filled.length < 2) return false;
  if (numbers.length > 0) return numbers.length > 2 && isHeaderOfYears(line, below);
  if (2 * words.length <= types.filter((type) => type === "number").length) return false;
  const recurs = below.some((other) => isRecord(other) && other.words.some((word) => words.includes(word)));
  return !couldBeData || (new Set(words).size > 1 && !recurs && below.length > 0);
}

/** The last line of names above the data, or −1. Numbers may stand above it, in notes or as a header's upper lines. */
function lastNames(lines: readonly Seen[], types: Types): number {
  let found = -1;
  for (const [k, line] of lines.entries()) {
    const records = lines.slice(0, k).filter(isRecord);
    const areUpper =
      records.length <= MOST_NUMBERED_HEADERS &&
      records.every(({ numbers, cells }) => !cells.includes("", 1) && /^\d*$/.test(numbers.join("")));
    const isFewer = records.length <= lines.slice(k + 1).filter(isRecord).length;
    const mayFollow = isFewer && (line.isApart || areUpper || records.every(isLabelled));
    const couldBeData = !line.isApart && (found >= 0 || records.length > 0);
    if (mayFollow && namesColumns(line, lines.slice(k + 1, k + 30), types, couldBeData)) found = k;
    else if (found >= 0 && isRecord(line)) break;
  }
  return found;
}

/** For a file with no line of names to go by. A header of the wrong width is a fault, and R's is one cell short. */
function isTitle(line: Seen, next: Seen, types: Types): boolean {
  const { cells, filled, fits } = line;
  if (cells[0].startsWith("#") && (!fits || /^#(\s|$)/.test(cells[0]))) return true;
  if (types.length === 1) return false;
  if (filled.length === 1 && (!fits || isHeaderOfYears(next, [])))
    return cells.length !== types.length - 1 || next.isApart || cellType(cells[0]) !== "text";
  if (cellType(filled[0] ?? "") !== "text") return false;
  if (filled.length === 1)
    return next.isApart || isProse(line) || (types.length > 2 && filled[0].includes(" "));
  return next.isApart
    ? !fits || (types[0] !== "text" && line.numbers.length < 2)
    : cells.length <= types.length / 2;
}

function isHeader(line: Seen, below: readonly Seen[], types: Types): boolean {
  const { words, numbers, filled, cells } = line;
  // Otherwise a stray word would turn the first line of data into a header.
  if (numbers.length > 0 && words.length >= Math.max(2, numbers.length) && /^\d*$/.test(numbers.join("")))
    return true;
  if (numbers.length > 0)
    return isNumberedHeader({ ...line, cells: fitted(cells, below, types) }, below, types[0] === "text");
  const leavesBlank = filled.length > 1 && cells[0] === "";
  return words.length > 0 || leavesBlank || !types.includes("number");
}

/** A header's cells, one for each column. R leaves out the one above the row names. */
export function fitted(cells: string[], below: readonly Seen[], types: Types): string[] {
  const isShort = types[0] === "text" || cells.every((cell) => cellType(cell) === "text");
  if (cells.length === types.length - 1 && isShort)
    return below.every((line) => line.cells.at(-1) === "") ? [...cells, ""] : ["", ...cells];
  return cells.slice(types.length).some(Boolean) ? cells : cells.slice(0, types.length);
}

/** Among `lines`, the header is those from `start` up to `end`, where the values begin. */
export function findTop(lines: readonly Seen[], types: Types, { skip, header }: ReadOptions) {
  const last = lastNames(lines, types);
  let start = skip === undefined ? Math.max(0, last) : 0;
  const continues = (upper: Seen, lower: Seen) =>
    upper.fits &&
    !lower.isApart &&
    upper.filled.length >= lower.filled.length &&
    !upper.cells[0].startsWith("# ");
  while (start > 0 && continues(lines[start - 1], lines[start])) start--;
  while (
    skip === undefined &&
    last < 0 &&
    start + 1 < lines.length &&
    isTitle(lines[start], lines[start + 1], types)
  )
    start++;
  if (!(header ?? (last >= 0 || isHeader(lines[start], lines.slice(start + 1), types))))
    return { start, end: start };
  const end = Math.max(start, last) + 1;
  // Below a header of several lines, pandas names its index on a line of its own.
  const [next, after] = [lines[end], lines[end + 1]];
  const namesIndex =
    end > start + 1 &&
    after &&
    next.filled.length === 1 &&
    nameForm(next.cells[0]) !== nameForm(after.cells[0]);
  return { start, end: end + Number(Boolean(namesIndex && !isRecord(next))) };
}
