import { InputError } from "../../problems/input-error.ts";
import { type DataFile, type ReadOptions, SEPARATORS, type Separator } from "../options.ts";
import { DelimitedRows, splitLine } from "../table/delimited.ts";
import { usualWidth } from "../table/lines.ts";
import { cellType } from "../table/numbers.ts";
import { cellsOf, type Line, type Table } from "../table/rows.ts";

interface Trial {
  readonly merit: number;
  readonly width: number;
  /** The share of lines that have that width. */
  readonly regularity: number;
  readonly hasDecimalCommas: boolean;
}

/** The right separator gives lines of one width, and cells that are numbers. */
function trial(file: DataFile, separator: Separator, skip: number): Trial {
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
  if (width < 2)
    return { merit: separator === "," ? 0.01 : 0, width, regularity: 0, hasDecimalCommas: false };
  const share = (type: string) => types.filter((other) => other === type).length / types.length;
  const regularity = regular.length / lines.length;
  const hasDecimalCommas = regular.some(({ cells }) => cells.some((cell) => /^[-+]?[\d.]+,\d+$/.test(cell)));
  return {
    merit: regularity + (share("number") > 0 ? 1 - share("text") / 2 : 0),
    width,
    regularity,
    hasDecimalCommas,
  };
}

function detectSeparator(file: DataFile, skip: number): Separator {
  const candidates = Object.keys(SEPARATORS) as Separator[];
  const trials = candidates.map((separator) => trial(file, separator, skip));
  // Splitting at spaces splits at tabs too, so it must find more columns to count.
  const tabbed = trials[candidates.indexOf("\t")].width;
  const merits = trials.map(({ merit, width }, k) => (candidates[k] === " " && width === tabbed ? 0 : merit));
  // Splitting "ann;Up;3,5" at its comma also leaves a number on every line.
  const comma = candidates.indexOf(",");
  const explainsCommas = ({ hasDecimalCommas, regularity }: Trial, k: number) =>
    !", ".includes(candidates[k]) && hasDecimalCommas && regularity >= trials[comma].regularity;
  if (trials.some(explainsCommas)) merits[comma] = 0;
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
    finalLine() {
      const end = file.bytes.findLastIndex((byte) => byte > 32) + 1;
      const start = file.bytes.subarray(0, end).findLastIndex((byte) => byte === 10 || byte === 13) + 1;
      const cells = splitLine({ ...file, bytes: file.bytes.subarray(start) }, separator);
      return { line: 0, cells: cells.map((cell) => cell.trim()) };
    },
    rows: (onPassed) =>
      new DelimitedRows(file, {
        separator,
        skip,
        // A spreadsheet does not count that line as a row, and the output may have another separator.
        onPassed: onPassed && ((passed) => (named && passed.line === 1 ? undefined : onPassed(passed))),
      }),
  };
}
