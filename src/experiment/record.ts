// The one record of a run. It is plain data, so it crosses threads, and readings.ts has all that is read off it.
import type { Iterate, RateBound } from "../solvers/method.ts";
import type { Solver } from "../solvers/registry.ts";
import type { PredictedRate } from "./predicted-rate.ts";
import type { FittedRate } from "./rates.ts";
import type { Status } from "./stopping.ts";

/** One iterate's numbers. */
export interface Sample {
  readonly k: number;
  /** Solver time so far. */
  readonly seconds: number;
  /** The solver's work so far: multiply-adds, decompositions asked for, and gradients in passes over the data. */
  readonly products: number;
  readonly svds: number;
  readonly passes: number;
  /** F, or f for a method that takes no λ. */
  readonly objective: number;
  readonly loss: number;
  readonly traceNorm: number;
  readonly rank: number;
  readonly step?: number;
  readonly event?: Iterate["event"];
  readonly gap?: number;
  /** σ₁(∇f), measured with the gap. */
  readonly dualNorm?: number;
  readonly primalResidual?: number;
  readonly dualResidual?: number;
  readonly distance?: number;
  readonly testError?: number;
  readonly recoveryError?: number;
}

export type Quantity = Exclude<keyof Sample, "k" | "event">;

const OF_EVERY_ITERATE = [
  "k",
  "seconds",
  "products",
  "svds",
  "passes",
  "objective",
  "loss",
  "traceNorm",
  "rank",
] as const;
const OF_SOME = [
  "step",
  "gap",
  "dualNorm",
  "primalResidual",
  "dualResidual",
  "distance",
  "testError",
  "recoveryError",
] as const;
const OF_A_PATH = [
  "lambda",
  "iterations",
  "inaccuracy",
  "trainError",
  "validationError",
  "standardError",
] as const;
const COLUMNS = [...OF_EVERY_ITERATE, ...OF_SOME, ...OF_A_PATH] as const;

export type Column = (typeof COLUMNS)[number];
export type Row = Partial<Record<Column, number>> & Pick<Sample, "event">;

/**
 * A row for each iterate, or for each λ of a path, kept by column since an object for each costs ten times that.
 * A column is empty until its quantity is first measured. From then on NaN marks a row without it.
 */
export type Rows = Record<Column, number[]> & { readonly events: Record<number, Sample["event"]> };

/** What errors are measured against. F* lies in [objective − accuracy, objective]. */
export interface KnownOptimum {
  readonly objective: number;
  /** Errors below this are not known: the floor of an error curve. */
  readonly accuracy: number;
}

export interface RunRecord extends Rows {
  readonly solver: Solver;
  /** The experiment's, if it has one in place of λ. Then the objective is f. */
  readonly radius?: number;
  /** Undefined while it can go on. */
  readonly status?: Status;
  /** Why it failed, declined the problem, or could not go on. */
  readonly message?: string;
  /** It had a budget and no tolerance, so reaching its limit is its proper end. */
  readonly hadBudgetOnly?: boolean;
  /** Absent until it is certified, and for a run that solves another problem. */
  readonly optimum?: KnownOptimum;
  readonly bound?: RateBound;
  /** The theory's rate near the optimum, however the run went. Show `predictedRateOf`. */
  readonly prediction?: PredictedRate;
  /** In a thinned record, what the whole one gave. */
  readonly fitted?: FittedRate;
}

function mapColumns(make: (name: Column) => number[]): Record<Column, number[]> {
  return Object.fromEntries(COLUMNS.map((name) => [name, make(name)])) as Record<Column, number[]>;
}

export const noRows = (): Rows => ({ ...mapColumns(() => []), events: {} });

export const rowCount = (rows: Rows): number => rows.objective.length;

/** Writes what the row holds over any values at its place, which is the end unless given. */
export function setRow(rows: Rows, row: Row, at = rowCount(rows)): void {
  const count = Math.max(at + 1, rowCount(rows));
  for (const name of COLUMNS) {
    const [column, value] = [rows[name], row[name]];
    if (value === undefined && column.length === 0) continue;
    while (column.length < count) column.push(Number.NaN);
    if (value !== undefined) column[at] = value;
  }
  if (row.event) rows.events[at] = row.event;
}

/** A copy, with each row written at its iteration. */
export function withRows<Kept extends Rows>(rows: Kept, more: Iterable<Row & { k: number }>): Kept {
  const copy = { ...rows, ...mapColumns((name) => rows[name].slice()), events: { ...rows.events } };
  for (const row of more) setRow(copy, row, row.k);
  return copy;
}

export function pickRows<Kept extends Rows>(rows: Kept, picks: readonly number[]): Kept {
  const events = Object.fromEntries(
    picks.flatMap((at, i) => (rows.events[at] ? [[i, rows.events[at]]] : [])),
  );
  const pick = (name: Column) => (rows[name].length > 0 ? picks.map((at) => rows[name][at]) : []);
  return { ...rows, ...mapColumns(pick), events };
}

export function sampleAt(rows: Rows, at: number): Sample {
  const names = [
    ...OF_EVERY_ITERATE,
    ...OF_SOME.filter((name) => !Number.isNaN(rows[name][at] ?? Number.NaN)),
  ];
  const sample = Object.fromEntries(names.map((name) => [name, rows[name][at]]));
  return { ...sample, ...(rows.events[at] && { event: rows.events[at] }) } as Sample;
}
