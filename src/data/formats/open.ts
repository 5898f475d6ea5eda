// From bytes to a table. Formats are told by their content, since names are unreliable.
import { requireFileSize } from "../limits.ts";
import type { DataFile, ReadOptions } from "../options.ts";
import type { Table } from "../table/rows.ts";
import { listed, quoted, refuse } from "../words.ts";
import { chooseMember, gunzip, isGzip, isZip, listMembers, unzip } from "./archive.ts";
import { arffTable, isArff } from "./arff.ts";
import { toUtf8 } from "./encoding.ts";
import { isMatrixMarket, matrixMarketTable } from "./matrix-market.ts";
import { textTable } from "./text.ts";
import { findWorkbook, openWorkbook } from "./xlsx.ts";

/** Where in a file the table was found, and what else there was to choose. */
export interface Origin {
  readonly encoding?: string;
  readonly member?: string;
  readonly members: string[];
  readonly sheet?: string;
  readonly sheets: string[];
}

export interface OpenFile {
  readonly table: Table;
  readonly origin: Origin;
  readonly notes: string[];
}

const MOST_LAYERS = 3;

function openText(file: DataFile, options: ReadOptions): OpenFile {
  const { bytes, encoding } = toUtf8(file, options.encoding);
  const text = { name: file.name, bytes };
  const head = new TextDecoder().decode(bytes.subarray(0, 1 << 16));
  if (/^\s*(<[?!a-z]+[\s>]|\{\s*"|\[\s*[[{])/i.test(head))
    refuse(file.name, "this is JSON, HTML or XML, and not a table; save the table as CSV or xlsx");
  const table = isMatrixMarket(head)
    ? matrixMarketTable(text)
    : isArff(head)
      ? arffTable(text)
      : textTable(text, head, options);
  const isGuess = encoding === "windows-1252" && !options.encoding;
  const notes = isGuess
    ? ["The text is not UTF-8, and was read as Windows-1252. If names look wrong, set the encoding."]
    : [];
  if (table.declared?.at(-1)?.isWeight)
    notes.push("The samples have weights, which are not used: each counts once.");
  return { table, origin: { encoding, members: [], sheets: [] }, notes };
}

function othersNote(what: string, chosen: string, all: readonly string[]): string[] {
  const others = all.filter((name) => name !== chosen);
  return others.length > 0 ? [`Read the ${what} ${quoted(chosen)}, and not ${listed(others)}.`] : [];
}

function unwrap(file: DataFile, options: ReadOptions, layers: number): OpenFile {
  requireFileSize(file.name, file.bytes.length);
  if (layers > MOST_LAYERS) refuse(file.name, "there are too many archives inside each other");
  if (isGzip(file)) return unwrap(gunzip(file), options, layers + 1);
  if (!isZip(file)) return openText(file, options);
  const members = listMembers(file);
  const workbook = findWorkbook(file, members);
  if (workbook) {
    const { table, sheet, sheets } = openWorkbook(file, members, workbook, options.sheet);
    return { table, origin: { members: [], sheet, sheets }, notes: othersNote("sheet", sheet, sheets) };
  }
  const names = members.map(({ name }) => name);
  if (names.some((name) => ["mimetype", "[Content_Types].xml"].includes(name)))
    refuse(file.name, "this kind of office document cannot be read; save the table as CSV or xlsx");
  const member = chooseMember(file, members, options.member);
  const inner = { name: `${file.name}/${member.name.replace(/\p{Cc}/gu, " ")}`, bytes: unzip(file, member) };
  const { table, origin, notes } = unwrap(inner, { ...options, member: undefined }, layers + 1);
  return {
    table,
    origin: { ...origin, member: member.name, members: names },
    notes: [...othersNote("member", member.name, names), ...notes],
  };
}

/** A preview is made again at each correction and is then followed by the reading, so a file is unpacked only once. */
const lastOpened = new WeakMap<Uint8Array, { readonly key: string; readonly opened: OpenFile }>();

export function openFile(file: DataFile, options: ReadOptions): OpenFile {
  const { member, sheet, encoding, separator, skip } = options;
  const key = JSON.stringify([file.name, member, sheet, encoding, separator, skip]);
  const last = lastOpened.get(file.bytes);
  if (last?.key === key) return last.opened;
  const opened = unwrap(file, options, 0);
  lastOpened.set(file.bytes, { key, opened });
  return opened;
}
