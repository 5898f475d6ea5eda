// Finds where a table starts: below any notes, and with a header of no, one or several lines.
import type { ReadOptions } from "../options.ts";
import { isComment, isLabelled, isProse, isRecord, type Seen, type Types } from "./lines.ts";
import { isHeaderOfYears, isNumberedHeader, nameForm } from "./numbered-header.ts";
import { cellType } from "./numbers.ts";
import type { Line } from "./rows.ts";

const areWhole = ({ numbers }: Seen) => /^\d*$/.test(numbers.join(""));
const areDistinct = ({ filled }: Seen) => new Set(filled).size === filled.length;
const isUnits = ({ cells, numbers }: Seen) => /^(units?|-)?$/i.test(cells[0]) && numbers.length === 0;

/** Whether it names most columns of numbers. Where data could stand, a row of "absent" is a fault and no header. */
function namesColumns(line: Seen, below: readonly Seen[], types: Types, couldBeData: boolean): boolean {
  const { fits, filled, numbers, words } = line;
  if (!fits || (filled.length < 2 && !(types.length === 2 && line.cells[0] === ""))) return false;
  if (numbers.length > 0)
    return !isProse(line) && numbers.length > (couldBeData ? 2 : 0) && isHeaderOfYears(line, below);
  if (2 * words.length <= types.filter((type) => type === "number").length) return false;
  const recurs = below.some((other) => isRecord(other) && other.words.some((word) => words.includes(word)));
  return !couldBeData || (new Set(words).size > 1 && !recurs && below.length > 0);
}

/** The last line of names, or −1. A few numbers may stand above it, in notes or as a header's upper lines. */
function lastNames(lines: readonly Seen[], types: Types): number {
  let found = -1;
  for (const [k, line] of lines.entries()) {
    const [above, below] = [lines.slice(0, k).filter(isRecord), lines.slice(k + 1)];
    const areNoData = line.isApart || above.every(isLabelled) || (above.length < 4 && above.every(areWhole));
    const isFuller = found === k - 1 && line.filled.length > lines[found]?.filled.length;
    const couldBeData = !line.isApart && !isFuller && (found >= 0 || above.length > 0);
    if (areNoData && above.length <= below.length && namesColumns(line, below, types, couldBeData)) found = k;
    else if (found >= 0 && found === k - 1 && types[0] === "text" && isUnits(line)) found = k;
    else if (found >= 0 && isRecord(line)) break;
  }
  return found;
}

/** For a file with no line of names to go by. A header of the wrong width is no title, but a fault to report. */
function isTitle(line: Seen, next: Seen | undefined, types: Types): boolean {
  const { cells, filled, fits, numbers } = line;
  if (!next || isComment(line)) return next !== undefined;
  if (types.length === 1 || cellType(cells[0]) !== "text") return !fits && filled.length === 1;
  if (filled.length === 1 && (types.length > 2 || types[0] !== "text")) return true;
  if (isLabelled(line) && isProse(line)) return true;
  if (next.isApart) return !fits || numbers.length < (types[0] === "text" ? 1 : 2);
  return cells.length <= types.length / 2;
}

/** A header's cells, one for each column. R leaves out the one above the row names. */
function fitted({ cells, numbers, fits }: Seen, below: readonly Seen[], types: Types): string[] {
  if (cells.length !== types.length - 1 || (types[0] !== "text" && numbers.length > 0))
    return fits ? cells.slice(0, types.length) : cells;
  return below.every((line) => line.cells.at(-1) === "") ? [...cells, ""] : ["", ...cells];
}

function isHeader([line, ...below]: readonly Seen[], types: Types): boolean {
  const { words, numbers, filled, cells } = line;
  if (numbers.length === 0)
    return words.length > 0 || (filled.length > 1 && cells[0] === "") || !types.includes("number");
  // One stray word does not turn the first line of data into a header.
  if (words.length >= Math.max(2, numbers.length) && areWhole(line)) return true;
  return isNumberedHeader({ ...line, cells: fitted(line, below, types) }, below, types[0] === "text");
}

/** Whether the line above a line of names belongs to the header. Notes that run into a whole header do not. */
function extendsHeader([before, upper, lower]: readonly (Seen | undefined)[]): boolean {
  if (!upper?.fits || !lower || lower.isApart || isComment(upper)) return false;
  const isWhole = areDistinct(lower) && lower.filled.every((cell) => /^\p{Lu}\p{L}{2}/u.test(cell));
  if (before && !upper.isApart && areDistinct(upper) && isWhole) return false;
  return upper.filled.length >= lower.filled.length;
}

/** How many of the first lines are notes, and how many lie above the values. */
function headerSpan(lines: readonly Seen[], types: Types, { skip, header }: ReadOptions): [number, number] {
  const last = lastNames(lines, types);
  let start = skip === undefined ? Math.max(0, last) : 0;
  while (extendsHeader([lines[start - 2], lines[start - 1], lines[start]])) start--;
  if (skip === undefined && last < 0) start = lines.findIndex((one, k) => !isTitle(one, lines[k + 1], types));
  if (!(header ?? (last >= 0 || isHeader(lines.slice(start), types)))) return [start, start];
  const end = Math.max(start, last) + 1;
  // Below a header of several lines, pandas names its index on a line of its own.
  const [next, after] = lines.slice(end);
  const isAlone = end > start + 1 && after && next.filled.length === 1 && !isRecord(next);
  return [start, isAlone && nameForm(next.cells[0]) !== nameForm(after.cells[0]) ? end + 1 : end];
}

/** NumPy writes a header as a comment. */
function commented(note: Seen | undefined, width: number): Line | undefined {
  const cells = note?.cells
    .join("\n")
    .match(/^#\s*(.+)/s)?.[1]
    .split("\n");
  return note && cells?.length === width && !cells.includes("") ? { line: note.line, cells } : undefined;
}

/** The notes above the table, the lines of its header, and the one name that those give each column. */
export function findHeader(lines: readonly Seen[], types: Types, options: ReadOptions) {
  const { firstLine = Number.POSITIVE_INFINITY } = options;
  const most = lines.filter(({ line }) => line < firstLine).length;
  const [start, end] = headerSpan(lines, types, options).map((count) => Math.min(count, most));
  const [above, heading] = [lines.slice(0, start), lines.slice(start, end)];
  if (start === end) {
    const header = options.header === false ? undefined : commented(above.at(-1), types.length);
    return { heading: header ? above.splice(-1) : [], above, header };
  }
  const parts = heading.flatMap((line, k) =>
    k > 0 && isUnits(line) && areDistinct(heading[0]) ? [] : [fitted(line, lines.slice(end), types)],
  );
  const cells = parts[0].map((_, j) => [...new Set(parts.map((part) => part[j]))].filter(Boolean).join(" "));
  return { above, heading, header: { line: heading[0].line, cells } };
}
