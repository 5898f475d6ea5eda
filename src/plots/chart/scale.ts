// The ranges of a plot's axes. They are chosen here and not by Plotly, so that the page can place things on them.
import type { Axis, Plot, Series } from "../panel.ts";

export interface Scale {
  readonly axis: Axis;
  readonly low: number;
  readonly high: number;
  /** 0 at the left or the bottom, 1 at the other end. */
  shareOf(value: number): number;
  valueAt(share: number): number;
}

export type Scales = { readonly x: Scale; readonly y: Scale };

/** A diverging run passes this on its way to infinity, and differences of larger numbers overflow. */
const LARGEST = 1e270;

export const drawable = (value: number, axis: Axis): boolean =>
  typeof value === "number" && Math.abs(value) < LARGEST && (!axis.log || value > 1 / LARGEST);

export const toLinear = (axis: Axis, value: number): number => (axis.log ? Math.log10(value) : value);
export const fromLinear = (axis: Axis, value: number) => (axis.log ? 10 ** value : value);

/** The slack allows for the rounding of logarithms. */
export const covers = ({ low, high }: Scale, value: number): boolean =>
  value >= low - 1e-12 * Math.abs(low) && value <= high + 1e-12 * Math.abs(high);

function scaleOver(axis: Axis, [from, to]: readonly number[]): Scale {
  const [start, end] = axis.reversed ? [to, from] : [from, to];
  return {
    axis,
    low: fromLinear(axis, from),
    high: fromLinear(axis, to),
    shareOf: (value) => (toLinear(axis, value) - start) / (end - start),
    valueAt: (share) => fromLinear(axis, start + share * (end - start)),
  };
}

function givenRange(axis: Axis): number[] | undefined {
  const { range } = axis;
  if (!range?.every((end) => drawable(end, axis)) || range[0] === range[1]) return undefined;
  return range.map((end) => toLinear(axis, end)).sort((a, b) => a - b);
}

function extent(
  plot: Plot,
  series: readonly Series[],
  side: "x" | "y",
  within?: Scale,
): number[] | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const { x, y } of series) {
    const values = side === "x" ? x : y;
    for (let i = 0; i < x.length; i++) {
      if (!drawable(x[i], plot.x)) continue;
      if (within && !(drawable(y[i], plot.y) && covers(within, x[i]))) continue;
      if (values[i] < low) low = values[i];
      if (values[i] > high) high = values[i];
    }
  }
  return low <= high ? [toLinear(plot[side], low), toLinear(plot[side], high)] : undefined;
}

/** `margin` is a share of the span. A single value gets room on both sides. */
function padded(axis: Axis, [low, high]: readonly number[], margin: number): number[] {
  const size = Math.abs(high) > 1e-280 && !axis.log ? Math.abs(high) : 0;
  if (high - low > (axis.log ? 1e-11 : 1e-11 * size || 1e-280))
    return [low - margin * (high - low), high + margin * (high - low)];
  const room = axis.log ? 0.5 : axis.integer && size < 1e6 ? 1 : size / 10 || 1;
  return [low === 0 && !axis.log ? -margin * room : low - room, high + room];
}

/** Those of its band, or the ends of its error bars. */
export function spreadOf({ y, band, errorBars }: Series): Series["band"] {
  if (!errorBars) return band;
  const [low, high] = [-1, 1].map((sign) => y.map((value, i) => value + sign * errorBars[i]));
  return { low, high };
}

export function scalesOf(plot: Plot): Scales {
  const solid = plot.series
    .filter((series) => !series.guide)
    .flatMap((series) => [series.y, ...Object.values(spreadOf(series) ?? {})].map((y) => ({ ...series, y })));
  const measured = solid.length > 0 ? solid : plot.series;
  const bars = Math.max(0, ...measured.map((series) => (series.mark === "bars" ? series.x.length : 0)));
  const hasPoints = measured.some((series) => series.mark?.endsWith("points"));

  const xMargin = bars > 0 ? 0.6 / Math.max(1, bars - 1) : hasPoints ? 0.025 : 0;
  const x = scaleOver(
    plot.x,
    givenRange(plot.x) ?? padded(plot.x, extent(plot, measured, "x") ?? [0, 1], xMargin),
  );

  const [low, high] = extent(plot, measured, "y", x) ?? (plot.y.log ? [-1, 1] : [0, 1]);
  let fitted = padded(plot.y, [low, high], 0.05);
  if (bars > 0 && plot.y.log) fitted[0] -= 0.3;
  else if (bars > 0) fitted = [Math.min(0, 1.05 * low), Math.max(0, 1.05 * high) || (low < 0 ? 0 : 1)];
  return { x, y: scaleOver(plot.y, givenRange(plot.y) ?? fitted) };
}
