// Settles how a table is read, from its first lines and the user's corrections.
import { type Column, type Layout, type Purpose, type ReadOptions, type Role, rolesOf } from "../options.ts";
import { counted, listed, quoted, refuse } from "../words.ts";
import { type DecimalGuess, guessDecimal } from "./decimal.ts";
import { gridRoles, looksLikeTriplets, tripletRoles } from "./guess-matrix.ts";
import { guessPurpose, sampleRoles } from "./guess-samples.ts";
import { findHeading, type Heading } from "./heading.ts";
import { cellType } from "./numbers.ts";
import { isText, type Profile, profileOf } from "./profile.ts";
import { firstLines, type Table } from "./rows.ts";

export interface Reading extends Heading, DecimalGuess {
  readonly table: Table;
  readonly layout: Exclude<Layout, "matrix-market">;
  readonly columns: Column[];
  /** Columns at the edges with neither a header nor a value. */
  readonly margins: number[];
  readonly missing: readonly string[];
  readonly suggested: Purpose;
}

const SAMPLE_LINES = 1000;

export function columnsWith({ columns }: Pick<Reading, "columns">, ...roles: Role[]): number[] {
  return columns.flatMap(({ role }, j) => (roles.includes(role) ? j : []));
}

function select(file: string, selector: number | string, names: readonly string[]): number[] {
  const named = names.flatMap((name, j) => (name === selector ? j : []));
  if (named.length > 0) return named;
  const [, from, dash, to] = /^(\d+)(?:(-)(\d*))?$/.exec(String(selector)) ?? [];
  const [first, last] = [Number(from), dash ? Number(to || names.length) : Number(from)];
  if (first >= 1 && first <= last && last <= names.length)
    return Array.from({ length: last - first + 1 }, (_, k) => first - 1 + k);
  const known = names.some(Boolean) ? `: ${listed(names, 12)}` : "";
  return refuse(
    file,
    `there is no column ${quoted(String(selector))}; it has ${counted(names.length, "column")}${known}`,
  );
}

function givenRoles(
  file: string,
  names: readonly string[],
  { roles = {} }: ReadOptions,
): (Role | undefined)[] {
  const given = names.map((): Role | undefined => undefined);
  for (const [role, selectors] of Object.entries(roles) as [Role, (number | string)[]][]) {
    for (const j of selectors.flatMap((selector) => select(file, selector, names))) {
      if (given[j] && given[j] !== role)
        refuse(file, `column ${j + 1} is given two roles, ${given[j]} and ${role}`);
      given[j] = role;
    }
  }
  return given;
}

/** Left by a separator at the end of each line, or by a table that does not start in column A. */
function findMargins(table: Table, { body, header, width }: Heading): number[] {
  let blank = Array.from({ length: width }, (_, j) => j).filter(
    (j) => !header?.cells[j] && body.every(({ cells }) => !cells[j]),
  );
  const atEdges = () => blank.filter((j, k) => j === k || width - j === blank.length - k);
  blank = atEdges();
  for (const rows = table.rows(); blank.length > 0 && rows.next(); )
    if (rows.line > (body.at(-1)?.line ?? 0) && rows.count > 1)
      blank = blank.filter((j) => rows.text(j) === "");
  return blank.length === width ? [] : atEdges();
}

function chooseLayout(
  table: Table,
  profiles: readonly Profile[],
  { kind }: Purpose,
  options: ReadOptions,
): Reading["layout"] {
  if (kind !== "completion") return "samples";
  if (options.layout) return options.layout;
  if (options.roles?.name?.length) return "grid";
  const isTriplets = options.roles?.row?.length || options.roles?.column?.length || table.separator === "::";
  return isTriplets || looksLikeTriplets(profiles) ? "triplets" : "grid";
}

function headingNotes({ titles, header }: Heading, options: ReadOptions): string[] {
  const notes = [];
  const title = titles[0]?.cells.filter(Boolean).join(" ");
  if (title) notes.push(`Skipped ${counted(titles.length, "line")} above the table, from ${quoted(title)}.`);
  if (
    header?.line &&
    options.header === undefined &&
    header.cells.slice(1).every((cell) => cellType(cell) === "number")
  )
    notes.push(`Line ${header.line} was read as a header, though it holds numbers.`);
  return notes;
}

export function settle(table: Table, purpose: Purpose, options: ReadOptions): Reading {
  const { name: file, declared } = table;
  const missing = options.missing ?? [];
  const typeOf = (text: string) => (missing.includes(text) ? "missing" : cellType(text));
  const lines = firstLines(table.rows(), SAMPLE_LINES, options.skip);
  if (lines.length === 0)
    refuse(file, options.skip ? `the file is empty below line ${options.skip}` : "the file is empty");
  const heading: Heading = declared
    ? {
        titles: [],
        header: { line: 0, cells: declared.map(({ name }) => name) },
        body: lines,
        width: declared.length,
      }
    : findHeading(lines, options, typeOf);
  const { header, body, width } = heading;
  const names = Array.from({ length: width }, (_, j) => header?.cells[j] ?? "");
  const margins = findMargins(table, heading);
  const inner = Array.from(names.keys()).filter((j) => !margins.includes(j));
  const regular = body.filter(
    ({ cells }) => cells.length >= width && cells.filter(Boolean).length > Math.min(1, width - 2),
  );
  const profiles = inner.map((j) =>
    profileOf(regular, j, typeOf, {
      header: header && names[j],
      isNominal: declared?.[j].isNominal ?? false,
    }),
  );

  const layout = chooseLayout(table, profiles, purpose, options);
  const given = givenRoles(file, names, options);
  const stray = given.find((role) => role && !rolesOf(layout).includes(role));
  if (stray) refuse(file, `read as ${layout}, the roles are ${rolesOf(layout).join(", ")}, and not ${stray}`);
  const guess = { grid: gridRoles, triplets: tripletRoles, samples: sampleRoles }[layout];
  const roles = names.map((): Role => "ignore");
  for (const [k, role] of guess(
    profiles,
    inner.map((j) => given[j]),
    purpose,
  ).entries())
    roles[inner[k]] = role;
  const columns = names.map((name, j) => ({
    name: name || (header && roles[j] === "name" ? "" : String(j + 1)),
    role: roles[j],
  }));

  const numeric = columnsWith({ columns }, "value", "feature", "target");
  const mark = options.decimal ? { decimal: options.decimal, notes: [] } : guessDecimal(table, body, numeric);
  const notes = [...headingNotes(heading, options), ...mark.notes];
  const unasked = inner.flatMap((j, k) =>
    roles[j] === "ignore" && !given[j] ? { ...columns[j], isText: isText(profiles[k]) } : [],
  );
  const why = layout !== "triplets" && unasked.every((column) => column.isText) ? " of text" : "";
  if (unasked.length > 0)
    notes.push(
      `Ignored ${counted(unasked.length, "column")}${why}: ${listed(unasked.map(({ name }) => name))}.`,
    );
  const suggested: Purpose = looksLikeTriplets(profiles)
    ? { kind: "completion", loss: "squared" }
    : guessPurpose(profiles, table.format === "arff");
  return { ...heading, ...mark, table, layout, columns, margins, missing, suggested, notes };
}
