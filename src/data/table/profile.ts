// What each column holds: measurements, or else names, IDs, years or codes. All guesses at roles start from this.
import type { Role } from "../options.ts";
import { cellType } from "./numbers.ts";

const ID_HEADER =
  /^(.*[ _.-])?(id|identifier|code|zip|zipcode|postcode|fips|isbn|phone)$|^id[ _.-]|^(user|item|movie|product|customer|patient|subject|sample)id$/i;
/** These may also head a count, as "patient" does in a table of hours, so the cells must agree. */
const ENTITY_HEADER =
  /^(#|no\.?|nr\.?|ind|idx|index|key|obs|row|case|record|subject|participant|respondent|patient|person|student|individual|(.*[ _.-])(no\.?|nr\.?))$/i;
const YEAR_HEADER = /^(year|yr|jahr|année|annee|año|anno|ano|jaar|rok)$/i;
const DATE_HEADER = /(^|[ _.-])(date|datum|fecha|datetime|timestamp)($|[ _.-])/i;
const TIME_HEADER = /^(date|day|week|month|quarter|period|wave|visit|session|time|t)$/i;
/** The header that pandas and R give the index, which they write before the columns proper. */
const INDEX_HEADER = /^(|unnamed: 0|\.\.\.1|row[ _.]?names)$/i;
const NAME_HEADER = /^(names?|index|(.*[ _.-])?id|country|sample|subject|user)$/i;
const CAMEL_ID = /[a-z]I[dD]$/;

export const isYear = (cell: string) => /^(1[6-9]|2[01])\d\d(\.0)?$/.test(cell);
export const isNameHeader = (header: string) =>
  [INDEX_HEADER, NAME_HEADER, CAMEL_ID].some((one) => one.test(header));
/** Whether they run `from`, `from` + 1 and so on. */
export const countsUp = (cells: readonly string[], from: number) =>
  cells.every((cell, k) => Number(cell || "x") === from + k);

/** One column of the first lines. */
export interface Sampled {
  readonly place: number;
  /** Undefined if the table has no header. */
  readonly header?: string;
  readonly cells: readonly string[];
  /** Set if the format declares them. */
  readonly classes?: readonly string[];
  /** The role that the user gave it. */
  readonly given?: Role;
}

function tally({ cells, classes, header = "" }: Sampled, missing: readonly string[]) {
  const isKnown = (cell: string) =>
    !missing.includes(cell) && (cellType(cell) !== "missing" || classes?.includes(cell));
  const kinds = new Set([...new Set(cells)].filter(isKnown));
  const words = new Set([...kinds].filter((cell) => cellType(cell) !== "number"));
  const [known, texts] = [kinds, words].map((some) => cells.filter((cell) => some.has(cell)).length);
  const numbers = known - texts;
  const isWhole = [...kinds].every(
    (cell) => words.has(cell) || /^[-+]?\d+([.,]0*)?$/.test(cell) || Number.isInteger(Number(cell)),
  );
  // A stray word, or one that stands for "missing", does not make a column of text: it is a fault to report.
  const isRemark = cells.length === 1 || /note|comment|remark/i.test(header);
  const isWordy =
    known === 1 ? texts === 1 && isRemark : texts > 4 * numbers && (numbers === 0 || words.size > 2);
  const isText = isWordy || (classes !== undefined && texts > 0);
  return {
    numbers,
    texts,
    gaps: cells.length - known,
    distinct: kinds.size,
    words: words.size,
    isWhole,
    isText,
  };
}

export function profileOf(column: Sampled, missing: readonly string[]) {
  const counts = tally(column, missing);
  const { numbers, texts, gaps, distinct, words, isWhole, isText } = counts;
  const { header = "", cells } = column;
  const isCount = isWhole && numbers > 0 && numbers === cells.length;
  const isEntity =
    ENTITY_HEADER.test(header) && isCount && (distinct === numbers || /^[a-z]{6,}$/i.test(header));
  const padded = cells.find((cell) => /^0\d+$/.test(cell));
  // What a column of numbers may hold instead of measurements. Years with gaps are ones that somebody wants filled.
  const holds = {
    "codes with leading zeros":
      !!padded &&
      cells.filter((cell) => cell.length === padded.length && /^\d+$/.test(cell)).length === numbers,
    IDs: ID_HEADER.test(header) || CAMEL_ID.test(header) ? isWhole && numbers > 0 : isEntity,
    years:
      isCount &&
      cells.every(isYear) &&
      (YEAR_HEADER.test(header) || (numbers > 3 && countsUp(cells, Number(cells[0])))),
    dates: DATE_HEADER.test(header) && numbers > 0 && !cells.some((cell) => cell && Number(cell) < 10_000),
    "text among its numbers": words >= 5 && texts >= numbers / 9 && words > texts / 2,
  };
  const instead = isText ? undefined : Object.entries(holds).find(([, is]) => is)?.[0];
  const countsRows = countsUp(cells, 0) || countsUp(cells, 1);
  return {
    ...column,
    ...counts,
    instead,
    isMeasured: !isText && !instead,
    isCount,
    countsRows,
    isIds: holds.IDs,
    isTimes: holds.years || holds.dates || (TIME_HEADER.test(header) && (isCount || isText)),
    isIndex: column.header !== undefined && (INDEX_HEADER.test(header) || (header === "X" && countsRows)),
    repeats: distinct < cells.length - gaps,
    /** It repeats a few values, as towns and years do in a panel. */
    recurs: distinct > 1 && 2 * distinct <= cells.length - gaps,
  };
}

export type Profile = Readonly<ReturnType<typeof profileOf>>;

export const namesRows = ({ texts, numbers, header, isIndex }: Profile) =>
  texts > numbers || isIndex || (header !== undefined && isNameHeader(header));
