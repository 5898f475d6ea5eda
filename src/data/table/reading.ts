// Settles how a table is read, from its first lines and the user's corrections.
import { type Column, type Layout, type Purpose, type ReadOptions, type Role, rolesOf } from "../options.ts";
import { refuse } from "../words.ts";
import { type DecimalGuess, guessDecimal } from "./decimal.ts";
import { gridRoles, isNamedTriplet, looksLikeTriplets, tripletRoles } from "./guess-matrix.ts";
import { guessPurpose, sampleRoles } from "./guess-samples.ts";
import { findHeading, type Heading } from "./heading.ts";
import { headingNotes, ignoredNotes } from "./notes.ts";
import { cellType } from "./numbers.ts";
import { type Profile, profileOf } from "./profile.ts";
import { firstLines, type Table } from "./rows.ts";
import { givenRoles } from "./select.ts";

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
  const guessed = guess(
    profiles,
    inner.map((j) => given[j]),
    purpose,
  );
  for (const [k, j] of inner.entries()) roles[j] = guessed[k];
  const columns = names.map((name, j) => ({
    name: name || (header && roles[j] === "name" ? "" : String(j + 1)),
    role: roles[j],
  }));

  const numeric = columnsWith({ columns }, "value", "feature", "target");
  const mark = options.decimal ? { decimal: options.decimal, notes: [] } : guessDecimal(table, body, numeric);
  const unasked = inner.flatMap((j, k) =>
    roles[j] === "ignore" && !given[j] ? { name: columns[j].name, profile: profiles[k] } : [],
  );
  const notes = [...headingNotes(heading, margins, options), ...mark.notes, ...ignoredNotes(unasked)];
  if (layout === "triplets" && !options.layout && !isNamedTriplet(profiles) && table.separator !== "::")
    notes.push(
      "Each line was read as a row, a column and a value. If the file is a table of values, set the layout to grid.",
    );
  const suggested: Purpose = looksLikeTriplets(profiles)
    ? { kind: "completion", loss: "squared" }
    : guessPurpose(profiles, table.format === "arff");
  return { ...heading, ...mark, table, layout, columns, margins, missing, suggested, notes };
}
