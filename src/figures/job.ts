// A job is the unit of a figure's work. Both it and its outcome are plain data, so they cross threads.
import type { Experiment, ExperimentInput } from "../experiment/schema.ts";
import type { Status, Stop } from "../experiment/stopping.ts";
import type { LineStyle, RateBound } from "../solvers/method.ts";
import { labelOf, type MethodName, methodNamed } from "../solvers/registry.ts";

/** Real files, in place of the experiment's synthetic data. */
export interface RealData {
  readonly files: readonly string[];
  /** Of the ratings, or of each task's samples, drawn for training. */
  readonly share: number;
  /** How many tasks to take, the commonest labels first. */
  readonly tasks?: number;
  /** Tasks that tell two classes apart, for a file that has these classes. */
  readonly pairs?: readonly (readonly [string, string])[];
}

/** Solvers whose times are compared share a job, so that they run one after another on one core. */
export interface Job {
  readonly name: string;
  readonly experiment: ExperimentInput;
  readonly real?: RealData;
  /** Repeats it on fresh data. */
  readonly trials?: number;
  /** Where a paper stops one method by another rule. */
  readonly stops?: Partial<Record<MethodName, Stop>>;
  readonly measures?: { readonly gap?: boolean; readonly errors?: boolean };
  /** Certifies the optimum first, for errors against it. */
  readonly reference?: boolean;
  /** Chooses λ by cross-validation over this many folds of the first trial. */
  readonly folds?: number;
  /** Starts every solver from this many leading singular triplets of the data. */
  readonly startRank?: number;
  /** Frank–Wolfe's radius, over √(mn) times the size of a typical value. */
  readonly radiusShare?: number;
}

export const COLUMNS = [
  "seconds",
  "objective",
  "loss",
  "rank",
  "gap",
  "dualNorm",
  "distance",
  "testError",
  "recoveryError",
  "lambda",
  "iterations",
  "inaccuracy",
] as const;
export type Column = (typeof COLUMNS)[number];

/** A row for each iteration, or for each λ of a path. What was not measured is NaN. */
export type Trace = Record<Column, number[]> & {
  readonly label: string;
  readonly style: LineStyle;
  readonly bound?: RateBound;
  status?: Status;
};

export interface Outcome {
  /** Trial after trial, each in the order of the solvers. */
  readonly traces: Trace[];
  /** What is being computed. Absent before the start and after the end. */
  activity?: string;
  isDone: boolean;
  /** The experiment as it was run, with what the data decided filled in. */
  experiment?: Experiment;
  problem?: { rows: number; cols: number; count: number };
  lambda?: number;
  reference?: { objective: number; accuracy: number; norm: number };
}

export function emptyOutcome(): Outcome {
  return { traces: [], isDone: false };
}

export function emptyTrace(solver: { method: MethodName; label?: string }, bound?: RateBound): Trace {
  const columns = Object.fromEntries(COLUMNS.map((name) => [name, [] as number[]])) as Record<
    Column,
    number[]
  >;
  return { ...columns, label: labelOf(solver), style: methodNamed(solver.method).style, bound };
}

/** Each solver's trace in the first trial. One that has not started is empty. */
export function tracesOf({ experiment }: Job, { traces }: Outcome): Trace[] {
  return experiment.solvers.map((solver, k) => traces[k] ?? emptyTrace(solver));
}

/** For each solver, its finished traces over the trials. */
export function trialsOf({ experiment: { solvers } }: Job, { traces }: Outcome): Trace[][] {
  return solvers.map((_, k) => traces.filter(({ status }, at) => at % solvers.length === k && status));
}
