// Finds where a table ends: above any totals and footnotes.
import { isComment, isLabelled, isProse, isRecord, type Seen } from "./lines.ts";
import { isMissing } from "./numbers.ts";
import { startsLikeTotal } from "./totals.ts";

const isFullRecord = (line: Seen) => isRecord(line) && !isLabelled(line);
export const isSurelyData = (line: Seen) => isFullRecord(line) && !startsLikeTotal(line);

const wordsIn = ({ filled: [first = ""] }: Seen) => first.split(" ").length;

/** A row with names and no values is to be filled, and one that is cut short or all words is a fault to report. */
function isNote(line: Seen, above: readonly Seen[]): boolean {
  const { fits, filled, numbers, words, isApart, cells } = line;
  if (fits ? !filled.some((cell) => /\p{L}/u.test(cell) && !isMissing(cell)) : isComment(line)) return false;
  if (fits && filled.length > 1 && numbers.length + words.length === 0)
    return isApart && (isProse(line) || /^\d+$/.test(filled[1]));
  if (isProse(line) || isApart || numbers.length > 0) return isProse(line) || isApart;
  const isWordy = above.every((other) => wordsIn(line) > wordsIn(other) + Number(fits));
  return isWordy || (words.length > 0 && (!fits || (words[0] === filled[0] && filled.length < cells.length)));
}

/** How many of the last lines of a file still belong to the table. */
export function findFooter(lines: readonly Seen[], isTotal: typeof isNote): number {
  const sure = lines.findLastIndex((line, k) => isFullRecord(line) && !isTotal(line, lines.slice(0, k)));
  const from = Math.max(sure, lines.findIndex(isRecord));
  const ends = (line: Seen, k: number) => [isTotal, isNote].some((is) => is(line, lines.slice(0, k)));
  const end = lines.findIndex((line, k) => from >= 0 && k > from && ends(line, k));
  return end < 0 ? lines.length : end;
}
