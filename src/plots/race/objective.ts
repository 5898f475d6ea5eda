import { boundAt } from "../../experiment/rates.ts";
import { errorsOf, fittedRateOf, floorOf, predictedRateOf } from "../../experiment/readings.ts";
import { formatNumber, formatRate } from "../format.ts";
import type { Plot, Series } from "../panel.ts";
import { timeRemark } from "../run-curve.ts";
import { coincidenceNote, errorsSoFar, rankSettlesAt } from "./errors.ts";
import type { Racer } from "./results.ts";
import {
  curves,
  noteOf,
  type Plotted,
  type PlotView,
  pinnedNote,
  points,
  rankMarksNote,
  xAxis,
} from "./series.ts";

/** A line beside a solver's curve. `at` gives NaN where there is none. */
interface Guide {
  readonly name: string;
  readonly lineLabel: string;
  at(k: number): number;
}

function bound({ bound, label, distance: [distance] }: Racer): Guide | undefined {
  if (!bound || !Number.isFinite(distance)) return undefined;
  const name = `${label} bound, ${bound.power === 1 ? "1/k" : "1/k²"}`;
  return { name, lineLabel: name, at: (k) => (k > 0 ? boundAt(bound, distance, k) : Number.NaN) };
}

function fitted(run: Racer): Guide | undefined {
  const fit = fittedRateOf(run);
  if (fit.rate === null) return undefined;
  const { rate, scale, from, to } = fit.line;
  return {
    name: `${run.label}, fitted`,
    lineLabel: `${run.label} fitted rate ${formatRate(fit.rate)}`,
    at: (k) => (k >= from / 2 && k <= to ? scale * rate ** k : Number.NaN),
  };
}

function predicted(run: Racer, state: Plotted): Guide | undefined {
  const [{ rate }, from] = [predictedRateOf(run), rankSettlesAt(run, state)];
  if (rate === null || from === undefined) return undefined;
  const error = errorsOf(run)[from];
  return {
    name: `${run.label}, predicted`,
    lineLabel: `${run.label} predicted rate ${formatRate(rate)}`,
    at: (k) => (k >= from ? error * rate ** (2 * (k - from)) : Number.NaN),
  };
}

/** Each kind of line has a dash pattern of its own, in its solver's colour. */
const GUIDES = [
  { option: "bounds", of: bound, dash: "longdash", remark: "A bound is its theorem’s worst case." },
  {
    option: "rates",
    of: fitted,
    dash: "dot",
    remark: "A fitted line follows the curve’s tail, where F − F* shrinks by the square of the rate.",
  },
  {
    option: "predicted",
    of: predicted,
    dash: "solid",
    remark: "A predicted slope starts where the rank settles.",
  },
] as const;

function guidesOf(state: Plotted, view: PlotView) {
  return GUIDES.filter(({ option }) => view[option]).map(({ of, dash, remark }) => {
    const series = state.solverRuns.flatMap((run): Series[] => {
      const guide = of(run, state);
      if (!guide) return [];
      const { at, ...names } = guide;
      const line = points(run, run.k.map(at), view);
      return [{ ...names, ...line, style: { ...run.style, dash }, guide: true, inLegend: false }];
    });
    return { series, remark: series.length > 0 && remark };
  });
}

function referenceNote({ reference, referenceFailure }: Plotted): string {
  if (reference?.done) return "F* is the least value of F, so lower is better.";
  return `${referenceFailure ? `${referenceFailure} F* is not known` : "F* is still being computed"}: measured from a lower bound on it.`;
}

export function objectivePlot(state: Plotted, view: PlotView): Plot {
  const { solverRuns } = state;
  const series = curves(state, view, errorsSoFar);
  const guides = guidesOf(state, view);
  const floor = Math.max(0, ...solverRuns.map(floorOf));
  return {
    kind: "plot",
    title: "Objective error",
    x: xAxis(state, view),
    y: { label: "F(Xₖ) − F*", log: true },
    series: [...series, ...guides.flatMap((guide) => guide.series)],
    rules: floor > 0 ? [{ axis: "y", at: floor, label: `accuracy of F*, ${formatNumber(floor, 2)}` }] : [],
    note: noteOf(
      referenceNote(state),
      pinnedNote(state),
      coincidenceNote(solverRuns),
      ...guides.map(({ remark }) => remark),
      rankMarksNote(series),
      timeRemark(
        view.axes,
        solverRuns.map(({ solver }) => solver),
      ),
    ),
  };
}
