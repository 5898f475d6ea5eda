// Splits UTF-8 into cells in place. A library would make a string of each, which for ten million ratings
// is most of the time and of the memory.
import { FILE_LIMITS } from "../limits.ts";
import type { DataFile, Separator } from "../options.ts";
import { counted, refuse } from "../words.ts";
import { plainNumber, plainWhole } from "./numbers.ts";
import { cellsOf, type OnPassed, type Rows } from "./rows.ts";

const [TAB, LF, CR, SPACE, QUOTE, APOSTROPHE, COLON, BACKSLASH] = [9, 10, 13, 32, 34, 39, 58, 92];
const decoder = new TextDecoder();

export interface Dialect {
  readonly separator: Separator;
  /** Lines to pass over without looking at their quotes. */
  readonly skip?: number;
  /** Lines that start with this are passed over. */
  readonly comment?: string;
  /** As in ARFF: apostrophes quote too, and a backslash escapes. */
  readonly escapes?: boolean;
  readonly onPassed?: OnPassed;
}

/** A line that was skipped may have been so for its unclosed quote, and is then one cell. */
export function splitLine(line: DataFile, separator: Separator): string[] {
  const rows = new DelimitedRows(line, { separator });
  try {
    rows.next();
    return cellsOf(rows, "verbatim");
  } catch {
    return [decoder.decode(line.bytes).trimEnd()];
  }
}

export class DelimitedRows implements Rows {
  line = 0;
  count = 0;
  private at = 0;
  private nextLine = 1;
  /** For each cell its start, its end, and its quote or 0. */
  private cells = new Int32Array(3 * 16);
  private readonly name: string;
  private readonly bytes: Uint8Array;
  private readonly separator: number;
  private readonly comment: number;
  private readonly escapes: boolean;
  private readonly onPassed?: OnPassed;
  /** 1 for the bytes that may end a bare cell. */
  private readonly stops = new Uint8Array(256);

  constructor(
    { name, bytes }: DataFile,
    { separator, skip = 0, comment, escapes = false, onPassed }: Dialect,
  ) {
    this.name = name;
    // One kind of array keeps the loops optimised: Node hands over a subclass.
    this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.separator = separator.charCodeAt(0);
    this.comment = comment?.charCodeAt(0) ?? -1;
    this.escapes = escapes;
    for (const stop of [LF, CR, this.separator, separator === " " ? TAB : LF]) this.stops[stop] = 1;
    this.onPassed = onPassed;
    while (this.nextLine <= skip && this.at < bytes.length) {
      const { at, nextLine: line } = this;
      this.endLine(at);
      onPassed?.({ line, cells: splitLine({ name, bytes: bytes.subarray(at, this.at) }, separator) });
    }
  }

  get share(): number {
    return this.at / this.bytes.length;
  }

  next(): boolean {
    while (this.at < this.bytes.length) {
      this.line = this.nextLine;
      if (this.readPlainRecord()) return true;
      if (this.bytes[this.skipBlanks(this.at)] === this.comment) this.endLine(this.at);
      else if (this.readRecord()) return true;
      else this.onPassed?.({ line: this.line, cells: cellsOf(this, "verbatim") });
    }
    return false;
  }

  isEmpty(j: number): boolean {
    return j >= this.count || this.cells[3 * j] === this.cells[3 * j + 1];
  }

  text(j: number): string {
    return this.inside(j).trim();
  }

  verbatim(j: number): string {
    const { bytes, cells, stops } = this;
    if (j >= this.count || cells[3 * j + 2] !== 0 || this.escapes) return this.inside(j);
    const isBlank = (byte: number) => (byte === SPACE || byte === TAB) && stops[byte] === 0;
    let [start, end] = [cells[3 * j], cells[3 * j + 1]];
    while (isBlank(bytes[start - 1])) start--;
    while (isBlank(bytes[end])) end++;
    return decoder.decode(bytes.subarray(start, end));
  }

  private inside(j: number): string {
    const { cells } = this;
    if (this.isEmpty(j)) return "";
    const text = decoder.decode(this.bytes.subarray(cells[3 * j], cells[3 * j + 1]));
    if (cells[3 * j + 2] === 0) return text;
    return this.escapes ? text.replace(/\\(.)/g, "$1") : text.replaceAll('""', '"');
  }

  plainNumber(j: number, point: number): number {
    return this.isEmpty(j)
      ? Number.NaN
      : plainNumber(this.bytes, this.cells[3 * j], this.cells[3 * j + 1], point);
  }

  plainWhole(j: number): number {
    const start = this.cells[3 * j];
    const end = this.cells[3 * j + 1];
    return this.bytes[start] === 48 && end > start + 1 ? -1 : plainWhole(this.bytes, start, end);
  }

  /**
   * The usual line of a large file, in one pass: bare cells with no blanks around them, the first not empty.
   * For any other line it returns false, and leaves the reading to `readRecord`.
   */
  private readPlainRecord(): boolean {
    const { bytes, cells, separator } = this;
    const end = bytes.length;
    let start = this.at;
    if (bytes[start] === this.comment) return false;
    for (let at = start, slot = 0; at < end && slot < cells.length; at++) {
      const byte = bytes[at];
      if (byte > APOSTROPHE && byte !== separator) continue;
      const isLast = byte === LF || byte === CR;
      if (!isLast && (byte !== separator || (byte === COLON && bytes[at + 1] !== COLON))) return false;
      if (at === start && (slot === 0 || separator === SPACE)) return false;
      cells[slot++] = start;
      cells[slot++] = at;
      cells[slot++] = 0;
      if (isLast) {
        this.count = slot / 3;
        this.endLine(at);
        return true;
      }
      if (byte === COLON) at++;
      start = at + 1;
    }
    return false;
  }

  /** Whether any cell holds something. */
  private readRecord(): boolean {
    const { bytes, separator } = this;
    let at = this.at;
    let isFilled = false;
    for (this.count = 0; ; at += separator === COLON ? 2 : 1) {
      at = this.skipBlanks(at);
      if (separator === SPACE && this.endsLine(at)) break;
      const opens = bytes[at] === QUOTE || (this.escapes && bytes[at] === APOSTROPHE);
      at = opens ? this.readQuoted(at) : this.readBare(at);
      isFilled ||= !this.isEmpty(this.count - 1);
      if (this.endsLine(at)) break;
    }
    this.endLine(at);
    return isFilled;
  }

  private readBare(start: number): number {
    const { bytes, stops } = this;
    let at = start;
    for (; ; at++) {
      while (at < bytes.length && stops[bytes[at]] === 0) at++;
      if (at >= bytes.length || bytes[at] !== COLON || bytes[at + 1] === COLON) break;
    }
    let end = at;
    while (end > start && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
    this.addCell(start, end, 0);
    return at;
  }

  private readQuoted(start: number): number {
    const { bytes } = this;
    const quote = bytes[start];
    let breaks = 0;
    let at = start + 1;
    for (; ; at++) {
      if (at >= bytes.length) refuse(this.name, "a quote opens here and is never closed", this.line);
      if (this.escapes ? bytes[at] === BACKSLASH : bytes[at] === quote && bytes[at + 1] === quote) at++;
      else if (bytes[at] === quote) break;
      else if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) breaks++;
    }
    const after = this.separator === SPACE ? at + 1 : this.skipBlanks(at + 1);
    // Text goes on after the quote, so the quotes belong to it.
    if (after < bytes.length && this.stops[bytes[after]] === 0) return this.readBare(start);
    this.nextLine += breaks;
    this.addCell(start + 1, at, quote);
    return after;
  }

  private addCell(start: number, end: number, quote: number): void {
    const at = 3 * this.count++;
    if (this.count > FILE_LIMITS.columns)
      refuse(
        this.name,
        `there are more than ${counted(FILE_LIMITS.columns, "column")}, which is the limit`,
        this.line,
      );
    if (at === this.cells.length) {
      const larger = new Int32Array(Math.min(2 * at, 3 * FILE_LIMITS.columns));
      larger.set(this.cells);
      this.cells = larger;
    }
    this.cells[at] = start;
    this.cells[at + 1] = end;
    this.cells[at + 2] = quote;
  }

  private skipBlanks(from: number): number {
    const { bytes } = this;
    let at = from;
    while (at < bytes.length && (bytes[at] === SPACE || (bytes[at] === TAB && this.separator !== TAB))) at++;
    return at;
  }

  private endsLine(at: number): boolean {
    return at >= this.bytes.length || this.bytes[at] === LF || this.bytes[at] === CR;
  }

  private endLine(from: number): void {
    let at = from;
    while (!this.endsLine(at)) at++;
    this.at = at + (this.bytes[at] === CR && this.bytes[at + 1] === LF ? 2 : 1);
    this.nextLine++;
  }
}
