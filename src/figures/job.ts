// A job is an experiment and what to measure in it. Both it and its outcome are plain data, so they cross threads.

import { noRows } from "../experiment/record.ts";
import type { Experiment, ExperimentInput } from "../experiment/schema.ts";
import { pathOfField } from "../experiment/sweep.ts";
import { fieldsOf, type SweepAxis } from "../experiment/sweep-schema.ts";
import { withValue } from "../experiment/tree.ts";
import type { Racer } from "../plots/race/results.ts";
import type { RateBound } from "../solvers/method.ts";
import { labelOf, methodNamed, type Solver, solverSchema } from "../solvers/registry.ts";

/** Solvers whose times are compared share a job, so that they run one after another on one core. */
export interface FigureJob {
  readonly name: string;
  readonly experiment: ExperimentInput;
  /** What the first seed's data decides, and the experiment then holds. */
  readonly settle?: { readonly folds: number } | { readonly radiusShare: number };
  readonly measures?: {
    readonly gap?: boolean;
    readonly errors?: boolean;
    /** Certifies the optimum first, as the next two need. */
    readonly reference?: boolean;
    readonly distance?: boolean;
    readonly predictedRate?: boolean;
  };
  /** Too slow to repeat for other seeds. */
  readonly runsOnce?: "in all" | "for each setting";
  /** The name of the real set that it runs on, or on a stand-in for. */
  readonly realSet?: string;
  /** The sweep of which it is a cell. */
  readonly family?: { readonly name: string; readonly axis: SweepAxis };
}

/** A job for each value of the axis. The given job's name is that of them all. */
export function across(
  job: FigureJob,
  axis: SweepAxis & { values: number[] },
  nameOf: (value: number) => string,
) {
  return axis.values.map((value: number): FigureJob => {
    const assign = (tree: unknown, field: string) => withValue(tree, pathOfField(field), value);
    const experiment = fieldsOf(axis).reduce(assign, job.experiment) as ExperimentInput;
    return { ...job, name: nameOf(value), experiment, family: { name: job.name, axis } };
  });
}

export const syntheticField = (name: string) => `problem.data.synthetic.${name}`;
/** The side of a square matrix, as the fields of an axis. */
export const SIDE = { field: syntheticField("rows"), also: [syntheticField("cols")] };

export type { Racer };

export interface Outcome {
  /** One for each solver. One that has not started is empty. */
  readonly traces: Racer[];
  /** What is being computed. Absent before the start and after the end. */
  activity?: string;
  isDone: boolean;
  /** The experiment as it was run, with what the data decided filled in. */
  experiment?: Experiment;
  problem?: { rows: number; cols: number; count: number };
  reference?: { objective: number; accuracy: number; norm: number };
}

export function emptyRacer(solver: Solver, bound?: RateBound): Racer {
  return { ...noRows(), solver, label: labelOf(solver), style: methodNamed(solver.method).style, bound };
}

export function emptyOutcome({ experiment }: FigureJob): Outcome {
  return {
    traces: experiment.solvers.map((solver) => emptyRacer(solverSchema.parse(solver))),
    isDone: false,
  };
}

/** For each solver, the mean of a value over the seeds at which it has finished. NaN before the first. */
export function meansOver(trials: readonly Outcome[], value: (trace: Racer) => number): number[] {
  return trials[0].traces.map((_, k) => {
    const finished = trials.map(({ traces }) => traces[k]).filter(({ status }) => status);
    return finished.reduce((total, trace) => total + value(trace), 0) / finished.length;
  });
}
