// Guesses the layout and the roles of a table that holds a matrix to complete.
import type { Role } from "../options.ts";
import { groupsRows, holdsIds, insteadOfMeasurements, isRowNumbers, namesRows } from "./columns.ts";
import { distinctPairs, type Keys } from "./keys.ts";
import { hasRepeats, isText, type Profile } from "./profile.ts";

const ID = "([ _.-]?(id|idx|index|name|no))?";
const TRIPLET_HEADERS = [
  new RegExp(`^((user|customer|person|reviewer|rater|student|subject|row)${ID}|i|uid)$`, "i"),
  new RegExp(
    `^((item|movie|film|product|book|song|joke|question|variable|col|column)${ID}|j|iid|isbn|asin)$`,
    "i",
  ),
  /^(.*rating|score|stars|value|val|v|x|count)$/i,
];
const TRIPLET_ROLES = ["row", "column", "value"] as const;

function namedTriplet(columns: readonly Profile[]): number[] {
  return TRIPLET_HEADERS.map((pattern) => columns.findIndex(({ header }) => pattern.test(header ?? "")));
}

export function isNamedTriplet(columns: readonly Profile[]): boolean {
  return !namedTriplet(columns).includes(-1);
}

function withoutIndex(columns: readonly Profile[]): readonly Profile[] {
  return columns.length > 3 && isRowNumbers(columns[0]) ? columns.slice(1) : columns;
}

const couldBeIds = (column: Profile) =>
  isText(column) || (column.isWhole && column.numbers + column.texts === column.cells.length);
const couldBeTimes = (column: Profile) =>
  isText(column) ||
  column.cells.every((cell) => Number(cell) > 1e8) ||
  /time|date/i.test(column.header ?? "");

export function looksLikeTriplets(all: readonly Profile[]): boolean {
  const named = namedTriplet(all);
  if (isNamedTriplet(all) && (all.length <= 5 || hasRepeats(all[named[0]]))) return true;
  const [row, col, value, ...rest] = withoutIndex(all);
  if (!value || value.numbers === 0 || !rest.every(couldBeTimes) || !couldBeIds(row) || !couldBeIds(col))
    return false;
  if (named[0] >= 0 && named[1] >= 0) return true;
  // A grid with no gaps would leave nothing to complete, so it is the gaps that speak for a grid.
  if (value.numbers + value.texts < 0.9 * value.cells.length) return isText(col) && hasRepeats(row);
  const pairs = distinctPairs(row, col);
  if (row.cells.includes("") || col.cells.includes("") || row.cells.length - pairs > 2 + pairs / 4)
    return false;
  // Under a header that says nothing, two pupils of one name do not make a table of marks into triplets.
  const isUnexplained =
    row.header !== undefined && named.every((j) => j < 0) && !isText(col) && rest.length === 0;
  if (
    isUnexplained &&
    (!hasRepeats(col) || (isText(row) && row.distinct > 0.85 * row.cells.length && row.cells.length < 500))
  )
    return false;
  if (hasRepeats(row) || (rest.length > 0 && !rest.some(isText))) return true;
  return row.header === undefined
    ? isText(col) || (hasRepeats(col) && !isText(row))
    : isText(col) && hasRepeats(col);
}

/** Each of the three roles that `given` leaves open goes to the column named for it, or to the next free one. */
function rolesInOrder(columns: readonly Profile[], given: readonly (Role | undefined)[]): Role[] {
  const roles = [...given];
  if (withoutIndex(columns) !== columns) roles[0] ??= "ignore";
  for (const [k, j] of namedTriplet(columns).entries())
    if (j >= 0 && !roles.includes(TRIPLET_ROLES[k])) roles[j] ??= TRIPLET_ROLES[k];
  for (const role of TRIPLET_ROLES) {
    const free = roles.findIndex((other, j) => !other && !/^time[ _]?stamp$/i.test(columns[j].header ?? ""));
    if (free >= 0 && !roles.includes(role)) roles[free] = role;
  }
  return roles.map((role) => role ?? "ignore");
}

/** By the headers and the order of the columns, unless that makes no sense and `keys` do. */
export function tripletRoles(
  columns: readonly Profile[],
  given: readonly (Role | undefined)[],
  keys?: Keys,
): Role[] {
  const roles = rolesInOrder(columns, given);
  const value = columns[roles.indexOf("value")];
  const isPlausible = value && !holdsIds(value) && looksLikeTriplets(columns);
  if (!keys || isPlausible || given.some((role) => role && role !== "ignore")) return roles;
  const isSwapped = roles[keys.column] === "row";
  const places = isSwapped ? [keys.column, keys.row, keys.value] : [keys.row, keys.column, keys.value];
  return columns.map((_, j) => TRIPLET_ROLES[places.indexOf(j)] ?? "ignore");
}

/** Who met what, as in a list of clicks, with no value for any pair. */
export function listsPairsOnly(columns: readonly Profile[]): boolean {
  const [row, col] = namedTriplet(columns);
  return (
    columns.length === 2 && row >= 0 && col >= 0 && columns.every(couldBeIds) && hasRepeats(columns[row])
  );
}

export function gridRoles(columns: readonly Profile[], given: readonly (Role | undefined)[]): Role[] {
  const roles = [...given];
  if (!roles.includes("name") && columns.length > 1) {
    // A word in the corner, and numbers along the top.
    const isCrossTable = columns.every(
      ({ header }, j) => header !== undefined && /^\d+$/.test(header) === j > 0,
    );
    const names = columns.findIndex(
      (column, j) =>
        !roles[j] &&
        (j === 0
          ? isCrossTable || namesRows(column)
          : isText(column) || /^row[ _.]?names$/i.test(column.header ?? "")),
    );
    if (names >= 0) roles[names] = "name";
    else if (insteadOfMeasurements(columns[0])) roles[0] ??= "name";
  }
  const isValue = (column: Profile) =>
    !given.includes("value") && !isText(column) && !insteadOfMeasurements(column);
  return roles.map(
    (role, j) =>
      role ??
      (isValue(columns[j])
        ? "value"
        : !given.includes("group") && groupsRows(columns[j])
          ? "group"
          : "ignore"),
  );
}
