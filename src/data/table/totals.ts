// Tells a line of totals from a row that only has such a name, as an oil company or "Total protein" does.
import { isLabelled, type Seen } from "./lines.ts";
import { parseNumber, splitUnit } from "./numbers.ts";
import type { Line, Table } from "./rows.ts";

const TOTAL = /^(grand |sub)?(totals?|sum|average|mean)\b/i;
/** The share by which a rounded total may be off. */
const ROUNDING = 0.005;
/** Neither the decimal mark is known yet, nor whether rows above with such a name are subtotals. */
const READINGS = [
  [".", false],
  [",", false],
  [".", true],
  [",", true],
] as const;

export const startsLikeTotal = ({ cells }: Line) => TOTAL.test(cells.find(Boolean) ?? "");

/** Each number of the line, beside what its column holds after line `before` and above it. */
function columnsAbove(
  table: Table,
  before: number,
  { line, cells }: Line,
  [decimal, hasSubtotals]: (typeof READINGS)[number],
) {
  const numberIn = (text: string) => parseNumber(splitUnit(text).bare, decimal);
  const columns = cells
    .map((cell, j) => ({ j, value: numberIn(cell), sum: 0, count: 0, gaps: 0, lower: 0, higher: 0 }))
    .filter(({ value }) => Number.isFinite(value));
  const named = cells.findIndex(Boolean);
  for (const rows = table.rows(); rows.next() && rows.line < line; ) {
    if (
      rows.line <= before ||
      rows.count <= (columns.at(-1)?.j ?? 0) ||
      (hasSubtotals && TOTAL.test(rows.text(named)))
    )
      continue;
    for (const column of columns) {
      const value = numberIn(rows.text(column.j));
      if (!Number.isFinite(value)) column.gaps++;
      else {
        column.sum += value;
        column.count++;
        if (value <= column.value) column.lower++;
        if (value >= column.value) column.higher++;
      }
    }
  }
  return columns.filter(({ count }) => count > 0);
}

type Above = ReturnType<typeof columnsAbove>[number];

const isNear = (value: number, other: number) => Math.abs(value - other) <= ROUNDING * Math.abs(value) + 1e-9;
const isSum = ({ value, sum }: Above) => isNear(value, sum);
const isMean = ({ value, sum, count }: Above) => isNear(value, sum / count);

/** A total may count the values that are missing, and a mean may be weighted. */
function couldSumUp(columns: readonly Above[], name: string): boolean {
  if (/^(average|mean)/i.test(name)) return columns.every(({ lower, higher }) => lower > 0 && higher > 0);
  return (
    columns.some((column) => column.value !== 0 && isSum(column)) ||
    columns.every(({ gaps, value, sum }) => gaps > 0 && Math.abs(value) > Math.abs(sum))
  );
}

/** For the table whose values follow line `before`. "Total sales" needs little evidence, and "Total Recall" all of it. */
export function totalsOf(table: Table, before: number) {
  return (line: Seen, above: readonly Seen[]): boolean => {
    const [name = ""] = line.filled;
    if (!startsLikeTotal(line) || above.length < 2) return false;
    const recurs = above.some(({ filled }) => filled[0] === name);
    const isCalledSo = !recurs && /^(:|\s*\(.*| \p{Ll}.*)?$/u.test(name.replace(TOTAL, ""));
    const isUnlikeRow = !line.fits || line.isApart || isLabelled(line) || line.words.length > 0;
    if (isCalledSo && (isUnlikeRow || line.numbers.length === 0 || /^(grand|sub)/i.test(name))) return true;
    return READINGS.some((reading) => {
      const columns = columnsAbove(table, before, line, reading);
      if (columns.length === 0) return false;
      return columns.every(isSum) || columns.every(isMean) || (isCalledSo && couldSumUp(columns, name));
    });
  };
}
