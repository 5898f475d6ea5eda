// Finds the two columns that name each line's cell in a long table, wherever they stand.
import type { Role } from "../options.ts";
import { countsRows, holdsIds, holdsTimes, isRowNumbers, isWholeThroughout } from "./columns.ts";
import { hasRepeats, isText, type Profile } from "./profile.ts";

export interface Keys {
  readonly row: number;
  readonly column: number;
  readonly value: number;
  /** No other column holds measurements, so reading triplets leaves none out. */
  readonly isOnlyValue: boolean;
}

/** Only the first few are tried in pairs, so that a wide table costs little. */
const MOST_CANDIDATES = 6;

export function distinctPairs(a: Profile, b: Profile): number {
  return new Set(a.cells.map((cell, e) => `${cell}\n${b.cells[e]}`)).size;
}

const gapsIn = ({ cells, numbers, texts }: Profile) => cells.length - numbers - texts;
const isFlag = ({ distinct, isWhole }: Profile) => isWhole && distinct <= 2;
const namesThings = (column: Profile) => isText(column) || holdsIds(column);
const recurs = ({ distinct, cells }: Profile) => distinct > 1 && distinct <= cells.length / 2;

function areKeys(a: Profile, b: Profile, isBare: boolean): boolean {
  if (distinctPairs(a, b) < a.cells.length) return false;
  if (holdsIds(a) && holdsIds(b)) return hasRepeats(a) || hasRepeats(b);
  return recurs(a) && recurs(b) && (isBare || namesThings(a) || namesThings(b));
}

export function findKeys(
  columns: readonly Profile[],
  given: readonly (Role | undefined)[],
): Keys | undefined {
  const places = [...columns.keys()].filter((j) => given[j] !== "ignore");
  // Three columns with no gap leave nothing to fill as a grid, so there any whole numbers may be IDs.
  const isBare =
    columns.length === 3 && columns.every((column) => column.cells.length >= 9 && gapsIn(column) === 0);
  const canBeKey = (column: Profile) =>
    gapsIn(column) === 0 &&
    (namesThings(column) || holdsTimes(column) || (isBare && isWholeThroughout(column)));
  const candidates = places
    .filter((j) => canBeKey(columns[j]))
    .sort((a, b) => Number(holdsIds(columns[b])) - Number(holdsIds(columns[a])))
    .slice(0, MOST_CANDIDATES);
  for (const [k, a] of candidates.entries()) {
    const b = candidates.slice(k + 1).find((other) => areKeys(columns[a], columns[other], isBare));
    if (b === undefined) continue;
    const values = places
      .filter((j) => j !== a && j !== b && columns[j].numbers > 0)
      .filter((j) => !namesThings(columns[j]) && !holdsTimes(columns[j]))
      .filter(
        (j) => columns.length === 3 || !(countsRows(columns[j]) || (j === 0 && isRowNumbers(columns[j]))),
      );
    if (values.length === 0) return undefined;
    const measured = values.filter((j) => !isFlag(columns[j]) || gapsIn(columns[j]) > 0);
    const value = values.find((j) => gapsIn(columns[j]) > 0) ?? measured[0] ?? values[0];
    const isOnlyValue = values.length === 1 || (measured.length === 1 && values.length <= 3);
    return { row: Math.min(a, b), column: Math.max(a, b), value, isOnlyValue };
  }
  return undefined;
}
