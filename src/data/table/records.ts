import { counted, quoted, refuse } from "../words.ts";
import { cellType, isMissing, parseNumber } from "./numbers.ts";
import type { Reading } from "./reading.ts";
import { cellsOf, type Rows } from "./rows.ts";

/** Takes the share of the work that is done. */
export type Progress = (share: number) => void;

const CELLS_BETWEEN_REPORTS = 200_000;

/** The body of a table, record by record, with every fault reported by its line. */
export class Records {
  readonly rows: Rows;
  readonly notes: string[] = [];
  private readonly reading: Reading;
  private readonly onProgress?: Progress;
  private readonly firstLine: number;
  private readonly point: number;
  private readonly missingNumbers: number[];
  /** A record may lack the empty columns at the right edge. */
  private readonly leastWidth: number;
  private unreported = 0;

  constructor(reading: Reading, onProgress?: Progress) {
    const { table, body, decimal, missing, margins, width } = reading;
    reading.confirm?.();
    if (body.length === 0) refuse(table.name, "the table is empty: there is nothing below its header");
    this.reading = reading;
    this.rows = table.rows();
    this.onProgress = onProgress;
    this.firstLine = body[0].line;
    this.point = decimal.charCodeAt(0);
    this.missingNumbers = missing.map((text) => parseNumber(text, decimal)).filter(Number.isFinite);
    this.leastWidth = width - margins.filter((j, k) => width - j === margins.length - k).length;
  }

  next(): boolean {
    const { rows } = this;
    const { width } = this.reading;
    while (rows.next()) {
      if (rows.line < this.firstLine) continue;
      this.unreported += width;
      if (this.unreported > CELLS_BETWEEN_REPORTS) {
        this.unreported = 0;
        this.onProgress?.(rows.share);
      }
      if (rows.count === width || this.admitsMisfit()) return true;
    }
    return false;
  }

  /** NaN if the value is missing. */
  number(j: number): number {
    let value = this.rows.plainNumber(j, this.point);
    if (Number.isNaN(value)) {
      const text = this.text(j);
      if (text === undefined) return value;
      value = parseNumber(text, this.reading.decimal);
      if (!Number.isFinite(value)) this.refuseCell(j, text);
    }
    return this.missingNumbers.length > 0 && this.missingNumbers.includes(value) ? Number.NaN : value;
  }

  /** Undefined if the value is missing. */
  text(j: number): string | undefined {
    const text = this.rows.text(j);
    return text === "" || isMissing(text) || this.reading.missing.includes(text) ? undefined : text;
  }

  refuse(cause: string): never {
    return refuse(this.reading.table.name, cause, this.rows.line);
  }

  private refuseCell(j: number, text: string): never {
    const { columns, decimal, header } = this.reading;
    const cell = `${quoted(text)} in column ${header ? quoted(columns[j].name) : j + 1}`;
    if (Number.isFinite(parseNumber(text, decimal === "." ? "," : ".")))
      this.refuse(`${cell} does not have the decimal mark "${decimal}" of the other numbers`);
    if (/^[-+]?inf/i.test(text) || /^[-+]?[\d.,]+e\+?\d+$/i.test(text)) this.refuse(`${cell} is not finite`);
    if (cellType(text) === "number") this.refuse(`${cell} has a unit; save the column as plain numbers`);
    const orHeader = this.rows.line === this.firstLine && !header ? "say that this line is a header, " : "";
    this.refuse(`${cell} is not a number; correct it, ${orHeader}list it as missing, or ignore the column`);
  }

  /** False for a comment or a footnote, which is passed over. */
  private admitsMisfit(): boolean {
    const { rows } = this;
    const { width, header } = this.reading;
    const cells = cellsOf(rows);
    if (rows.count >= this.leastWidth && cells.slice(width).every((cell) => cell === "")) return true;
    if (cells[0].startsWith("#") || cells.every((cell) => cell === "")) return false;
    const isProse =
      /\p{L}.*[\s:]|^\(/u.test(cells[0]) ||
      (this.reading.table.separator === " " && /\p{L}:$/u.test(cells[0]));
    const line = rows.line;
    const cause = `there ${cells.length === 1 ? "is" : "are"} ${counted(cells.length, "cell")}, but ${header ? "the header has" : "the other lines have"} ${width}`;
    if (isProse && cells.length <= Math.max(1, width / 2) && !this.hasMoreRecords()) {
      this.notes.push(`Skipped the text below the table, from line ${line}: ${quoted(cells.join(" "))}.`);
      return false;
    }
    return refuse(
      this.reading.table.name,
      `${cause}: ${quoted(cells.join(this.reading.table.separator ?? ","))}`,
      line,
    );
  }

  /** Uses up the lines that it looks at. */
  private hasMoreRecords(): boolean {
    while (this.rows.next()) if (this.rows.count === this.reading.width) return true;
    return false;
  }
}
