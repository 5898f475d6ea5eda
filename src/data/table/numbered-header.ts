// Tells a header made of numbers from a first line of data.
import { cellType, parseNumber } from "./numbers.ts";
import { countsUp, isNameHeader, isYear } from "./profile.ts";
import type { Line } from "./rows.ts";

const AXIS_CORNER =
  /^(dose|conc|drug|compound|treatment|cell[ _]?line|strain|gene|protein|well|time|hour|day|week|age|depth|temp|wave|freq|site|station|region|state|city|species|group|patient|animal|product|item)[^\d]*$|[/\\]/i;
const COMPARED_LINES = 20;

const numberIn = (cell = "") => parseNumber(cell, cell.includes(",") ? "," : ".");
const placesOfNumbers = (cells: readonly string[]) =>
  cells.flatMap((cell, j) => (cellType(cell) === "number" ? j : []));
const stepsOf = (values: readonly number[]) => values.slice(1).map((value, k) => value - values[k]);
const areAlike = (values: readonly number[], tolerance: number) =>
  values.every((value) => Math.abs(value / values[0] - 1) <= tolerance);
const shareOf = <T>(items: readonly T[], holds: (item: T) => boolean) =>
  items.filter(holds).length / items.length;

/** Names such as r1, r2 and r3 go on from line to line, and the name of their column is not like them. */
export const nameForm = (name = "") => name.replace(/\d+/g, "0").replace(/^\p{L}$/u, "a");

/** 1 if they rise throughout, −1 if they fall, and otherwise 0. */
function directionOf(values: readonly number[]): number {
  const signs = new Set(stepsOf(values).map(Math.sign));
  return signs.size === 1 ? [...signs][0] || 0 : 0;
}

/** Doses and times are chosen: round, or evenly spaced, or a series of dilutions, which may start with 0. */
function isSeries(values: readonly number[]): boolean {
  if (values.length < 3 || directionOf(values) === 0) return false;
  const positive = values.filter((value) => value > 0);
  const ratios = positive.slice(1).map((value, k) => value / positive[k]);
  return (
    values.every((value) =>
      /^-?(\d|1\.[25]|2\.[45]|[34]\.[568]|7\.[25]|9\.6)e/.test(value.toExponential()),
    ) ||
    areAlike(stepsOf(values), 1e-6) ||
    (ratios.length > 1 && Math.abs(Math.log(ratios[0])) > 0.3 && areAlike(ratios, 0.05))
  );
}

/** Years in order, beside any number of names, above numbers that are not years. */
export function isHeaderOfYears({ cells }: Line, below: readonly Line[]): boolean {
  const places = placesOfNumbers(cells);
  const years = places.map((j) => numberIn(cells[j]));
  const isOrdered =
    years.length === 1 ? places[0] > 0 && /^(19|20)/.test(cells[places[0]]) : directionOf(years) !== 0;
  if (!isOrdered || !places.every((j) => isYear(cells[j]))) return false;
  if (cells.slice(places[0], places.at(-1)).includes("")) return false;
  const compared = below.slice(0, COMPARED_LINES);
  const values = compared.flatMap((line) => places.map((j) => line.cells[j] ?? "")).filter(Boolean);
  const isRun = years.length > 1 && stepsOf(years).every((step) => Math.abs(step) === 1);
  return values.length === 0 ? isRun && places[0] > 0 : shareOf(values, isYear) < (isRun ? 1 : 0.3);
}

/** Whether a first line could be the doses or times of a header, and whether the lines below bear that out. */
export function weighSeries({ cells }: Line, below: readonly Line[]): "header" | "doubtful" | undefined {
  const places = placesOfNumbers(cells);
  const series = places.map((j) => numberIn(cells[j]));
  const compared = below.slice(0, COMPARED_LINES);
  if (compared.length < 2 || !isSeries(series)) return undefined;
  // A header has no gaps above its numbers.
  if (compared.some((line) => placesOfNumbers(line.cells).some((j) => j > 0 && cells[j] === "")))
    return undefined;
  const corner = places[0] > 0 ? cells[0] : undefined;
  if (corner && compared.some((line) => nameForm(line.cells[0]) === nameForm(corner))) return undefined;
  const rows = compared.map((line) => places.map((j) => numberIn(line.cells[j])));
  const known = rows.map((row) => row.filter(Number.isFinite)).filter((row) => row.length > 1);
  const long = known.filter((row) => row.length > 2);
  if (shareOf(long, isSeries) > 0.5) return undefined;
  if (corner && AXIS_CORNER.test(corner)) return "header";
  const all = known.flat().sort((a, b) => a - b);
  const [low, high] = [all[0], all[all.length - 1]];
  const standsOut = series.some((value) => value < low - (high - low) || value > high + (high - low));
  const isRounder = shareOf(all, (value) => Number(value.toPrecision(2)) !== value) > 0.6;
  const runsAgainst = shareOf(known, (row) => directionOf(row) === directionOf(series)) < 0.2;
  const signs = [standsOut, isRounder, runsAgainst && series.length > 4, corner !== undefined];
  const count = signs.filter(Boolean).length;
  if (count >= (corner === undefined ? 2 + Number(series.length < 4) : 2)) return "header";
  return count > 0 || runsAgainst ? "doubtful" : undefined;
}

/** pandas's 0, 1, 2, …, years, doses, or IDs beside the corner of a table with row names. */
export function isNumberedHeader(line: Line, below: readonly Line[], hasRowNames: boolean): boolean {
  const { cells } = line;
  const [corner, ...rest] = cells;
  if (isHeaderOfYears(line, below) || weighSeries(line, below) === "header") return true;
  if (below.length === 0 || rest.length === 0 || rest.includes("")) return false;
  const firsts = below.map((other) => other.cells[0]);
  if (isNameHeader(corner) && (hasRowNames || corner !== "")) return true;
  if (corner === "" && !firsts.includes("")) {
    const areIds = [rest, firsts].map((ids) => ids.length > 1 && (countsUp(ids, 0) || countsUp(ids, 1)));
    if (areIds[1] || (areIds[0] && firsts.every((cell) => /^\d+$/.test(cell)))) return true;
  }
  const isRising = rest.every((cell) => /^\d+$/.test(cell)) && directionOf(rest.map(Number)) > 0;
  if (isRising && rest.length > 2 && cellType(corner) === "text") {
    const values = below.slice(0, COMPARED_LINES).flatMap((other) => other.cells.slice(1));
    const numbers = values.filter((cell) => cellType(cell) === "number");
    if (!hasRowNames || shareOf(numbers, (cell) => /[.,]/.test(cell)) > 0.8) return true;
  }
  // A label column joined on at the end starts again from 0.
  if (cells.length > 5 && countsUp(cells.at(-1) === "0" ? cells.slice(0, -1) : cells, 0)) return true;
  return countsUp(cells, 0) && firsts.every((cell) => !/^\d+$/.test(cell)) && !hasRowNames;
}
