import { InputError } from "../../problems/input-error.ts";
import { type DataFile, type ReadOptions, SEPARATORS, type Separator } from "../options.ts";
import { DelimitedRows } from "../table/delimited.ts";
import { usualWidth } from "../table/heading.ts";
import { cellType } from "../table/numbers.ts";
import { cellsOf, type Line, type Table } from "../table/rows.ts";

/** The right separator gives lines of one width, and cells that are numbers. */
function trial(file: DataFile, separator: Separator, skip: number): { merit: number; width: number } {
  const rows = new DelimitedRows(file, { separator, skip, comment: "#" });
  const lines: Line[] = [];
  try {
    for (
      let cells = 0;
      lines.length < 100 && cells < 5000 + 10 * rows.count && rows.next();
      cells += rows.count
    )
      lines.push({ line: rows.line, cells: cellsOf(rows) });
  } catch (error) {
    // The lines before the fault still tell, and the reading proper will report it.
    if (!(error instanceof InputError)) throw error;
  }
  const width = usualWidth(lines);
  const regular = lines.filter(({ cells }) => cells.length === width);
  const types = regular.flatMap(({ cells }) => cells.map(cellType));
  // A single column fits any file, so it only beats a separator that leaves no numbers at all.
  if (width < 2) return { merit: separator === "," ? 0.01 : 0, width };
  const share = (type: string) => types.filter((other) => other === type).length / types.length;
  return { merit: regular.length / lines.length + (share("number") > 0 ? 1 - share("text") / 2 : 0), width };
}

function detectSeparator(file: DataFile, skip: number): Separator {
  const candidates = Object.keys(SEPARATORS) as Separator[];
  const trials = candidates.map((separator) => trial(file, separator, skip));
  // Splitting at spaces splits at tabs too, so it must find more columns to count.
  const tabbed = trials[candidates.indexOf("\t")].width;
  const merits = trials.map(({ merit, width }, k) => (candidates[k] === " " && width === tabbed ? 0 : merit));
  return candidates[merits.indexOf(Math.max(...merits))];
}

/** `head` is the start of the text. */
export function textTable(file: DataFile, head: string, options: ReadOptions): Table {
  // Excel's own way of naming the separator.
  const named = /^"?sep=([\t;,|])"?[\r\n]/i.exec(head)?.[1] as Separator | undefined;
  const skip = options.skip ?? (named ? 1 : 0);
  const separator = options.separator ?? named ?? detectSeparator(file, skip);
  return {
    name: file.name,
    format: "text",
    separator,
    rows: () => new DelimitedRows(file, { separator, skip }),
  };
}
