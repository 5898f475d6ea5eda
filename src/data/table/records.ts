import { counted, quoted, refuse } from "../words.ts";
import { cellType, isMissing, parseNumber } from "./numbers.ts";
import type { Reading } from "./reading.ts";
import { cellsOf, type Rows } from "./rows.ts";

/** Takes the share of the work that is done. */
export type Progress = (share: number) => void;

const CELLS_BETWEEN_REPORTS = 200_000;

function countFilled(rows: Rows, from: number): number {
  let filled = 0;
  for (let j = from; j < rows.count; j++) if (!rows.isEmpty(j)) filled++;
  return filled;
}

/** A spreadsheet pads a footnote to the full width, where only its punctuation tells it from the name of an empty row. */
function isProse(cells: readonly string[], isPadded: boolean): boolean {
  const [first, ...rest] = cells.filter(Boolean);
  if (/^[(*]|\p{L}:(\s|$)|\s.*\p{L}\.$/u.test(first)) return true;
  // A line that was cut short has numbers after its first cell.
  const words = rest.filter((cell) => cellType(cell) === "text").length;
  return (
    !isPadded &&
    cellType(first) === "text" &&
    (rest.length > 0 ? words > rest.length / 2 : first.includes(" "))
  );
}

function lastDataLine(rows: Rows, width: number): number {
  let last = 0;
  while (rows.next()) if (rows.count === width && countFilled(rows, 0) > 1) last = rows.line;
  return last;
}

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
  private lastDataLine?: number;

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
      const isRegular =
        rows.count === width && (width < 3 || !rows.isEmpty(width - 1) || !rows.isEmpty(width - 2));
      if (isRegular || this.admits()) return true;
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

  /** Whether a record that is short, long or nearly empty is data. Comments and footnotes are passed over. */
  private admits(): boolean {
    const { rows } = this;
    const { width, header, table } = this.reading;
    const fits = rows.count >= this.leastWidth && countFilled(rows, width) === 0;
    if (fits && countFilled(rows, 0) > 1) return true;
    const cells = cellsOf(rows);
    const text = cells.filter(Boolean).join(" ");
    if (text === "" || (!fits && /^(#|```)/.test(text))) return false;
    if (isProse(cells, fits)) {
      this.lastDataLine ??= lastDataLine(table.rows(), width);
      if (rows.line > this.lastDataLine) {
        this.notes.push(`Skipped line ${rows.line}, below the table: ${quoted(text)}.`);
        return false;
      }
    }
    if (fits) return true;
    const expected = `${header ? "the header has" : "the other lines have"} ${width}`;
    this.refuse(
      `it has ${counted(cells.length, "cell")}, but ${expected}: ${quoted(cells.join(table.separator ?? ","))}`,
    );
  }
}
