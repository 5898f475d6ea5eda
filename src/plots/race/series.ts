// What the plots of a run over its iterations have in common.

import { type Rows, rowCount } from "../../experiment/record.ts";
import { formatNumber } from "../format.ts";
import { settingsOf } from "../legend.ts";
import type { Axis, Series } from "../panel.ts";
import { problemWords } from "../problem-words.ts";
import { type Axes, costOf, curveAxis } from "../run-curve.ts";
import { chosenBy } from "./errors.ts";
import { headOf, isRunning, type Pinned, type Racer, type Results } from "./results.ts";

export interface PlotView {
  readonly axes: Axes;
  /** The theorems' bounds. */
  readonly bounds: boolean;
  /** The fitted linear rates. */
  readonly rates: boolean;
  /** The linear rates that the theory predicts. */
  readonly predicted?: boolean;
}

export type Plotted = Results & { readonly pinned?: Pinned };

/** One value for each iterate of a run. NaN leaves the point out; an empty list leaves the run out. */
export type Values = (run: Racer, results: Results) => readonly number[];

/** The axis starts this wide, so that the first iterations do not make it lurch. */
const FIRST_WIDTH = 30;

export function xAxis({ solverRuns, pinned }: Plotted, { axes }: PlotView): Axis {
  const axis = curveAxis("error", axes);
  const isOver = solverRuns.length > 0 && !solverRuns.some(isRunning);
  const isShort =
    !isOver && costOf(axes) === "k" && headOf([...solverRuns, ...(pinned?.solverRuns ?? [])]) < FIRST_WIDTH;
  return isShort ? { ...axis, range: [axis.log ? 1 : 0, FIRST_WIDTH] } : axis;
}

export function points(rows: Rows, values: readonly number[], { axes }: PlotView): Pick<Series, "x" | "y"> {
  const [x, y]: number[][] = [[], []];
  const costs = rows[costOf(axes)];
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i]) || (axes === "log-log" && costs[i] === 0)) continue;
    x.push(costs[i]);
    y.push(values[i]);
  }
  return { x, y };
}

function rankMarks(run: Racer, values: readonly number[], view: PlotView): Series[] {
  const { label, style, events } = run;
  if (!Object.values(events).includes("rank-increase")) return [];
  const marked = values.map((value, k) => (events[k] === "rank-increase" ? value : Number.NaN));
  return [
    {
      name: `${label}, rank increase`,
      ...points(run, marked, view),
      style,
      mark: "points",
      inLegend: false,
    },
  ];
}

/** Its settings, with those that it has chosen for itself. */
function detailOf(run: Racer): string {
  const chosen = chosenBy(run);
  return [settingsOf(run.solver), chosen && `${chosen.name} ${formatNumber(chosen.value, 2)}`]
    .filter(Boolean)
    .join(", ");
}

function weightOf({ experiment, summary }: Pinned): string {
  return experiment?.radius
    ? `τ = ${formatNumber(experiment.radius)}`
    : `λ = ${formatNumber(summary?.lambda)}`;
}

/** What the faint curves were run on. */
export function pinnedNote({ pinned }: Plotted): string | undefined {
  return pinned?.experiment && `Pinned, at ${weightOf(pinned)}: ${problemWords(pinned.experiment.problem)}.`;
}

/** A curve for each solver with a dot where it raised its rank, and the pinned run faintly beside them. */
export function curves(state: Plotted, view: PlotView, values: Values, mark?: Series["mark"]): Series[] {
  const drawn = (results: Results) =>
    results.solverRuns
      .filter((run) => rowCount(run) > 0 || !run.message)
      .map((run) => ({ run, y: values(run, results) }))
      .filter(({ run, y }) => y.length === rowCount(run));
  const curve = ({ run, y }: { run: Racer; y: readonly number[] }): Series => {
    const line = points(run, y, view);
    return {
      name: run.label,
      detail: detailOf(run),
      ...line,
      style: run.style,
      mark: line.x.length === 1 ? "line+points" : mark,
    };
  };
  const live = drawn(state);
  const weight = state.pinned && weightOf(state.pinned);
  const pinned = state.pinned ? drawn(state.pinned).map(curve) : [];
  return [
    ...live.map(curve),
    ...live.flatMap(({ run, y }) => rankMarks(run, y, view)),
    ...pinned.map((series) => ({
      ...series,
      name: `${series.name}, pinned`,
      detail: [weight, series.detail].filter(Boolean).join(", "),
      faint: true,
    })),
  ];
}

/** Joins the remarks that apply. */
export function noteOf(...remarks: (string | false | undefined)[]): string | undefined {
  return remarks.filter(Boolean).join(" ") || undefined;
}

export function rankMarksNote(series: readonly Series[]): string | false {
  return series.some(({ mark }) => mark === "points") && "A dot marks each increase of the rank.";
}
