import type { Separator } from "../options.ts";

/** A cursor over the records of a file, whatever its format. It passes over empty ones. */
export interface Rows {
  next(): boolean;
  /** Where the current record starts, from 1. */
  readonly line: number;
  /** Its number of cells. */
  readonly count: number;
  /** How much of the file is behind. */
  readonly share: number;
  text(j: number): string;
  /** With the spaces around it. */
  verbatim(j: number): string;
  isEmpty(j: number): boolean;
  /** A shortcut past `text`. NaN says only that there is none. `point` is the code of the decimal mark. */
  plainNumber(j: number, point: number): number;
  /** Another, for digits with no leading zero. −1 says only that there is none. */
  plainWhole(j: number): number;
}

export interface Line {
  readonly line: number;
  readonly cells: string[];
}

export interface Table {
  /** For messages. */
  readonly name: string;
  readonly format: "text" | "matrix-market" | "arff" | "xlsx";
  readonly separator?: Separator;
  /** The columns, where the format declares them. */
  readonly declared?: readonly Declared[];
  /** What a workbook does not show. */
  readonly hidden?: { readonly lines: number[]; readonly columns: number[] };
  rows(onPassed?: OnPassed): Rows;
  /** Unnumbered, where it can be had without reading the others. */
  finalLine?(): Line;
}

export interface Declared {
  readonly name: string;
  /** Set if the column is nominal. */
  readonly classes?: readonly string[];
  /** It weighs the samples, and is neither a feature nor an outcome. */
  readonly isWeight?: boolean;
}

/** Told of each line that is no record, such as an empty one, so that a writer can keep it in its place. */
export type OnPassed = (line: Line) => void;

export function cellsOf(rows: Rows, as: "text" | "verbatim" = "text"): string[] {
  const cells: string[] = [];
  for (let j = 0; j < rows.count; j++) cells.push(rows[as](j));
  return cells;
}

/** The first records below line `skip`: fewer of them if they are very wide. */
export function firstLines(rows: Rows, most: number, skip = 0): Line[] {
  const lines: Line[] = [];
  for (let cells = 0; lines.length < most && cells < 100 * most + 20 * rows.count && rows.next(); ) {
    if (rows.line <= skip) continue;
    lines.push({ line: rows.line, cells: cellsOf(rows) });
    cells += rows.count;
  }
  return lines;
}

/** The records below line `skip` and within `span` lines of line `near`, or of the end if that comes first. */
export function lastLines(table: Table, span: number, skip: number, near: number): Line[] {
  let end = 0;
  for (const rows = table.rows(); end < near && rows.next(); ) end = rows.line;
  const lines: Line[] = [];
  for (const rows = table.rows(); rows.next() && rows.line < end + span; )
    if (rows.line > Math.max(skip, end - span)) lines.push({ line: rows.line, cells: cellsOf(rows) });
  return lines;
}

/** Rows for a format whose cells come as text. */
export class ListedRows implements Rows {
  line = 0;
  count = 0;
  share = 0;
  private cells: string[] = [];
  private readonly lines: Iterator<Line & { readonly share: number }>;

  constructor(lines: Iterator<Line & { readonly share: number }>) {
    this.lines = lines;
  }

  next(): boolean {
    const { done, value } = this.lines.next();
    if (done) return false;
    ({ line: this.line, cells: this.cells, share: this.share } = value);
    this.count = this.cells.length;
    return true;
  }

  text(j: number): string {
    return this.verbatim(j).trim();
  }

  verbatim(j: number): string {
    return this.cells[j] ?? "";
  }

  isEmpty(j: number): boolean {
    return this.text(j) === "";
  }

  plainNumber(j: number): number {
    return this.cells[j] === "0" ? 0 : Number.NaN;
  }

  plainWhole(): number {
    return -1;
  }
}
