import type { NoRate } from "../../experiment/predicted-rate.ts";
import { fittedRateOf, lastOf, predictedRateOf } from "../../experiment/readings.ts";
import { type Column, rowCount } from "../../experiment/record.ts";
import { STATUS_WORDS } from "../../experiment/stopping.ts";
import { sharesOptimum } from "../../solvers/registry.ts";
import type { Table } from "../panel.ts";
import type { Racer, Results } from "./results.ts";

export type TableState = Results & { readonly playing: boolean; readonly halt?: { readonly cause: string } };

export interface TableColumn {
  readonly title: string;
  readonly format: "count" | "seconds" | "number" | "small" | "rate";
  readonly meaning: string;
  readonly lesson?: string;
  value(run: Racer): number | undefined;
  /** Why this run has no value. */
  whyNone?(run: Racer): string | undefined;
  /** Always, unless given. */
  isShown?(results: Results): boolean | undefined;
}

const latest = (name: Column) => (run: Racer) => lastOf(run, name);

function gapOf(run: Racer): number | undefined {
  if (!sharesOptimum(run)) return undefined;
  return run.status ? lastOf(run, "gap") : run.gap.findLast(Number.isFinite);
}

const reasonIn = (found: { rate: number } | NoRate) => (found.rate === null ? found.reason : undefined);

const COLUMNS: readonly TableColumn[] = [
  {
    title: "Iterations",
    format: "count",
    meaning: "The steps taken. Their cost differs between methods, and a line search may try several in one.",
    lesson: "proximal-step",
    value: latest("k"),
  },
  {
    title: "Time",
    format: "seconds",
    meaning: "The solver’s own time. Measuring, drawing and waiting for the playback are off the clock.",
    value: latest("seconds"),
  },
  {
    title: "Rank",
    format: "count",
    meaning: "How many singular values of the latest estimate are not 0.",
    lesson: "trace-norm",
    value: latest("rank"),
  },
  {
    title: "Objective",
    format: "number",
    meaning: "$F$ at the latest estimate: the loss plus $\\lambda$ times the trace norm.",
    lesson: "problem",
    value: (run) => (sharesOptimum(run) ? lastOf(run, "objective") : undefined),
  },
  {
    title: "Gap",
    format: "small",
    meaning: "The duality gap: a proof that $F$ is at most this far above its least value.",
    lesson: "duality",
    value: gapOf,
  },
  {
    title: "Fitted rate",
    format: "rate",
    meaning:
      "The factor by which the distance to the optimum shrinks in an iteration. It is read off the tail of $F(X_k) - F^*$, which shrinks by its square. Smaller is faster.",
    lesson: "linear-convergence",
    value: (run) => fittedRateOf(run).rate ?? undefined,
    whyNone: (run) => run.status && run.optimum && reasonIn(fittedRateOf(run)),
  },
  {
    title: "Predicted rate",
    format: "rate",
    meaning: "The same factor, computed from the optimum without running the method.",
    lesson: "linear-convergence",
    value: (run) => predictedRateOf(run).rate ?? undefined,
    whyNone: (run) => run.prediction && reasonIn(predictedRateOf(run)),
  },
  {
    title: "Loss",
    format: "small",
    meaning: "$f$ alone: the misfit to the data, which methods with and without $\\lambda$ share.",
    lesson: "greedy-and-path",
    value: latest("loss"),
    isShown: ({ solverRuns }) => !solverRuns.every(sharesOptimum),
  },
  {
    title: "Test error",
    format: "small",
    meaning:
      "The root mean square error on data that the solver never saw. For labels, the share that is wrong.",
    lesson: "problem",
    value: latest("testError"),
    isShown: ({ summary }) => summary?.hasTest,
  },
  {
    title: "Recovery error",
    format: "small",
    meaning: "The distance from the true matrix that generated the data, over that matrix’s size.",
    lesson: "recovery",
    value: latest("recoveryError"),
    isShown: ({ summary }) => summary?.truthSpectrum !== undefined,
  },
];

export const columnsOf = (results: Results) => COLUMNS.filter(({ isShown }) => !isShown || isShown(results));

/** The three that a table opens with: the work, the time, and the best measure of the answer that there is. */
export function leadingColumns(results: Results): TableColumn[] {
  const [iterations, time, rank, ...others] = columnsOf(results);
  return [iterations, time, others.findLast(({ isShown }) => isShown) ?? rank];
}

export function statusWords(run: Racer, { playing, halt }: TableState): string {
  const { status, message } = run;
  if (status) return STATUS_WORDS[status];
  if (message) return rowCount(run) > 0 ? "could not go on" : "declined";
  if (halt) return halt.cause === "cancelled" ? "cancelled" : "interrupted";
  if (rowCount(run) === 0) return "starting";
  return playing ? "running" : "paused";
}

/** Unrounded, for export. */
export function resultsTable(state: TableState): Table {
  const columns = columnsOf(state);
  const finite = (value?: number) => (value !== undefined && Number.isFinite(value) ? value : null);
  return {
    kind: "table",
    title: "Solvers",
    columns: [
      "Solver",
      "Status",
      ...columns.map(({ title, format }) => (format === "seconds" ? `${title} (s)` : title)),
    ],
    rows: state.solverRuns.map((run) => [
      run.label,
      statusWords(run, state),
      ...columns.map(({ value }) => finite(value(run))),
    ]),
  };
}
