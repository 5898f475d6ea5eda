// Settles how a table is read, from its first lines and the user's corrections.
import { kindOf } from "../../problems/kinds/index.ts";
import { type Column, type Layout, type Purpose, type ReadOptions, type Role, rolesOf } from "../options.ts";
import { refuse } from "../words.ts";
import { type Block, findBlock } from "./block.ts";
import { countsRows } from "./columns.ts";
import { type DecimalGuess, guessDecimal } from "./decimal.ts";
import { gridRoles, listsPairsOnly, looksLikeTriplets, tripletRoles } from "./guess-matrix.ts";
import { guessPurpose, sampleRoles } from "./guess-samples.ts";
import { findKeys, type Keys } from "./keys.ts";
import { blockNotes, columnNotes, hiddenNotes, layoutNote } from "./notes.ts";
import { cellType } from "./numbers.ts";
import { type Profile, profileOf } from "./profile.ts";
import type { Table } from "./rows.ts";
import { givenRoles } from "./select.ts";

/** Where the table is, and what its columns are for. */
export interface Outline extends Block {
  readonly table: Table;
  readonly layout: Exclude<Layout, "matrix-market">;
  readonly columns: Column[];
  /** Of each column but the margins. */
  readonly profiles: readonly Profile[];
  /** The role that the user gave each column, if any. */
  readonly given: readonly (Role | undefined)[];
}

export interface Reading extends Outline, DecimalGuess {
  readonly missing: readonly string[];
  readonly suggested: Purpose;
}

export function columnsWith({ columns }: Pick<Reading, "columns">, ...roles: Role[]): number[] {
  return columns.flatMap(({ role }, j) => (roles.includes(role) ? j : []));
}

function chooseLayout(
  table: Table,
  profiles: readonly Profile[],
  keys: Keys | undefined,
  { kind }: Purpose,
  options: ReadOptions,
): Reading["layout"] {
  if (!kindOf({ kind }).observesEntries) return "samples";
  if (options.layout) return options.layout;
  if (options.roles?.name?.length || options.roles?.group?.length) return "grid";
  const isTriplets = options.roles?.row?.length || options.roles?.column?.length || table.separator === "::";
  if (isTriplets || looksLikeTriplets(profiles)) return "triplets";
  // Whoever lists the columns of values means a grid.
  return !options.roles?.value?.length && (keys?.isOnlyValue || listsPairsOnly(profiles))
    ? "triplets"
    : "grid";
}

function profilesOf(
  table: Table,
  { header, heading, body, margins, width }: Block,
  missing: readonly string[],
): Profile[] {
  const { declared } = table;
  const inner = Array.from({ length: width }, (_, j) => j).filter(
    (j) => !margins.includes(j) && !declared?.[j].isWeight,
  );
  const regular = body.filter(
    ({ cells }) =>
      cells.length > (inner.at(-1) ?? 0) && cells.filter(Boolean).length > Math.min(1, width - 2),
  );
  const [first, ...rest] = inner.map((j) =>
    profileOf(regular, j, missing, header?.cells[j], declared?.[j].classes),
  );
  // Above its index, pandas names the lines of a longer header.
  return first ? [heading.length > 1 && countsRows(first) ? { ...first, header: "" } : first, ...rest] : [];
}

export function settle(table: Table, purpose: Purpose, options: ReadOptions): Reading {
  const { missing = [] } = options;
  const block = findBlock(table, options, (text) => (missing.includes(text) ? "missing" : cellType(text)));
  const { header, body, width } = block;
  const names = Array.from({ length: width }, (_, j) => header?.cells[j] ?? "");
  const profiles = profilesOf(table, block, missing);
  const given = givenRoles(table.name, names, options);
  const innerGiven = profiles.map(({ place }) => given[place]);
  const keys = findKeys(profiles, innerGiven);
  const layout = chooseLayout(table, profiles, keys, purpose, options);
  const stray = given.find((role) => role && !rolesOf(layout).includes(role));
  if (stray)
    refuse(table.name, `read as ${layout}, the roles are ${rolesOf(layout).join(", ")}, and not ${stray}`);
  const guessed = {
    grid: () => gridRoles(profiles, innerGiven),
    triplets: () => tripletRoles(profiles, innerGiven, keys),
    samples: () => sampleRoles(profiles, innerGiven, purpose),
  }[layout]();
  const roles = new Map(profiles.map(({ place }, k) => [place, guessed[k]]));
  const columns = names.map((name, j) => ({
    name: name || (header && roles.get(j) === "name" ? "" : String(j + 1)),
    role: roles.get(j) ?? "ignore",
  }));

  const numeric = columnsWith({ columns }, "value", "feature", "target");
  const mark = options.decimal ? { decimal: options.decimal, notes: [] } : guessDecimal(table, body, numeric);
  const outline = { ...block, table, layout, columns, profiles, given };
  const notes = [
    ...blockNotes(outline, options),
    ...mark.notes,
    layoutNote(outline, keys, options),
    ...columnNotes(outline),
    ...hiddenNotes(outline),
  ].filter((note) => note !== false);
  const suggested: Purpose =
    keys?.isOnlyValue || looksLikeTriplets(profiles)
      ? { kind: "completion", loss: "squared" }
      : guessPurpose(profiles, table.format === "arff");
  return { ...outline, ...mark, missing, suggested, notes };
}
