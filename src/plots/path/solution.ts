// What the solution is along the path.

import type { Knot } from "../../experiment/path/knots.ts";
import { formatNumber } from "../format.ts";
import type { Plot, Series } from "../panel.ts";
import type { DrawnPoint, OtherPath, Outline, Points } from "./points.ts";
import { lambdaAxis, ofOthers, overLambda, solid, subscript, throughKnots } from "./series.ts";

const MOST_VALUES = 50;

const highestRank = (points: Points) => Math.max(0, ...points.map((point) => point.rank));

/** The factor whose curve passes nearest to a height, at a point. */
export function factorNear({ x }: DrawnPoint, height: number): number | undefined {
  const distances = Array.from(x.s.subarray(0, MOST_VALUES), (value) => Math.abs(value - height));
  return distances.length > 0 ? distances.indexOf(Math.min(...distances)) : undefined;
}

/** `chosen` is the factor on show, from 0. */
export function singularValuesPlot(
  points: Points,
  outline: Outline | undefined,
  knots: readonly Knot[],
  chosen?: number,
): Plot {
  const trueRank = outline?.truthSpectrum?.length ?? Number.POSITIVE_INFINITY;
  const highest = highestRank(points);
  // A curve leaves the axis at the knot where the rank passes its number.
  const curve = (k: number): Series => {
    const heights = points.map(({ lambda, x }) => ({ lambda, value: x.s[k] ?? Number.NaN }));
    return {
      name: `σ${subscript(k + 1)}`,
      ...throughKnots(heights, knots, k, () => 0),
      style: solid(k === chosen ? "orange" : k < trueRank ? "blue" : "vermilion"),
      faint: k !== chosen && (k >= trueRank || chosen !== undefined),
      lineLabel: k === chosen ? `factor ${k + 1}` : undefined,
      inLegend: false,
    };
  };
  const remarks = [
    highest > trueRank
      ? `The truth has rank ${trueRank}; the thin curves are those beyond it.`
      : "Each is the size of one factor, and leaves 0 as λ falls.",
    chosen === undefined ? "" : "Choose a curve to see its factor.",
    highest > MOST_VALUES ? `The first ${MOST_VALUES} of ${highest} are drawn.` : "",
  ];
  return {
    kind: "plot",
    title: "Singular values along the path",
    x: lambdaAxis(outline),
    y: { label: "σᵢ" },
    series: Array.from({ length: Math.min(highest, MOST_VALUES) }, (_, k) => curve(k)),
    note: remarks.filter(Boolean).join(" "),
  };
}

export function rankPlot(points: Points, others: readonly OtherPath[], outline: Outline | undefined): Plot {
  const trueRank = outline?.truthSpectrum?.length;
  return {
    kind: "plot",
    title: "Rank",
    x: lambdaAxis(outline),
    y: { label: "rank", integer: true },
    series: [
      ...overLambda(points, (point) => point.rank, {
        name: "rank",
        style: solid("blue"),
        mark: "steps",
        inLegend: others.length > 0,
      }),
      ...ofOthers(others, (point) => point.rank, "steps"),
    ],
    rules: trueRank ? [{ axis: "y", at: trueRank, label: "true rank" }] : [],
    note: outline && `From λmax = ${formatNumber(outline.lambdaMax)} upwards, the solution is 0.`,
  };
}

/** Its axes are those of the whole path, so that only the bars move when λ does. */
export function spectrumPlot(
  point: DrawnPoint | undefined,
  points: Points,
  outline: Outline | undefined,
): Plot {
  const truth = outline?.truthSpectrum ?? [];
  const count = Math.min(
    MOST_VALUES,
    Math.max(truth.length, highestRank(points), Math.min(8, outline?.side ?? 8)),
  );
  const top = Math.max(truth[0] ?? 0, ...points.map(({ singularValues }) => singularValues[0] ?? 0));
  const byIndex = (values: ArrayLike<number>, look: Omit<Series, "x" | "y">): Series => {
    const y = Array.from(values).slice(0, count);
    return { ...look, x: y.map((_, k) => k + 1), y };
  };
  return {
    kind: "plot",
    title: "Spectrum at this λ",
    x: { label: "index i", integer: true, range: [0.3, count + 0.7] },
    y: { label: "σᵢ", range: [0, 1.07 * top] },
    series: [
      byIndex(point?.singularValues ?? [], { name: "estimate", style: solid("blue"), mark: "bars" }),
      ...(truth.length > 0
        ? [byIndex(truth, { name: "truth", style: solid("vermilion"), mark: "points" })]
        : []),
    ],
    note: point && `Rank ${point.rank}, trace norm ${formatNumber(point.traceNorm)}.`,
  };
}

export function tradeOffPlot(points: Points): Plot {
  const [x, y] = [points.map((point) => point.traceNorm), points.map((point) => point.loss)];
  return {
    kind: "plot",
    title: "Loss against trace norm",
    x: { label: "‖X‖*" },
    y: { label: "f(X)" },
    series: [{ name: "loss", x, y, style: solid("blue"), inLegend: false }],
    note: "No matrix lies below this curve. Its slope at each solution is −λ.",
  };
}
