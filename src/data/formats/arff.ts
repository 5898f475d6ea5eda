import { requireWithin } from "../../problems/limits.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { DataFile } from "../options.ts";
import { DelimitedRows } from "../table/delimited.ts";
import { type Declared, ListedRows, type Table } from "../table/rows.ts";
import { quoted, refuse } from "../words.ts";

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const ATTRIBUTE = new RegExp(String.raw`^@attribute\s+(${QUOTED}|[^\s{]+)\s*(.*)$`, "i");
const ITEM = new RegExp(`(?:${QUOTED}|[^,])+`, "g");
/** A sample's weight, after its last value. */
const WEIGHT = /,\s*\{\s*([-+.\de]+)\s*\}\s*$/i;

const BEFORE_COMMENT = new RegExp(`^(?:${QUOTED}|[^%])*`);

/** Outside quotes, % starts a comment. */
const uncommented = (text: string) => (text.includes("%") ? (BEFORE_COMMENT.exec(text)?.[0] ?? "") : text);

function unquote(text: string): string {
  const trimmed = text.trim();
  return /^(['"]).*\1$/.test(trimmed) ? trimmed.slice(1, -1).replace(/\\(.)/g, "$1") : trimmed;
}

function readAttribute(file: string, text: string, line: number): Declared {
  const [, name, type] =
    ATTRIBUTE.exec(text) ?? refuse(file, `expected @attribute or @data, but found ${quoted(text)}`, line);
  if (!/^(\{|(numeric|real|integer|string|date)\b)/i.test(type))
    refuse(file, `attributes of type ${quoted(type)} cannot be read`, line);
  const items = type.startsWith("{") ? (type.slice(1, type.lastIndexOf("}")).match(ITEM) ?? []) : undefined;
  return { name: unquote(name), classes: items?.map(unquote) };
}

function* listedLines(
  file: string,
  lines: readonly string[],
  skip: number,
  attributes: readonly Declared[],
  hasWeights: boolean,
) {
  // What a sparse line means by leaving a value out.
  const zeros = attributes.map(({ classes }) => (classes ? (classes[0] ?? "") : "0"));
  for (let line = skip + 1; line <= lines.length; line++) {
    const text = lines[line - 1].replace(WEIGHT, "").trim();
    if (text === "") continue;
    const isSparse = text.startsWith("{");
    if (isSparse && !text.endsWith("}")) refuse(file, "a sparse line must end with }", line);
    const items = (isSparse ? text.slice(1, -1).trim() : text).match(ITEM) ?? [];
    const cells = isSparse ? zeros.slice() : items.map(unquote);
    for (const item of isSparse ? items : []) {
      const [, index, value] = /^\s*(\d+)\s+(\S.*)$/.exec(item) ?? [];
      if (!(Number(index) < cells.length))
        refuse(
          file,
          `${quoted(item.trim())} is not an index from 0 to ${cells.length - 1} and a value`,
          line,
        );
      cells[Number(index)] = unquote(value);
    }
    if (hasWeights) cells.push(WEIGHT.exec(lines[line - 1])?.[1] ?? "1");
    yield { line, cells, share: line / lines.length };
  }
}

export function isArff(head: string): boolean {
  return /^\s*@(relation|attribute)\s/i.test(head.replace(/^[ \t]*%.*$/gm, ""));
}

export function arffTable(file: DataFile): Table {
  const { name } = file;
  const lines = new TextDecoder()
    .decode(file.bytes)
    .split(/\r\n?|\n/)
    .map(uncommented);
  const skip = 1 + lines.findIndex((text) => /^\s*@data\b/i.test(text));
  if (skip === 0) refuse(name, "the ARFF file has no @data line");
  const declared = lines
    .slice(0, skip - 1)
    .flatMap((text, i) => (/^\s*($|@relation\b)/i.test(text) ? [] : readAttribute(name, text.trim(), i + 1)));
  if (declared.length === 0) refuse(name, "no @attribute comes before @data", skip);
  requireWithin(`${name}: the number of attributes`, declared.length, FILE_LIMITS.columns);
  const table = { name, format: "arff", declared } as const;
  const hasWeights = lines.some((text, i) => i >= skip && text.includes("}") && WEIGHT.test(text));
  const rows = () => new ListedRows(listedLines(name, lines, skip, declared, hasWeights));
  if (hasWeights) return { ...table, declared: [...declared, { name: "{weight}", isWeight: true }], rows };
  if (lines.some((text, i) => i >= skip && /^\s*\{/.test(text))) return { ...table, rows };
  const first = lines.find((text, i) => i >= skip && text.trim() !== "") ?? ",";
  const separator = first.includes(",") ? "," : " ";
  const data = { name, bytes: new TextEncoder().encode(lines.join("\n")) };
  return { ...table, rows: () => new DelimitedRows(data, { separator, skip, escapes: true }) };
}
