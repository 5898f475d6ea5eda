import { SaxesParser } from "saxes";
import { InputError } from "../../problems/input-error.ts";
import { LIMITS, requireWithin } from "../../problems/limits.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { DataFile } from "../options.ts";
import { cellType } from "../table/numbers.ts";
import { type Line, ListedRows, type Table } from "../table/rows.ts";
import { listed, quoted, refuse } from "../words.ts";
import { type Member, unzip } from "./archive.ts";

type Attributes = Record<string, string | undefined>;
/** Called as each element closes, with its own text and its parent's tag. */
type Visit = (tag: string, attributes: Attributes, text: string, parent?: string) => void;
type Walk = (path: string, visit: Visit) => void;

const WORKBOOK = "xl/workbook.xml";

export function isWorkbook(members: readonly Member[]): boolean {
  return members.some(({ name }) => name === WORKBOOK);
}

function walker(file: DataFile, members: readonly Member[]): Walk {
  return (path, visit) => {
    const member = members.find(({ name }) => name === path);
    if (!member) return;
    const parser = new SaxesParser();
    const open: string[] = [];
    let text = "";
    const gather = (more: string) => {
      text += more;
    };
    parser.on("opentag", ({ name }) => {
      open.push(name.slice(name.indexOf(":") + 1));
      text = "";
    });
    parser.on("text", gather);
    parser.on("cdata", gather);
    parser.on("closetag", ({ attributes }) => visit(open.pop() as string, attributes, text, open.at(-1)));
    try {
      parser.write(new TextDecoder().decode(unzip(file, member, FILE_LIMITS.sheetBytes))).close();
    } catch (error) {
      if (error instanceof InputError) throw error;
      refuse(file.name, `the workbook is damaged (${path}: ${(error as Error).message})`);
    }
  };
}

function sharedStrings(walk: Walk): string[] {
  const strings = [""];
  walk("xl/sharedStrings.xml", (tag, _, text, parent) => {
    // rPh is a guide to pronunciation.
    if (tag === "t" && parent !== "rPh") strings[strings.length - 1] += text;
    if (tag === "si") strings.push("");
  });
  return strings;
}

/** A date is stored as a number of days, and only its style tells it from a measurement. */
function dateStyles(walk: Walk): boolean[] {
  const formats = new Set([14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47]);
  const styles: boolean[] = [];
  walk("xl/styles.xml", (tag, { numFmtId, formatCode = "" }, _, parent) => {
    if (tag === "numFmt" && /[ymdh]/i.test(formatCode.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "")))
      formats.add(Number(numFmtId));
    if (tag === "xf" && parent === "cellXfs") styles.push(formats.has(Number(numFmtId)));
  });
  return styles;
}

type CellText = (cell: Attributes, stored: string) => string;

function cellReader(walk: Walk, epoch: number): CellText {
  const [strings, isDate] = [sharedStrings(walk), dateStyles(walk)];
  return ({ t = "n", s = "0" }, stored) => {
    if (t === "s") return strings[Number(stored)] ?? "";
    if (t === "b") return stored === "1" ? "TRUE" : "FALSE";
    if (t !== "n" || !Number.isFinite(Number(stored))) return stored;
    const date = isDate[Number(s)] && new Date(epoch + 1000 * Math.round(86_400 * Number(stored))).toJSON();
    // Excel stores 0.1 as 0.10000000000000001.
    return date ? date.replace(/(T00:00:00)?\.000Z$/, "") : String(Number(stored));
  };
}

function columnIndex(reference: string): number {
  return (
    Array.from(/^[A-Z]{0,3}/.exec(reference)?.[0] ?? "").reduce(
      (sum, c) => 26 * sum + c.charCodeAt(0) - 64,
      0,
    ) - 1
  );
}

function readSheet(file: string, walk: Walk, path: string, cellText: CellText): Line[] {
  const lines: Line[] = [];
  let cells: string[] = [];
  let [stored, formula, line, j, width] = ["", "", 0, -1, 0];
  walk(path, (tag, attributes, text, parent) => {
    if (tag === "v" || (tag === "t" && parent !== "rPh")) stored += text;
    else if (tag === "f") formula = `=${text}`;
    else if (tag === "c") {
      j = Math.max(j + 1, columnIndex(attributes.r ?? ""));
      // A formula that was never calculated is not a missing value.
      const cell =
        stored === "" ? (attributes.t === "str" ? "" : formula) : cellText(attributes, stored).trim();
      if (cell !== "") cells[j] = cell;
      [stored, formula] = ["", ""];
    } else if (tag === "row") {
      line = Number(attributes.r) || line + 1;
      if (cells.length > 0) lines.push({ line, cells });
      width = Math.max(width, cells.length);
      requireWithin(`${file}: the number of cells`, lines.length * width, LIMITS.denseEntries);
      [cells, j] = [[], -1];
    }
  });
  return lines.map(({ line, cells }) => ({
    line,
    cells: Array.from({ length: width }, (_, k) => cells[k] ?? ""),
  }));
}

/** The named sheet, or else the first visible one that holds a table of numbers. */
export function openWorkbook(file: DataFile, members: readonly Member[], wanted?: string) {
  const walk = walker(file, members);
  const paths = new Map<string | undefined, string>();
  walk("xl/_rels/workbook.xml.rels", (_, { Id, Target = "" }) =>
    paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`),
  );
  const sheets: { name: string; path: string; isVisible: boolean }[] = [];
  let epoch = Date.UTC(1899, 11, 30);
  walk(WORKBOOK, (tag, attributes) => {
    const { name = "", state = "visible", date1904 } = attributes;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    if (tag === "sheet") sheets.push({ name, path: paths.get(id) ?? "", isVisible: state === "visible" });
    if (date1904 === "1" || date1904 === "true") epoch = Date.UTC(1904, 0, 1);
  });
  const names = sheets.map(({ name }) => name);
  if (wanted && !names.includes(wanted))
    refuse(file.name, `there is no sheet ${quoted(wanted)}; it has ${listed(names, 30)}`);
  const cellText = cellReader(walk, epoch);
  let chosen = { sheet: "", lines: [] as Line[] };
  for (const { name, path } of sheets.filter((sheet) => (wanted ? sheet.name === wanted : sheet.isVisible))) {
    const lines = readSheet(file.name, walk, path, cellText);
    const isTable = lines.filter(({ cells }) => cells.some((cell) => cellType(cell) === "number")).length > 1;
    if (isTable || chosen.lines.length === 0) chosen = { sheet: name, lines };
    if (isTable) break;
  }
  const lines = chosen.lines.map((line, i) => ({ ...line, share: i / chosen.lines.length }));
  const table: Table = { name: file.name, format: "xlsx", rows: () => new ListedRows(lines.values()) };
  return { table, sheet: chosen.sheet, sheets: names };
}
