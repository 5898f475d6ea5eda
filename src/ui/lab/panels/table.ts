import { STATUS_WORDS } from "../../../experiment/stopping.ts";
import type { Table } from "../../../figures/panel.ts";
import { takesLambda } from "../../../solvers/registry.ts";
import type { LabState, Lane } from "../state.ts";
import { rateOf } from "./errors.ts";

type State = Pick<LabState, "lanes" | "summary" | "reference" | "playing" | "halt">;

export interface Column {
  readonly title: string;
  readonly format: "count" | "seconds" | "number" | "small" | "rate";
  value(lane: Lane): number | undefined;
}

export function statusWords(lane: Lane, { playing, halt }: State): string {
  if (lane.failure) return lane.samples.length > 0 ? "could not go on" : "declined";
  if (lane.status) return STATUS_WORDS[lane.status];
  if (halt) return halt.cause === "cancelled" ? "cancelled" : "interrupted";
  if (lane.samples.length === 0) return "starting";
  return playing ? "running" : "paused";
}

/** The numeric columns. Loss and errors are what all methods share, so a mixed race shows the loss too. */
export function columnsOf(state: State): Column[] {
  const { lanes, summary } = state;
  const last = (lane: Lane) => lane.samples.at(-1);
  const ifConvex = (value: Column["value"]) => (lane: Lane) =>
    takesLambda(lane.solver) ? value(lane) : undefined;
  const gap = ({ samples, status }: Lane) =>
    (status ? samples.at(-1) : samples.findLast((sample) => sample.gap !== undefined))?.gap;
  const columns: (Column | false | undefined)[] = [
    { title: "Iterations", format: "count", value: (lane) => last(lane)?.k },
    { title: "Time", format: "seconds", value: (lane) => last(lane)?.seconds },
    { title: "Rank", format: "count", value: (lane) => last(lane)?.rank },
    { title: "Objective", format: "number", value: ifConvex((lane) => last(lane)?.objective) },
    { title: "Gap", format: "small", value: ifConvex(gap) },
    { title: "Linear rate", format: "rate", value: (lane) => rateOf(lane, state)?.rate },
    lanes.some((lane) => !takesLambda(lane.solver)) && {
      title: "Loss",
      format: "small",
      value: (lane) => last(lane)?.loss,
    },
    summary?.hasTest && { title: "Test error", format: "small", value: (lane) => last(lane)?.testError },
    summary?.truthSpectrum && {
      title: "Recovery error",
      format: "small",
      value: (lane) => last(lane)?.recoveryError,
    },
  ];
  return columns.filter((column) => typeof column === "object");
}

/** Unrounded, for export. */
export function resultsTable(state: State): Table {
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
    rows: state.lanes.map((lane) => [
      lane.label,
      statusWords(lane, state),
      ...columns.map(({ value }) => finite(value(lane))),
    ]),
  };
}
