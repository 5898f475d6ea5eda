// Says why a table cannot be read, and which options would get past the fault.
import { type Fix, splitNotes } from "../advice.ts";
import { listed, quoted, refuse } from "../words.ts";
import { canSpare } from "./notes.ts";
import { cellType, type Decimal, parseNumber, splitUnit } from "./numbers.ts";
import { columnsWith, type Reading } from "./reading.ts";
import type { Line } from "./rows.ts";
import { selectorsFor } from "./select.ts";

const MOST_SPELLINGS = 4;

/** For a line with no numbers, which may be a note or the header of another table. */
export function edgeFixes({ body, header, table }: Reading, { line, cells }: Line): Fix[] {
  if (table.declared || cells.some((cell) => cellType(cell) === "number")) return [];
  if (line > body[0].line)
    return [{ label: `End the table above line ${line}`, read: { lastLine: line - 1 } }];
  return header && body.length > 1
    ? [{ label: `Start the values below line ${line}`, read: { firstLine: line + 1 } }]
    : [];
}

/** A fix must cover every word in the first lines, or following it would only lead to the next refusal. */
function wordFixes(reading: Reading, line: number, j: number, word: string): Fix[] {
  const { body, header, missing } = reading;
  const found = columnsWith(reading, "value", "feature", "target")
    .flatMap((place) => body.map(({ line, cells }) => ({ line, place, word: cells[place] ?? "", cells })))
    .filter((one) => cellType(one.word) === "text" && !missing.includes(one.word) && one.cells.length > 1);
  const words = new Set([word, ...found.map((one) => one.word)]);
  const places = new Set([j, ...found.map(({ place }) => place)]);
  const isAlone = found.every((one) => one.line === line);
  const fixes: Fix[] = [];
  if (line === body[0].line && isAlone && !header && body.length > 1)
    fixes.push({ label: `Read line ${line} as the header`, read: { header: true } });
  const stray = [...places].sort((a, b) => a - b);
  if (canSpare(reading, stray)) {
    const label = `Ignore ${listed(stray.map((k) => reading.columns[k].name))}`;
    fixes.push({ label, read: { roles: { ignore: selectorsFor(reading, stray) } } });
  }
  if (words.size <= MOST_SPELLINGS)
    fixes.push({ label: `Take ${listed([...words])} for missing`, read: { missing: [...words] } });
  return fixes;
}

function causeOf(text: string, decimal: Decimal): string | undefined {
  const { bare } = splitUnit(text);
  if (Number.isFinite(parseNumber(bare, decimal)))
    return "does not have the unit of the column's first number";
  if (Number.isFinite(parseNumber(bare, decimal === "." ? "," : ".")))
    return `does not have the decimal mark "${decimal}" of the other numbers`;
  if (/^(\(\p{Sc}?[\d.,]+%?\)|[\d.,]+-)$/u.test(text))
    return "is not a plain number; if it is negative, write it with a minus sign in front";
}

export function refuseCell(reading: Reading, { line, cells }: Line, j: number): never {
  const { columns, decimal, header, table } = reading;
  const cell = `${quoted(cells[j])} in column ${header ? quoted(columns[j].name) : j + 1}`;
  const cause = causeOf(cells[j], decimal);
  if (cause) refuse(table.name, `${cell} ${cause}`, line);
  // With one column of numbers, any stray word leaves its line without one.
  const edges =
    columnsWith(reading, "value", "feature").length > 1 ? edgeFixes(reading, { line, cells }) : [];
  const fixes = [...edges, ...wordFixes(reading, line, j, cells[j])];
  const wanted = cellType(cells[j]) === "number" ? "finite" : "a number";
  refuse(table.name, `${cell} is not ${wanted}`, line, fixes);
}

/** For a grid in which no column holds measurements. */
export function refuseNoValues(reading: Reading): never {
  const { table, body, notes } = reading;
  const doubt = splitNotes(notes).doubts.find(({ fixes }) => fixes[0].read.roles?.value);
  if (doubt)
    refuse(table.name, `there is no column of values. ${doubt.text.slice(0, -1)}`, undefined, doubt.fixes);
  const [{ line, cells }] = body;
  const word = cells.slice(1).find((cell) => /^[\p{L} ]+$/u.test(cell));
  const cause = word
    ? `. Answers in words, such as ${quoted(word)}, must first be coded as numbers`
    : `, as in ${quoted(cells.join(table.separator))}; check the separator`;
  refuse(table.name, `no column holds numbers${cause}`, line);
}
