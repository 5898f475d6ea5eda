import type { Note } from "../advice.ts";
import { quoted, refuse } from "../words.ts";
import { type Decimal, parseNumber, splitUnit } from "./numbers.ts";
import { cellsOf, type Line, type Table } from "./rows.ts";

/** Counts the cells that only one mark makes a number of, and keeps the first that both do, differently. */
function weigh(lines: Iterable<Line>, columns: readonly number[]) {
  const votes = { ".": 0, ",": 0 };
  let doubt: { text: string; line: number } | undefined;
  for (const { line, cells } of lines) {
    for (const j of columns) {
      if (!/[.,]/.test(cells[j] ?? "")) continue;
      const { before, bare: text } = splitUnit(cells[j]);
      const [byPoint, byComma] = [parseNumber(text, "."), parseNumber(text, ",")].map(Number.isFinite);
      if (byPoint !== byComma) votes[byPoint ? "." : ","]++;
      // Nobody writes dollars to three decimals.
      else if (byPoint && before && text.includes(",")) votes["."]++;
      else if (byPoint) doubt ??= { text, line };
    }
  }
  return { votes, doubt };
}

/** The first hundred lines anywhere in the table that hold more than whole numbers. */
function* markedLines(table: Table, after: number, columns: readonly number[]): Generator<Line> {
  const rows = table.rows();
  const hasMark = (j: number) => Number.isNaN(rows.plainNumber(j, -1)) && /[.,]/.test(rows.text(j));
  for (let left = 100; left > 0 && rows.next(); )
    if (rows.line > after && columns.some(hasMark) && left--) yield { line: rows.line, cells: cellsOf(rows) };
}

export interface DecimalGuess {
  readonly decimal: Decimal;
  readonly notes: Note[];
  /** Throws if the numbers could mean two things. A preview can be shown all the same. */
  readonly confirm?: () => never;
}

/** `columns` are those that hold numbers. */
export function guessDecimal(table: Table, body: readonly Line[], columns: readonly number[]): DecimalGuess {
  const { separator, format } = table;
  if (format === "arff") return { decimal: ".", notes: [] };
  let { votes, doubt } = weigh(body, columns);
  if (votes["."] + votes[","] === 0 && (separator === ";" || separator === "\t" || doubt)) {
    const later = weigh(markedLines(table, body.at(-1)?.line ?? 0, columns), columns);
    [votes, doubt] = [later.votes, doubt ?? later.doubt];
  }
  // A workbook's own numbers have points, whatever those that it holds as text have.
  if (format === "xlsx" && (votes["."] > 0 || doubt?.text.includes("."))) return { decimal: ".", notes: [] };
  if (votes[","] > votes["."]) return { decimal: ",", notes: ["Commas were read as decimal marks."] };
  if (votes["."] > 0 || !doubt) return { decimal: ".", notes: [] };
  const { text, line } = doubt;
  const fixFor = (decimal: Decimal) => ({
    label: `Read it as ${parseNumber(text, decimal)}`,
    read: { decimal },
  });
  // The mark that goes with the separator is safe to take; a point is, too, except among semicolons.
  if (text.includes(",") ? separator === ";" : separator !== ";") {
    const decimal = text.includes(",") ? "," : ".";
    const note = { text: `Commas were read as decimal marks, as in ${quoted(text)}.`, fixes: [fixFor(".")] };
    return { decimal, notes: decimal === "," ? [note] : [] };
  }
  const meanings = `${parseNumber(text, ".")} or ${parseNumber(text, ",")}`;
  const confirm = () =>
    refuse(table.name, `${quoted(text)} could be ${meanings}`, line, [fixFor("."), fixFor(",")]);
  return { decimal: ".", notes: [], confirm };
}
