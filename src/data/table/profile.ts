import { cellType } from "./numbers.ts";
import type { Line } from "./rows.ts";

/** What the first lines show of one column. */
export interface Profile {
  readonly place: number;
  /** Undefined if the table has no header. */
  readonly header?: string;
  readonly cells: string[];
  readonly numbers: number;
  readonly texts: number;
  readonly distinct: number;
  readonly distinctTexts: number;
  /** Every number in it is whole. */
  readonly isWhole: boolean;
  /** Declared to hold classes. */
  readonly isNominal: boolean;
}

export function profileOf(
  body: readonly Line[],
  place: number,
  missing: readonly string[],
  header?: string,
  classes?: readonly string[],
): Profile {
  const cells = body.map((line) => line.cells[place] ?? "");
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const totals = { number: 0, text: 0, missing: 0 };
  let [isWhole, distinct, distinctTexts] = [true, 0, 0];
  for (const [cell, count] of counts) {
    const plain = cellType(cell);
    const type = missing.includes(cell)
      ? "missing"
      : plain === "missing" && classes?.includes(cell)
        ? "text"
        : plain;
    totals[type] += count;
    if (type !== "missing") distinct++;
    if (type === "text") distinctTexts++;
    if (type === "number") isWhole &&= /^[-+]?\d+([.,]0*)?$/.test(cell) || Number.isInteger(Number(cell));
  }
  const { number: numbers, text: texts } = totals;
  return { place, header, cells, numbers, texts, distinct, distinctTexts, isWhole, isNominal: !!classes };
}

/** A stray word, or one that stands for "missing", does not make a column of text: it is a fault to report. */
export function isText({ texts, numbers, distinctTexts, cells, isNominal, header = "" }: Profile): boolean {
  if (isNominal && texts > 0) return true;
  if (texts === 1 && numbers === 0) return cells.length === 1 || /note|comment|remark/i.test(header);
  return texts > 4 * numbers && (numbers === 0 || distinctTexts > 2);
}

export function hasRepeats({ distinct, numbers, texts }: Profile): boolean {
  return distinct < numbers + texts;
}
