// The block of lines and columns that holds a file's table. Whatever lies outside it is only ever copied.
import type { ReadOptions } from "../options.ts";
import { refuse } from "../words.ts";
import { findBottom } from "./bottom.ts";
import { isLabelled, isRecord, survey } from "./lines.ts";
import type { CellType } from "./numbers.ts";
import { firstLines, type Line, lastLines, type Table } from "./rows.ts";
import { findTop, fitted } from "./top.ts";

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

/** Joins the lines of a header, without saying a part twice. A line of units has no name of its own. */
function joinHeader(lines: readonly Line[], hasRowNames: boolean): Line {
  const isUnits = ({ cells }: Line, k: number) =>
    k > 0 &&
    hasRowNames &&
    /^(units?|-)?$/i.test(cells[0]) &&
    !/^\d+$/.test(cells.at(-1) ?? "") &&
    lines[0].cells[0] !== "";
  const named = lines.filter((line, k) => !isUnits(line, k));
  const nameAt = (j: number) => [...new Set(named.map(({ cells }) => cells[j]))].filter(Boolean).join(" ");
  return { line: lines[0].line, cells: lines[0].cells.map((_, j) => nameAt(j)) };
}

/** NumPy writes a header as a comment. */
function commentedHeader(title: Line | undefined, width: number): Line | undefined {
  if (!title?.cells[0].startsWith("#")) return undefined;
  const [first, ...rest] = title.cells;
  const cells = first === "#" && rest.length === width ? rest : [first.replace(/^#\s*/, ""), ...rest];
  return cells.length === width && !cells.includes("") ? { line: title.line, cells } : undefined;
}

function findMargins(
  table: Table,
  { body, header, width, last }: Omit<Block, "margins">,
  typeOf: TypeOf,
): number[] {
  let blank = Array.from({ length: width }, (_, j) => j).filter((j) => {
    const filled = header?.cells[j] ? undefined : body.map(({ cells }) => cells[j]).filter(Boolean);
    const areRemarks = header && j > 0 && filled?.every((cell) => typeOf(cell) === "text");
    return filled?.length === 0 || (areRemarks && 2 * (filled?.length ?? 0) < body.length);
  });
  const atEdges = () => blank.filter((j, k) => j === k || width - j === blank.length - k);
  blank = atEdges();
  for (const rows = table.rows(); blank.length > 0 && rows.next() && rows.line <= last; )
    if (rows.line > (body.at(-1)?.line ?? 0)) blank = blank.filter((j) => typeOf(rows.text(j)) !== "number");
  return blank.length === width ? [] : atEdges();
}

export function findBlock(table: Table, options: ReadOptions, typeOf: TypeOf): Block {
  const { skip = 0, firstLine, lastLine = Number.POSITIVE_INFINITY } = options;
  const rows = table.rows();
  const sample = firstLines(rows, LINES.sampled, skip).filter(({ line }) => line <= lastLine);
  if (sample.length === 0)
    refuse(table.name, skip ? `the file is empty below line ${skip}` : "the file is empty");
  if (table.declared) {
    const header = { line: 0, cells: table.declared.map(({ name }) => name) };
    const outside = { above: [], heading: [], tail: [], below: [], margins: [] };
    return { ...outside, header, body: sample, last: lastLine, width: header.cells.length };
  }
  const { types, see } = survey(sample, typeOf);
  const top = sample.slice(0, LINES.top).map(see);
  const { start, end } = findTop(top, types, options);
  const first = firstLine ?? sample[end]?.line ?? Number.POSITIVE_INFINITY;
  const [above, heading] = [top.slice(0, start), top.slice(start, end)].map((some) =>
    some.filter(({ line }) => line < first),
  );
  const comment =
    heading.length === 0 && options.header !== false && commentedHeader(above.at(-1), types.length);
  const names = heading.map(({ line, cells }) => ({ line, cells: fitted(cells, top.slice(end), types) }));
  const header =
    comment ||
    (heading.length > 0
      ? joinHeader(names, types[0] === "text" || /^(id|name)$/i.test(names[0].cells[0]))
      : undefined);

  const final = rows.share < 1 && !options.lastLine && table.finalLine && see(table.finalLine(), 0, []);
  const endsPlainly =
    final && isRecord(final) && !isLabelled(final) && findBottom([...top, final]) > top.length;
  const ending = endsPlainly
    ? []
    : lastLines(table, LINES.bottom, lastLine).filter(({ line }) => line >= first);
  const count = options.lastLine
    ? ending.filter(({ line }) => line <= lastLine).length
    : findBottom(ending.map(see));
  const [tail, below] = [ending.slice(0, count), ending.slice(count)];
  const last = below.length > 0 ? (tail.at(-1)?.line ?? lastLine) : lastLine;
  const body = (firstLine ? firstLines(table.rows(), LINES.sampled, first - 1) : sample.slice(end)).filter(
    ({ line }) => line <= last,
  );
  if (comment) heading.push(...above.splice(-1));
  const block = {
    above,
    heading,
    header,
    body,
    tail,
    below,
    last,
    width: header?.cells.length ?? types.length,
  };
  return { ...block, margins: findMargins(table, block, typeOf) };
}
