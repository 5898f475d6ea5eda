// Finds where a table ends: above any totals and footnotes.
import { isLabelled, isProse, isRecord, type Seen } from "./lines.ts";

/** "Total sales" is one, and "Total Recall" is not. */
const TOTAL = /^(grand |sub)?(totals?|sum|average|mean)\b/i;

function isTotal({ filled: [name = ""] }: Seen, above: readonly Seen[]): boolean {
  const isCalledSo = TOTAL.test(name) && /^(:|\s*\(.*| \p{Ll}.*)?$/u.test(name.replace(TOTAL, ""));
  return isCalledSo && above.length > 1 && !above.some(({ filled }) => filled[0] === name);
}

const wordsIn = ({ filled: [first = ""] }: Seen) => first.split(" ").length;

/** A row with a name and no values is to be filled, and one that is cut short or all words is a fault to report. */
function isNote(line: Seen, above: readonly Seen[]): boolean {
  const { fits, filled, numbers, words, isApart, cells } = line;
  if (fits ? !/\p{L}/u.test(filled.join("")) : cells[0].startsWith("#")) return false;
  if (fits && filled.length > 1 && numbers.length + words.length === 0) return isApart && isProse(line);
  if (isProse(line) || isApart) return true;
  if (numbers.length > 0) return false;
  const isWordy = above.every((other) => wordsIn(line) > wordsIn(other) + Number(fits));
  return isWordy || (words.length > 0 && (!fits || (words[0] === filled[0] && filled.length < cells.length)));
}

/** How many of the last lines of a file still belong to the table. */
export function findBottom(lines: readonly Seen[]): number {
  const endsAt = (test: typeof isNote, k: number) => test(lines[k], lines.slice(0, k));
  const sure = lines.findLastIndex((line, k) => isRecord(line) && !isLabelled(line) && !endsAt(isTotal, k));
  const from = Math.max(sure, lines.findIndex(isRecord));
  const end = lines.findIndex((_, k) => from >= 0 && k > from && (endsAt(isTotal, k) || endsAt(isNote, k)));
  return end < 0 ? lines.length : end;
}
