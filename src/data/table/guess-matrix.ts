// Guesses the layout and the roles of a table that holds a matrix to complete.
import type { Role } from "../options.ts";
import { distinctPairs, type Keys } from "./keys.ts";
import { namesRows, type Profile } from "./profile.ts";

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

const namedTriplet = (columns: readonly Profile[]) =>
  TRIPLET_HEADERS.map((pattern) => columns.findIndex(({ header }) => pattern.test(header ?? "")));
export const isNamedTriplet = (columns: readonly Profile[]) => !namedTriplet(columns).includes(-1);

const hasIndex = (columns: readonly Profile[]) => columns.length > 3 && columns[0].isIndex;
const couldBeIds = ({ isText, isWhole, gaps }: Profile) => isText || (isWhole && gaps === 0);
const couldBeTimes = ({ isText, cells, header = "" }: Profile) =>
  isText || cells.every((cell) => Number(cell) > 1e8) || /time|date/i.test(header);

export function looksLikeTriplets(all: readonly Profile[]): boolean {
  const named = namedTriplet(all);
  if (isNamedTriplet(all) && (all.length <= 5 || all[named[0]].repeats)) return true;
  const [row, col, value, ...rest] = all.slice(Number(hasIndex(all)));
  if (!value || value.numbers === 0 || !rest.every(couldBeTimes) || !couldBeIds(row) || !couldBeIds(col))
    return false;
  if (named[0] >= 0 && named[1] >= 0) return true;
  // A grid with no gaps would leave nothing to complete, so it is the gaps that speak for a grid.
  if (value.gaps > 0.1 * value.cells.length) return col.isText && row.repeats;
  const pairs = distinctPairs(row, col);
  if (row.cells.includes("") || col.cells.includes("") || row.cells.length - pairs > 2 + pairs / 4)
    return false;
  const [isHeaded, isPlain] = [row.header !== undefined, named.every((j) => j < 0) && rest.length === 0];
  // Under a header that says nothing, two pupils of one name do not make a table of marks into triplets.
  const arePupils = row.isText && row.distinct > 0.85 * row.cells.length && row.cells.length < 500;
  if (isHeaded && isPlain && !col.isText && (!col.repeats || arePupils)) return false;
  if (row.repeats || (rest.length > 0 && !rest.some(({ isText }) => isText))) return true;
  return isHeaded ? col.isText && col.repeats : col.isText || (col.repeats && !row.isText);
}

/** Each role that is left open goes to the column named for it or to the next free one, unless `keys` make more sense. */
export function tripletRoles(columns: readonly Profile[], keys?: Keys): Role[] {
  const roles = columns.map(({ given }) => given);
  const isOpen = !roles.some((role) => role && role !== "ignore");
  if (hasIndex(columns)) roles[0] ??= "ignore";
  for (const [k, j] of namedTriplet(columns).entries())
    if (j >= 0 && !roles.includes(TRIPLET_ROLES[k])) roles[j] ??= TRIPLET_ROLES[k];
  for (const role of TRIPLET_ROLES) {
    const free = roles.findIndex((other, j) => !other && !/^time[ _]?stamp$/i.test(columns[j].header ?? ""));
    if (free >= 0 && !roles.includes(role)) roles[free] = role;
  }
  const isPlausible = columns[roles.indexOf("value")]?.isIds === false && looksLikeTriplets(columns);
  if (!keys || isPlausible || !isOpen) return roles.map((role) => role ?? "ignore");
  const { row, column, value } = keys;
  const order = roles[columns.indexOf(column)] === "row" ? [column, row, value] : [row, column, value];
  return columns.map((one) => TRIPLET_ROLES[order.indexOf(one)] ?? "ignore");
}

/** Who met what, as in a list of clicks, with no value for any pair. */
export function listsPairsOnly(columns: readonly Profile[]): boolean {
  const [row, col] = namedTriplet(columns);
  return columns.length === 2 && row >= 0 && col >= 0 && columns.every(couldBeIds) && columns[row].repeats;
}

export function gridRoles(columns: readonly Profile[]): Role[] {
  const isOpen = (role: Role) => columns.every(({ given }) => given !== role);
  const [first, ...rest] = columns;
  // A word in the corner, and numbers along the top.
  const isCrossTable = columns.every(
    ({ header }, j) => header !== undefined && /^\d+$/.test(header) === j > 0,
  );
  const namers = [
    first && (isCrossTable || namesRows(first)) && first,
    ...rest.filter(({ isText, header = "" }) => isText || /^row[ _.]?names$/i.test(header)),
    first?.instead && first,
  ];
  const name = isOpen("name") && rest.length > 0 && namers.find((one) => one && !one.given);
  const [takesValues, takesGroups] = [isOpen("value"), isOpen("value") && isOpen("group")];
  return columns.map((one) => {
    if (one.given || one === name) return one.given ?? "name";
    if (one.isMeasured) return takesValues ? "value" : "ignore";
    return takesGroups && one.recurs ? "group" : "ignore";
  });
}
