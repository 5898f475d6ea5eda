// What each line of a file looks like, beside the typical lines of its table.
import { type CellType, cellType } from "./numbers.ts";
import type { Line } from "./rows.ts";

/** What each column mostly holds. */
export type Types = readonly CellType[];

export interface Seen extends Line {
  readonly filled: string[];
  /** What it holds where the table has numbers. */
  readonly numbers: string[];
  readonly words: string[];
  /** It has the table's number of cells, or only empty ones beyond. */
  readonly fits: boolean;
  /** An empty line stands above it. */
  readonly isApart: boolean;
}

/** The commonest number of cells. Among equals, that of the earliest line with a number in it. */
export function usualWidth(lines: readonly Line[]): number {
  const votes = new Map<number, number>();
  for (const { cells } of lines) {
    const weight = cells.some((cell) => cellType(cell) === "number") ? 1 : 0.3;
    votes.set(cells.length, (votes.get(cells.length) ?? 0) + weight);
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

/** Learns from the lines below the first few which columns hold text and which numbers. */
export function survey(lines: readonly Line[], typeOf: (text: string) => CellType) {
  const width = usualWidth(lines);
  const regular = lines.filter(({ cells }) => cells.length === width && !cells[0].startsWith("# "));
  const numbered = regular.filter(({ cells }) => cells.some((cell) => typeOf(cell) === "number"));
  const pool = numbered.length > 0 ? numbered : regular;
  const typical = pool.slice(Math.min(20, pool.length >> 1)).slice(0, 100);
  const types = Array.from({ length: width }, (_, j): CellType => {
    const tally = (type: CellType) => typical.filter(({ cells }) => typeOf(cells[j]) === type).length;
    return tally("text") > tally("number") ? "text" : tally("number") > 0 ? "number" : "missing";
  });
  // Some files have an empty line after every other.
  const spacing = Math.min(...lines.slice(1).map(({ line }, k) => line - lines[k].line));
  const see = ({ line, cells }: Line, k: number, all: readonly Line[]): Seen => ({
    line,
    cells,
    filled: cells.filter(Boolean),
    numbers: cells.filter((cell, j) => types[j] !== "text" && typeOf(cell) === "number"),
    words: cells.filter((cell, j) => types[j] !== "text" && typeOf(cell) === "text"),
    fits: cells.length >= width && !cells.slice(width).some(Boolean),
    isApart: k > 0 && line - all[k - 1].line > spacing,
  });
  return { types, see };
}

export const isComment = ({ cells: [first], fits }: Seen) => (fits ? /^#(\s|$)/ : /^#/).test(first);
export const isRecord = ({ fits, numbers }: Seen) => fits && numbers.length > 0;

/** Such as "Year, 2024" above or below a wider table. A row with one value looks the same. */
export const isLabelled = ({ cells, filled }: Seen) =>
  cells.length > 2 && filled.length <= 2 && cellType(filled[0] ?? "") === "text";

export const isProse = ({ filled: [first = ""] }: Seen) => /^[(*#]|\p{L}:(\s|$)|\s.*\p{L}\.$/u.test(first);
