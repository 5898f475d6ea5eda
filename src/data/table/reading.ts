// Settles how a table is read, from its first lines and the user's corrections.
import { kindOf } from "../../problems/kinds/index.ts";
import { type Column, type Layout, type Purpose, type ReadOptions, type Role, rolesOf } from "../options.ts";
import { refuse } from "../words.ts";
import { type Block, findBlock } from "./block.ts";
import { type DecimalGuess, guessDecimal } from "./decimal.ts";
import { gridRoles, listsPairsOnly, looksLikeTriplets, tripletRoles } from "./guess-matrix.ts";
import { guessPurpose, sampleRoles } from "./guess-samples.ts";
import { findKeys, type Keys } from "./keys.ts";
import { blockNotes, columnNotes, hiddenNotes, layoutNote } from "./notes.ts";
import { cellType } from "./numbers.ts";
import { countsUp, type Profile, profileOf } from "./profile.ts";
import type { Table } from "./rows.ts";
import { givenRoles } from "./select.ts";

/** Where the table is, and what its columns are for. */
export interface Outline extends Block {
  readonly table: Table;
  readonly layout: Exclude<Layout, "matrix-market">;
  readonly columns: Column[];
  /** Of each column but the margins. */
  readonly profiles: readonly Profile[];
}

export interface Reading extends Outline, DecimalGuess {
  readonly missing: readonly string[];
  readonly suggested: Purpose;
}

export function columnsWith({ columns }: Pick<Reading, "columns">, ...roles: Role[]): number[] {
  return columns.flatMap(({ role }, j) => (roles.includes(role) ? j : []));
}

function profilesOf(
  table: Table,
  block: Block,
  given: readonly (Role | undefined)[],
  missing: readonly string[],
) {
  const { header, heading, body, margins, width } = block;
  const inner = [...given.keys()].filter((j) => !margins.includes(j) && !table.declared?.[j].isWeight);
  const [last = 0, least] = [inner.at(-1), Math.min(1, width - 2)];
  const regular = body.filter(({ cells }) => cells.length > last && cells.filter(Boolean).length > least);
  return inner.map((place, k) => {
    const cells = regular.map((line) => line.cells[place]);
    // Above its index, pandas names the lines of a longer header.
    const name = k === 0 && heading.length > 1 && countsUp(cells, 0) ? "" : header?.cells[place];
    const classes = table.declared?.[place].classes;
    return profileOf({ place, header: name, cells, classes, given: given[place] }, missing);
  });
}

function matrixLayout(
  table: Table,
  profiles: readonly Profile[],
  keys: Keys | undefined,
): "grid" | "triplets" {
  const isGiven = (...roles: Role[]) => profiles.some(({ given }) => given && roles.includes(given));
  if (isGiven("name", "group")) return "grid";
  if (isGiven("row", "column") || table.separator === "::" || looksLikeTriplets(profiles)) return "triplets";
  // Whoever lists the columns of values means a grid.
  return !isGiven("value") && (keys?.isOnlyValue || listsPairsOnly(profiles)) ? "triplets" : "grid";
}

export function settle(table: Table, purpose: Purpose, options: ReadOptions): Reading {
  const { missing = [] } = options;
  const block = findBlock(table, options, (text) => (missing.includes(text) ? "missing" : cellType(text)));
  const { header, body, width } = block;
  const names = Array.from({ length: width }, (_, j) => header?.cells[j] ?? "");
  const given = givenRoles(table.name, names, options);
  const profiles = profilesOf(table, block, given, missing);
  const keys = findKeys(profiles);
  const isMatrix = kindOf(purpose).observesEntries;
  const layout = isMatrix ? (options.layout ?? matrixLayout(table, profiles, keys)) : ("samples" as const);
  const stray = given.find((role) => role && !rolesOf(layout).includes(role));
  if (stray)
    refuse(table.name, `read as ${layout}, the roles are ${rolesOf(layout).join(", ")}, and not ${stray}`);
  const guessed = {
    grid: () => gridRoles(profiles),
    triplets: () => tripletRoles(profiles, keys),
    samples: () => sampleRoles(profiles, purpose),
  }[layout]();
  const roles = new Map(profiles.map(({ place }, k) => [place, guessed[k]]));
  const columns = names.map((name, j) => ({
    name: name || (header && roles.get(j) === "name" ? "" : String(j + 1)),
    role: roles.get(j) ?? "ignore",
  }));

  const numeric = columnsWith({ columns }, "value", "feature", "target");
  const mark = options.decimal ? { decimal: options.decimal, notes: [] } : guessDecimal(table, body, numeric);
  const outline = { ...block, table, layout, columns, profiles };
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
