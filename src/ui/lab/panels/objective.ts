import { boundAt } from "../../../experiment/rates.ts";
import type { Plot, Series } from "../../../figures/panel.ts";
import { formatNumber } from "../../kit/format.ts";
import type { Lane } from "../state.ts";
import { coincidenceNote, errorsOf, formatRate, rateOf } from "./errors.ts";
import { curves, noteOf, type Plotted, type PlotView, points, rankMarksNote, xAxis } from "./series.ts";

function guide(lane: Lane, name: string, at: (k: number) => number, view: PlotView): Series {
  const values = lane.samples.map(({ k }) => at(k));
  return { name, ...points(lane.samples, values, view), style: lane.style, guide: true, inLegend: false };
}

function boundSeries(lane: Lane, { reference }: Plotted, view: PlotView): Series[] {
  const { bound, label } = lane;
  if (!bound || !reference?.done) return [];
  const name = `${label} bound, ${bound.power === 1 ? "1/k" : "1/k²"}`;
  return [guide(lane, name, (k) => (k > 0 ? boundAt(bound, reference.norm, k) : Number.NaN), view)];
}

function rateSeries(lane: Lane, state: Plotted, view: PlotView): Series[] {
  const fitted = rateOf(lane, state);
  if (!fitted) return [];
  const { rate, scale, to } = fitted;
  const name = `${formatRate(rate)}ᵏ`;
  const line = guide(lane, name, (k) => (k <= to ? scale * rate ** k : Number.NaN), view);
  return [{ ...line, style: { ...lane.style, dash: "solid" }, inLegend: true }];
}

function referenceNote({ reference, referenceFailure }: Plotted): string | false {
  const why = referenceFailure ? `${referenceFailure} F* is not known` : "F* is still being computed";
  return !reference?.done && `${why}, so the curves are measured from a lower bound on it.`;
}

function guidesNote(hasBounds: boolean, hasRates: boolean): string | false {
  const guides = [hasBounds && "the 1/k and 1/k² bounds", hasRates && "each tail’s fitted rate ρᵏ"].filter(
    Boolean,
  );
  return guides.length > 0 && `Faint lines: ${guides.join(", and ")}.`;
}

export function objectivePlot(state: Plotted, view: PlotView): Plot {
  const { lanes, reference } = state;
  const series = curves(state, view, errorsOf);
  const bounds = view.bounds ? lanes.flatMap((lane) => boundSeries(lane, state, view)) : [];
  const fits = view.rates ? lanes.flatMap((lane) => rateSeries(lane, state, view)) : [];
  const rates = fits.filter((fit, i) => fits.findIndex(({ name }) => name === fit.name) === i);
  const floor = reference?.done ? reference.accuracy : 0;
  return {
    kind: "plot",
    title: "Objective error",
    x: xAxis(state, view),
    y: { label: "F(Xₖ) − F*", log: true },
    series: [...series, ...bounds, ...rates],
    rules: floor > 0 ? [{ axis: "y", at: floor, label: `accuracy of F*, ${formatNumber(floor, 2)}` }] : [],
    note: noteOf(
      coincidenceNote(lanes),
      referenceNote(state),
      guidesNote(bounds.length > 0, rates.length > 0),
      rankMarksNote(series),
    ),
  };
}
