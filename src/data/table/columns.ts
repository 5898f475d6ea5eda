// Tells the columns that measure nothing: names, IDs, years and codes.
import { isText, type Profile } from "./profile.ts";

const ID_HEADER =
  /^(.*[ _.-])?(id|identifier|code|zip|zipcode|postcode|fips|isbn|phone)$|^id[ _.-]|^(user|item|movie|product|customer|patient|subject|sample)id$/i;
/** These may also head a count, as "patient" does in a table of hours, so the cells must agree. */
const ENTITY_HEADER =
  /^(#|no\.?|nr\.?|ind|idx|index|key|obs|row|case|record|subject|participant|respondent|patient|person|student|individual|(.*[ _.-])(no\.?|nr\.?))$/i;
const YEAR_HEADER = /^(year|yr|jahr|année|annee|año|anno|ano|jaar|rok)$/i;
const DATE_HEADER = /(^|[ _.-])(date|datum|fecha|datetime|timestamp)($|[ _.-])/i;
const TIME_HEADER = /^(date|day|week|month|quarter|period|wave|visit|session|time|t)$/i;

export const isYear = (cell: string) => /^(1[6-9]|2[01])\d\d(\.0)?$/.test(cell);

/** Whole numbers, with none missing. */
export function isWholeThroughout({ isWhole, numbers, cells }: Profile): boolean {
  return isWhole && numbers > 0 && numbers === cells.length;
}

export function holdsIds(column: Profile): boolean {
  const { header = "", isWhole, numbers, distinct } = column;
  if (ID_HEADER.test(header) || /[a-z]I[dD]$/.test(header)) return isWhole && numbers > 0;
  return (
    ENTITY_HEADER.test(header) &&
    isWholeThroughout(column) &&
    (distinct === numbers || /^[a-z]{6,}$/i.test(header))
  );
}

/** The header that pandas and R give the index, which they write before the columns proper. */
const INDEX_HEADER = /^(|unnamed: 0|\.\.\.1|row[ _.]?names)$/i;
const NAME_HEADER = /^(names?|index|(.*[ _.-])?id|country|sample|subject|user)$/i;

export const isNameHeader = (header: string) =>
  INDEX_HEADER.test(header) || NAME_HEADER.test(header) || /[a-z]I[dD]$/.test(header);

export const countsRows = ({ cells }: Profile) =>
  cells.every((cell, i) => cell === String(i + Number(cells[0] !== "0")));

export function isRowNumbers(column: Profile): boolean {
  return INDEX_HEADER.test(column.header ?? "none") || (column.header === "X" && countsRows(column));
}

export function namesRows(first: Profile): boolean {
  return first.texts > first.numbers || isNameHeader(first.header ?? "none") || isRowNumbers(first);
}

/** A column of years that has gaps is one that somebody wants filled. */
function holdsYears({ header, cells }: Profile): boolean {
  if (cells.length === 0 || !cells.every(isYear)) return false;
  const countsUp = cells.length > 3 && cells.every((cell, i) => Number(cell) === Number(cells[0]) + i);
  return countsUp || YEAR_HEADER.test(header ?? "");
}

/** As a spreadsheet's count of days, Unix time or 20240115. A day of the year may well be a measurement. */
function holdsDates({ header = "", cells, numbers }: Profile): boolean {
  return (
    DATE_HEADER.test(header) && numbers > 0 && !cells.some((cell) => cell !== "" && Number(cell) < 10_000)
  );
}

export function holdsTimes(column: Profile): boolean {
  const isCalledSo = TIME_HEADER.test(column.header ?? "") && (isWholeThroughout(column) || isText(column));
  return isCalledSo || holdsYears(column) || holdsDates(column);
}

/** Digits of one length, some of them after a leading zero. */
function holdsCodes({ cells, numbers }: Profile): boolean {
  const padded = cells.find((cell) => /^0\d+$/.test(cell));
  return (
    !!padded && cells.filter((cell) => cell.length === padded.length && /^\d+$/.test(cell)).length === numbers
  );
}

/** As with ticket numbers: too many different words among the numbers for slips of the pen. */
function mixesText({ texts, distinctTexts, numbers }: Profile): boolean {
  return distinctTexts >= 5 && texts >= numbers / 9 && distinctTexts > texts / 2;
}

const REASONS = [
  [holdsCodes, "codes with leading zeros"],
  [holdsIds, "IDs"],
  [holdsYears, "years"],
  [holdsDates, "dates"],
  [mixesText, "text among its numbers"],
] as const;

/** What a column of numbers holds instead of measurements, if it does. */
export function insteadOfMeasurements(column: Profile): string | undefined {
  return isText(column) ? undefined : REASONS.find(([holds]) => holds(column))?.[1];
}

/** Whether it repeats a few names, such as towns or years. */
export function groupsRows(column: Profile): boolean {
  const { distinct, numbers, texts } = column;
  return (
    (isText(column) || !!insteadOfMeasurements(column)) && distinct > 1 && 2 * distinct <= numbers + texts
  );
}
