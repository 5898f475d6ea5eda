// Finds the two columns that name each line's cell in a long table, wherever they stand.
import type { Profile } from "./profile.ts";

export interface Keys {
  readonly row: Profile;
  readonly column: Profile;
  readonly value: Profile;
  /** No other column holds measurements, so reading triplets leaves none out. */
  readonly isOnlyValue: boolean;
}

/** Only the first few are tried in pairs, so that a wide table costs little. */
const MOST_CANDIDATES = 6;

export const distinctPairs = (a: Profile, b: Profile) =>
  new Set(a.cells.map((cell, e) => `${cell}\n${b.cells[e]}`)).size;

const namesThings = ({ isText, isIds }: Profile) => isText || isIds;

function areKeys(a: Profile, b: Profile, isBare: boolean): boolean {
  if (distinctPairs(a, b) < a.cells.length) return false;
  if (a.isIds && b.isIds) return a.repeats || b.repeats;
  return a.recurs && b.recurs && (isBare || namesThings(a) || namesThings(b));
}

export function findKeys(all: readonly Profile[]): Keys | undefined {
  const columns = all.filter(({ given }) => given !== "ignore");
  // Three columns with no gap leave nothing to fill as a grid, so there any whole numbers may be IDs.
  const isBare = all.length === 3 && all.every(({ cells, gaps }) => cells.length >= 9 && gaps === 0);
  const candidates = columns
    .filter((one) => one.gaps === 0 && (namesThings(one) || one.isTimes || (isBare && one.isCount)))
    .sort((a, b) => Number(b.isIds) - Number(a.isIds) || (isBare ? Number(b.isText) - Number(a.isText) : 0))
    .slice(0, MOST_CANDIDATES);
  const pairs = candidates.flatMap((a, k) => candidates.slice(k + 1).map((b) => [a, b]));
  const [row, column] =
    pairs.find(([a, b]) => areKeys(a, b, isBare))?.sort((a, b) => a.place - b.place) ?? [];
  const numbersRows = (one: Profile) => all.length > 3 && (one.countsRows || (one === all[0] && one.isIndex));
  const isValue = (one: Profile) => one.numbers > 0 && !namesThings(one) && !one.isTimes && !numbersRows(one);
  const values = columns.filter((one) => one !== row && one !== column && isValue(one));
  if (!row || values.length === 0) return undefined;
  const measured = values.filter(({ isWhole, distinct, gaps }) => !isWhole || distinct > 2 || gaps > 0);
  const value = values.find(({ gaps }) => gaps > 0) ?? measured[0] ?? values[0];
  return {
    row,
    column,
    value,
    isOnlyValue: values.length === 1 || (measured.length === 1 && values.length <= 3),
  };
}
