// The block of lines and columns that holds a file's table. Whatever lies outside it is only ever copied.
import type { ReadOptions } from "../options.ts";
import { refuse } from "../words.ts";
import { findFooter, isSurelyData } from "./footer.ts";
import { findHeader } from "./header.ts";
import { survey } from "./lines.ts";
import type { CellType } from "./numbers.ts";
import { firstLines, type Line, lastLines, type Table } from "./rows.ts";
import { totalsOf } from "./totals.ts";

export interface Block {
  readonly above: Line[];
  /** The lines of the header, and the one name that they give each column, which may be empty. */
  readonly heading: Line[];
  readonly header?: Line;
  /** The first lines of values, and the last. A long file that ends in a plain record shows no `tail`. */
  readonly body: Line[];
  readonly tail: Line[];
  readonly below: Line[];
  /** The number of the last line of values, or Infinity if nothing follows it. */
  readonly last: number;
  readonly width: number;
  /** Columns at the edges, with no name, that hold nothing or only a few remarks. */
  readonly margins: number[];
}

type TypeOf = (text: string) => CellType;

const LINES = { sampled: 1000, top: 60, bottom: 200 };

function findMargins(table: Table, block: Omit<Block, "margins">, typeOf: TypeOf): number[] {
  const { body, header, width, last } = block;
  let blank = Array.from({ length: width }, (_, j) => j).filter((j) => {
    if (header?.cells[j]) return false;
    const filled = body.map(({ cells }) => cells[j]).filter(Boolean);
    const areFew = header && j > 0 && 2 * filled.length < body.length;
    return filled.every((cell) => areFew && typeOf(cell) === "text");
  });
  const atEdges = () => blank.filter((j, k) => j === k || width - j === blank.length - k);
  blank = atEdges();
  for (const rows = table.rows(); blank.length > 0 && rows.next() && rows.line <= last; )
    if (rows.line > (body.at(-1)?.line ?? 0)) blank = blank.filter((j) => typeOf(rows.text(j)) !== "number");
  return blank.length === width ? [] : atEdges();
}

export function findBlock(table: Table, options: ReadOptions, typeOf: TypeOf): Block {
  const { skip = 0, firstLine, lastLine = Number.POSITIVE_INFINITY } = options;
  const upTo = (last: number, lines: Line[]) => lines.filter(({ line }) => line <= last);
  const sample = upTo(lastLine, firstLines(table.rows(), LINES.sampled, skip));
  if (sample.length === 0) refuse(table.name, `the file is empty${skip ? ` below line ${skip}` : ""}`);
  const { types, see } = survey(sample, typeOf);
  const lines = sample.slice(0, LINES.top).map(see);
  const declared = table.declared && { line: 0, cells: table.declared.map(({ name }) => name) };
  const top = declared ? { above: [], heading: [], header: declared } : findHeader(lines, types, options);
  const before = firstLine ? firstLine - 1 : Math.max(skip, [...top.above, ...top.heading].at(-1)?.line ?? 0);

  const isLong = sample.length === LINES.sampled && !options.lastLine;
  const endsPlainly = isLong && table.finalLine && isSurelyData(see(table.finalLine(), 0, []));
  const ending = declared || endsPlainly ? [] : lastLines(table, LINES.bottom, before, lastLine);
  const below = ending.splice(
    options.lastLine ? upTo(lastLine, ending).length : findFooter(ending.map(see), totalsOf(table, before)),
  );
  const last = (below.length > 0 && ending.at(-1)?.line) || lastLine;
  const body = upTo(last, before === skip ? sample : firstLines(table.rows(), LINES.sampled, before));
  const block = { ...top, body, tail: ending, below, last, width: top.header?.cells.length ?? types.length };
  return { ...block, margins: findMargins(table, block, typeOf) };
}
