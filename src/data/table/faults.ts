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
  const { body, header, given, missing } = reading;
  const numeric = columnsWith(reading, "value", "feature", "target");
  const isWord = (cell = "") => cellType(cell) === "text" && !missing.includes(cell);
  const [words, places] = [new Set([word]), new Set([j])];
  let isAlone = true;
  for (const other of body.filter(({ cells }) => cells.filter(Boolean).length > 1)) {
    for (const k of numeric.filter((place) => isWord(other.cells[place]))) {
      words.add(other.cells[k]);
      places.add(k);
      isAlone &&= other.line === line;
    }
  }
  const fixes: Fix[] = [];
  if (line === body[0].line && isAlone && !header && body.length > 1)
    fixes.push({ label: `Read line ${line} as the header`, read: { header: true } });
  const stray = [...places].sort((a, b) => a - b);
  if (canSpare(reading, stray) && !stray.some((k) => given[k])) {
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
  const fixes = [...edgeFixes(reading, { line, cells }), ...wordFixes(reading, line, j, cells[j])];
  refuse(
    table.name,
    `${cell} is not ${cellType(cells[j]) === "number" ? "finite" : "a number"}`,
    line,
    fixes,
  );
}

/** For a grid in which no column holds measurements. */
export function refuseNoValues(reading: Reading): never {
  const { table, body, notes, width } = reading;
  const doubt = splitNotes(notes).doubts.find(({ fixes }) => fixes[0].read.roles?.value);
  if (doubt)
    refuse(table.name, `there is no column of values. ${doubt.text.slice(0, -1)}`, undefined, doubt.fixes);
  const [{ line, cells }] = body;
  const word = cells.slice(1).find((cell) => /^[\p{L} ]+$/u.test(cell));
  if (width > 1 && word)
    refuse(
      table.name,
      `no column holds numbers. Answers in words, such as ${quoted(word)}, must first be coded as numbers`,
      line,
    );
  refuse(
    table.name,
    `no column holds numbers, as in ${quoted(cells.join(table.separator))}; check the separator`,
    line,
  );
}
