import type { Note } from "../advice.ts";
import { counted, quoted, refuse } from "../words.ts";
import { edgeFixes, refuseCell } from "./faults.ts";
import { cellType, isMissing, parseNumber, splitUnit } from "./numbers.ts";
import type { Reading } from "./reading.ts";
import { cellsOf, type Line, type OnPassed, type Rows } from "./rows.ts";
import { Sentinels } from "./sentinels.ts";

/** Takes the share of the work that is done. */
export type Progress = (share: number) => void;

const CELLS_BETWEEN_REPORTS = 200_000;

function unitOf(text: string): string {
  const { before, after } = splitUnit(text);
  return (before + after).trim();
}

/** The body of a table, record by record, with every fault reported by its line. */
export class Records {
  readonly rows: Rows;
  private readonly sentinels: Sentinels;
  private readonly onPassed?: OnPassed;
  /** Rows of empty cells since the last record, and those that lay between two records. */
  private readonly blanks = { first: 0, pending: 0, inside: 0 };
  private readonly reading: Reading;
  private readonly onProgress?: Progress;
  private readonly firstLine: number;
  private readonly point: number;
  /** Of each column's first number, such as % or $. */
  private readonly units: string[];
  private readonly missingNumbers: number[];
  /** A record may lack the empty columns at the right edge. */
  private readonly leastWidth: number;
  private unreported = 0;

  constructor(reading: Reading, onProgress?: Progress, onPassed?: OnPassed) {
    const { table, body, decimal, missing, margins, width } = reading;
    reading.confirm?.();
    if (body.length === 0) refuse(table.name, "the table is empty: there is nothing below its header");
    this.reading = reading;
    this.sentinels = new Sentinels(width);
    this.onPassed = onPassed;
    this.onProgress = onProgress;
    this.firstLine = body[0].line;
    this.rows = table.rows((line) => this.pass(line));
    this.units = reading.columns.map((_, j) =>
      unitOf(body.find(({ cells }) => cellType(cells[j] ?? "") === "number")?.cells[j] ?? ""),
    );
    this.point = decimal.charCodeAt(0);
    this.missingNumbers = missing.map((text) => parseNumber(text, decimal)).filter(Number.isFinite);
    this.leastWidth = width - margins.filter((j, k) => width - j === margins.length - k).length;
  }

  next(): boolean {
    const { rows } = this;
    const { width, last } = this.reading;
    while (rows.next()) {
      this.unreported += width;
      if (this.unreported > CELLS_BETWEEN_REPORTS) {
        this.unreported = 0;
        this.onProgress?.(rows.share);
      }
      if (rows.line >= this.firstLine && rows.line <= last && (rows.count === width || this.admits())) {
        this.blanks.inside += this.blanks.pending;
        this.blanks.pending = 0;
        return true;
      }
      this.pass({ line: rows.line, cells: cellsOf(rows, "verbatim") });
    }
    return false;
  }

  /** What there is to say of the records so far. */
  get notes(): Note[] {
    const { first, inside } = this.blanks;
    const blanks = () =>
      `${counted(inside, "blank row")}, from line ${first}, will stay blank and take no part in the fit.`;
    return [...(inside > 0 ? [blanks()] : []), ...this.sentinels.doubts(this.reading.decimal)];
  }

  /** NaN if the value is missing. */
  number(j: number): number {
    let value = this.units[j] === "" ? this.rows.plainNumber(j, this.point) : Number.NaN;
    if (Number.isNaN(value)) {
      const text = this.text(j);
      if (text === undefined) return value;
      value = parseNumber(splitUnit(text).bare, this.reading.decimal);
      // 0 is the same in every unit.
      if (!Number.isFinite(value) || (value !== 0 && unitOf(text) !== this.units[j]))
        refuseCell(this.reading, { line: this.rows.line, cells: cellsOf(this.rows) }, j);
    }
    if (this.missingNumbers.length > 0 && this.missingNumbers.includes(value)) return Number.NaN;
    this.sentinels.see(j, value);
    return value;
  }

  /** Undefined if the value is missing. No class is, whatever its name: neither one of these, nor a declared one. */
  text(j: number, classes?: readonly string[]): string | undefined {
    const text = this.rows.text(j);
    const { missing, table } = this.reading;
    if (text === "" || missing.includes(text)) return undefined;
    return !isMissing(text) || (table.declared?.[j]?.classes ?? classes)?.includes(text) ? text : undefined;
  }

  refuse(cause: string): never {
    return refuse(this.reading.table.name, cause, this.rows.line);
  }

  private pass(passed: Line): void {
    const { line, cells } = passed;
    if (line > this.firstLine && cells.length > 1 && !cells.some(Boolean)) {
      this.blanks.first ||= line;
      this.blanks.pending++;
    }
    this.onPassed?.(passed);
  }

  /** Whether a line of another width is a record all the same. A comment is not, and anything else is a fault. */
  private admits(): boolean {
    const { width, header, table } = this.reading;
    const cells = cellsOf(this.rows);
    if (cells.length >= this.leastWidth && !cells.slice(width).some(Boolean)) return true;
    if (/^(#|```|$)/.test(cells.join(""))) return false;
    const expected = `${header ? "the header has" : "the other lines have"} ${width}`;
    const cause = `it has ${counted(cells.length, "cell")}, but ${expected}: ${quoted(cells.join(table.separator ?? ","))}`;
    refuse(table.name, cause, this.rows.line, edgeFixes(this.reading, { line: this.rows.line, cells }));
  }
}
