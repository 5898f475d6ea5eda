import { SaxesParser } from "saxes";
import { InputError } from "../../problems/input-error.ts";
import { LIMITS, requireWithin } from "../../problems/limits.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { DataFile } from "../options.ts";
import { cellType } from "../table/numbers.ts";
import { type Line, ListedRows, type OnPassed, type Table } from "../table/rows.ts";
import { listed, quoted, refuse } from "../words.ts";
import { type Member, unzip } from "./archive.ts";
import { type Shown, shownBy } from "./xlsx-styles.ts";

type Attributes = Record<string, string | undefined>;
/** Called as each element closes, with its own text and its parent's tag. */
type Visit = (tag: string, attributes: Attributes, text: string, parent?: string) => void;
type Walk = (path: string, visit: Visit) => void;

interface Sheet extends Pick<Table, "hidden"> {
  /** Those that hold something, with holes for their empty cells. */
  readonly lines: Line[];
  readonly width: number;
}

/** Excel's own limit. */
const MOST_ROWS = 1_048_576;
/** A sheet's elements are about ten deep. */
const MOST_DEPTH = 100;

const isOn = (attribute?: string) => attribute === "1" || attribute === "true";

/** The names of a package's parts are the same in either case. */
const memberAt = (members: readonly Member[], path: string) =>
  members.find(({ name }) => name.replaceAll("\\", "/").toLowerCase() === path.toLowerCase());

/** XML cannot hold every character, so Excel writes a carriage return as _x000D_. */
const unescaped = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

/** The parts that the part at `path` refers to. The package itself has the empty path. */
function relationships(walk: Walk, path: string): { id?: string; type: string; path: string }[] {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const found: ReturnType<typeof relationships> = [];
  walk(`${folder}_rels/${path.slice(folder.length)}.rels`, (tag, { Id, Type = "", Target = "" }) => {
    const steps: string[] = [];
    for (const step of (Target.startsWith("/") ? Target : folder + Target).split("/"))
      if (step === "..") steps.pop();
      else if (step !== "" && step !== ".") steps.push(step.replaceAll("%20", " "));
    if (tag === "Relationship") found.push({ id: Id, type: Type.replace(/.*\//, ""), path: steps.join("/") });
  });
  return found;
}

/** The path of the workbook in an archive, if it holds one. */
export function findWorkbook(file: DataFile, members: readonly Member[]): string | undefined {
  const walk = walker(file, members);
  const path =
    relationships(walk, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  let isWorkbook = false;
  if (/\.xml$/i.test(path))
    walk(path, (tag) => {
      isWorkbook ||= tag === "workbook";
    });
  return isWorkbook ? path : undefined;
}

function walker(file: DataFile, members: readonly Member[]): Walk {
  return (path, visit) => {
    const member = memberAt(members, path);
    if (!member) return;
    const parser = new SaxesParser();
    const open: string[] = [];
    let text = "";
    const gather = (more: string) => {
      text += more;
    };
    parser.on("opentag", ({ name }) => {
      if (open.push(name.slice(name.indexOf(":") + 1)) > MOST_DEPTH)
        throw new Error("it is nested too deeply");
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

function sharedStrings(walk: Walk, path: string): string[] {
  const strings = [""];
  walk(path, (tag, _, text, parent) => {
    // rPh is a guide to pronunciation.
    if (tag === "t" && parent !== "rPh") strings[strings.length - 1] += text;
    if (tag === "si") strings.push("");
  });
  return strings.slice(0, -1).map(unescaped);
}

function styles(walk: Walk, path: string, from1904: boolean): (Shown | undefined)[] {
  const codes = new Map<string | undefined, string>();
  const shown: (Shown | undefined)[] = [];
  walk(path, (tag, { numFmtId, formatCode = "" }, _, parent) => {
    if (tag === "numFmt" && parent === "numFmts") codes.set(numFmtId, formatCode);
    if (tag === "xf" && parent === "cellXfs")
      shown.push(shownBy(Number(numFmtId), codes.get(numFmtId), from1904));
  });
  return shown;
}

type CellText = (cell: Attributes, stored: string) => string;

function cellReader(
  file: string,
  strings: readonly string[],
  shown: readonly (Shown | undefined)[],
): CellText {
  return ({ t = "n", s = "0" }, stored) => {
    if (t === "s")
      return (
        strings[Number(stored)] ??
        refuse(file, `the workbook is damaged (it lacks shared string ${quoted(stored)})`)
      );
    if (t === "b") return stored === "1" ? "TRUE" : "FALSE";
    if (t !== "n" || !Number.isFinite(Number(stored))) return unescaped(stored);
    // Excel stores 0.1 as 0.10000000000000001.
    return (shown[Number(s)] ?? String)(Number(stored));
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

function readSheet(file: string, walk: Walk, path: string, cellText: CellText): Sheet {
  const lines: Line[] = [];
  const [hiddenLines, hiddenRanges]: [number[], number[][]] = [[], []];
  let cells: string[] = [];
  let [stored, formula, line, j, width] = ["", "", 0, -1, 0];
  walk(path, (tag, attributes, text, parent) => {
    if (tag === "v" || (tag === "t" && parent !== "rPh")) stored += text;
    else if (tag === "f") formula = `=${text}`;
    else if (tag === "col" && isOn(attributes.hidden))
      hiddenRanges.push([attributes.min, attributes.max].map(Number));
    else if (tag === "c") {
      j = Math.max(j + 1, columnIndex(attributes.r ?? ""));
      // A formula that was never calculated is not a missing value.
      const cell = stored === "" ? (attributes.t === "str" ? "" : formula) : cellText(attributes, stored);
      if (cell.trim() !== "") cells[j] = cell;
      [stored, formula] = ["", ""];
    } else if (tag === "row") {
      line = Math.max(line + 1, Math.floor(Number(attributes.r)) || 0);
      requireWithin(`${file}: the number of rows`, line, MOST_ROWS);
      if (cells.length > 0) lines.push({ line, cells });
      if (cells.length > 0 && isOn(attributes.hidden)) hiddenLines.push(line);
      width = Math.max(width, cells.length);
      requireWithin(`${file}: the number of cells`, lines.length * width, LIMITS.denseEntries);
      [cells, j] = [[], -1];
    }
  });
  const columns = Array.from({ length: width }, (_, k) => k + 1).flatMap((k) =>
    hiddenRanges.some(([from, to]) => from <= k && k <= to) ? k - 1 : [],
  );
  return { lines, width, hidden: { lines: hiddenLines, columns } };
}

/** Pads one line at a time, since one stray cell can make a sheet very wide. */
function* paddedLines({ lines, width }: Sheet, onPassed?: OnPassed) {
  const blank = Array<string>(width).fill("");
  for (const [i, { line, cells }] of lines.entries()) {
    for (let gap = (lines[i - 1]?.line ?? 0) + 1; onPassed && gap < line; gap++)
      onPassed({ line: gap, cells: blank });
    yield { line, cells: blank.map((_, j) => cells[j] ?? ""), share: i / lines.length };
  }
}

/** The named sheet, or else the first visible one that holds a table of numbers. */
export function openWorkbook(file: DataFile, members: readonly Member[], workbook: string, wanted?: string) {
  const walk = walker(file, members);
  const parts = relationships(walk, workbook);
  const pathOf = (type: string) => parts.find((part) => part.type === type)?.path ?? `xl/${type}.xml`;
  const sheets: { name: string; path: string; isVisible: boolean }[] = [];
  let from1904 = false;
  walk(workbook, (tag, attributes) => {
    const { name = "", state = "visible", date1904 } = attributes;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    if (tag === "sheet")
      sheets.push({
        name,
        path: parts.find((part) => part.id === id)?.path ?? "",
        isVisible: state === "visible",
      });
    from1904 ||= isOn(date1904);
  });
  const names = sheets.map(({ name }) => name);
  if (wanted && !names.includes(wanted))
    refuse(file.name, `there is no sheet ${quoted(wanted)}; it has ${listed(names, 30)}`);
  const cellText = cellReader(
    file.name,
    sharedStrings(walk, pathOf("sharedStrings")),
    styles(walk, pathOf("styles"), from1904),
  );
  let chosen: { name: string; sheet: Sheet } = { name: "", sheet: { lines: [], width: 0 } };
  for (const { name, path } of sheets.filter((sheet) => (wanted ? sheet.name === wanted : sheet.isVisible))) {
    const sheet = readSheet(file.name, walk, path, cellText);
    const isTable =
      sheet.lines.filter(({ cells }) => cells.some((cell) => cellType(cell.trim()) === "number")).length > 1;
    if (isTable || chosen.sheet.lines.length === 0) chosen = { name, sheet };
    if (isTable) break;
  }
  const { name, sheet } = chosen;
  const rows = (onPassed?: OnPassed) => new ListedRows(paddedLines(sheet, onPassed));
  const table: Table = { name: file.name, format: "xlsx", hidden: sheet.hidden, rows };
  return { table, sheet: name, sheets: names };
}
