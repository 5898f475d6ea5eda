// The names by which a formula reads a figure.
import { type Cost, settledWithin } from "../../experiment/readings.ts";
import type { RunRecord } from "../../experiment/record.ts";
import { InputError } from "../../problems/input-error.ts";

/** By dotted name, such as "pgm.rank". A column's rows are a race's iterations, a path's points or a sweep's cells. */
export interface FigureData {
  readonly values: Readonly<Record<string, number>>;
  readonly columns: Readonly<Record<string, readonly number[]>>;
  /** By solver. */
  readonly records?: Readonly<Record<string, RunRecord>>;
}

type Column = readonly number[];

const NEVER = Number.POSITIVE_INFINITY;

const known = (column: Column) => column.filter((value) => !Number.isNaN(value));
const extreme = (column: Column, pick: typeof Math.min) =>
  known(column).reduce((best, value) => (Number.isNaN(best) ? value : pick(best, value)), Number.NaN);

/** The row from which every value passes. */
function rowFrom(column: Column, passes: (value: number) => boolean): number {
  const row = column.findLastIndex((value) => !passes(value)) + 1;
  return row < column.length ? row : NEVER;
}

/** A run that has ended stays where it is. */
const cell = (column: Column, row: number) =>
  row === NEVER ? NEVER : (column[Math.min(Math.round(row), column.length - 1)] ?? Number.NaN);

const SUMMARIES: Record<string, (column: Column, level: number) => number> = {
  min: (column) => extreme(column, Math.min),
  max: (column) => extreme(column, Math.max),
  sum: (column) => column.reduce((total, value) => total + value, 0),
  best: (column) => (known(column).length > 0 ? column.indexOf(extreme(column, Math.min)) : Number.NaN),
  below: (column, level) => rowFrom(column, (value) => value <= level),
  settles: (column) => rowFrom(column, (value) => value === column.at(-1)),
  rises: (column) => column.filter((value, row) => value > column[row - 1]).length,
};

const COSTS_TO: Record<string, Cost> = {
  iterationsTo: "k",
  svdsTo: "svds",
  passesTo: "passes",
  secondsTo: "seconds",
};

const own = <Value>(record: Readonly<Record<string, Value>>, name: string) =>
  Object.hasOwn(record, name) ? record[name] : undefined;

function unknown({ values, columns }: FigureData, name: string): InputError {
  const names = [...new Set([...Object.keys(columns), ...Object.keys(values)])];
  const akin = names.filter((other) => other.split(".")[0] === name.split(".")[0]);
  const offered = akin.length > 0 ? akin : [...new Set(names.map((other) => other.replace(/\..*/, ".…")))];
  return new InputError(`The figure has no reading “${name}”. It has: ${offered.join(", ") || "none"}.`);
}

/** Throws an InputError that lists what the figure has. */
export function readingOf(data: FigureData, name: string, inputs: readonly number[]): number {
  const input = () => {
    if (inputs.length !== 1) throw new InputError(`${name} takes one number in brackets.`);
    return inputs[0];
  };
  const [value, column] = [own(data.values, name), own(data.columns, name)];
  if (value !== undefined && !(column && inputs.length > 0)) return value;
  if (column) return cell(column, inputs.length > 0 ? input() : column.length);

  const [, owner = "", last = ""] = /^(.*)\.(\w+)$/.exec(name) ?? [];
  const [summarised, summary] = [own(data.columns, owner), own(SUMMARIES, last)];
  if (summarised && summary) return summary(summarised, last === "below" ? input() : 0);

  const [record, cost] = [own(data.records ?? {}, owner), own(COSTS_TO, last)];
  if (record?.optimum && cost) return settledWithin(record, input(), cost);
  throw unknown(data, name);
}
