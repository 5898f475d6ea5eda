import { boundAt } from "../../experiment/rates.ts";
import { fittedRateOf } from "../../experiment/readings.ts";
import { formatNumber } from "../../plots/format.ts";
import type { Plot, Table } from "../../plots/panel.ts";
import { counted, ITERATION } from "../plots.ts";
import { guide, racePlot } from "../race.ts";
import { type RippleRace, risesOf, type ThreeRatesRace } from "./races.ts";

export function boundsPlot({ curves = [], distance = 0 }: Partial<ThreeRatesRace> = {}): Plot {
  const bounds = curves.slice(1, 3).flatMap(({ bound, errors, style }) => {
    if (!bound) return [];
    const values = errors.map((_, k) => (k > 0 ? boundAt(bound, distance, k) : Number.NaN));
    return guide(bound.power === 1 ? "bound, 1/k" : "bound, 1/k²", style, counted(values, 0));
  });
  return racePlot(curves, bounds, { label: ITERATION.label, log: true });
}

/** Each predicted slope is drawn through the middle of the stretch that was fitted. */
export function ripplesPlot({ curves = [], tails = [] }: Partial<RippleRace> = {}): Plot {
  const slopes = tails.flatMap(({ fit, predicted }, i) => {
    if (!fit || Number.isNaN(predicted)) return [];
    const middle = (fit.from + fit.to) / 2;
    const at = (k: number) =>
      k >= fit.from / 2 ? fit.scale * fit.rate ** middle * predicted ** (k - middle) : Number.NaN;
    const points = counted([...curves[i].errors.keys()].map(at), 0);
    return guide(
      `rate ${formatNumber(Math.sqrt(predicted), 3)}`,
      { ...curves[i].style, dash: "solid" },
      points,
    );
  });
  return {
    ...racePlot(curves, slopes),
    note: "The thin lines have the slopes that the theory below predicts.",
  };
}

export function ratesTable({ curves = [], tails = [] }: Partial<RippleRace> = {}): Table {
  const rounded = (value = Number.NaN) => Number(value.toFixed(3));
  return {
    kind: "table",
    title: "The factor by which a late iteration shrinks the distance to X*",
    columns: ["method", "β", "predicted rate", "fitted rate", "rises"],
    rows: tails.map(({ momentum, predicted }, i) => [
      curves[i].label,
      ...[momentum, Math.sqrt(predicted), fittedRateOf(curves[i]).rate ?? undefined].map(rounded),
      risesOf(curves[i]),
    ]),
    note: "AGM’s β is 1 − 3/k in the stretch that was measured. The restarted run is set against the best constant β. A run can end before its slowest direction shows. “Rises” counts the iterations at which the error went up.",
  };
}
