// Finds room for the labels that are written on rules, lines and points. No two of them overlap.
import type { Plot, Rule, Series } from "../panel.ts";
import {
  clipLines,
  isInside,
  type PlotArea,
  type Point,
  placesAlong,
  pointAt,
  stretchesOf,
} from "./lines.ts";
import { covers, drawable, type Scales } from "./scale.ts";

export interface PlacedLabel {
  readonly text: string;
  /** Undefined for a rule's label. */
  readonly series?: Series;
  /** Its centre. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface Lettering {
  readonly size: number;
  widthOf(text: string): number;
}

/** The height of a label, in units of the type size. */
export const LABEL_HEIGHT = 1.25;
const MOST_PLACES = 30;
/** In half widths to the right and half heights down, the best first. Beside a falling line there is room above right, or below left. */
const SHIFTS = [
  [1, -1],
  [-1, 1],
  [0, -1],
  [-1, -1],
  [1, 1],
  [0, 1],
  [1, -3],
  [-1, 3],
  [0, -5],
  [0, 5],
];

/** Only a place right beside a point says which one is meant. */
const POINT_SHIFTS = [
  [1, 0],
  [-1, 0],
  [0, -1.2],
  [0, 1.2],
];

export const rulesInSight = (plot: Plot, scales: Scales): Rule[] =>
  (plot.rules ?? []).filter(({ axis, at }) => drawable(at, plot[axis]) && covers(scales[axis], at));

/** From the end at which its label belongs: the top, or the right. */
export function ruleLine({ axis, at }: Rule, area: PlotArea): Point[] {
  const { left, top, width, height } = area.box;
  const share = area[axis].shareOf(at);
  return [0, 1].map((end) =>
    axis === "x"
      ? [left + share * width, top + end * height]
      : [left + (1 - end) * width, top + (1 - share) * height],
  );
}

/** Separate points are not joined. */
function piecesOf(series: Series, area: PlotArea): Point[][] {
  const stretches = stretchesOf(series, area, 100);
  return series.mark === "points" ? stretches.flat().map((point) => [point]) : stretches;
}

/** Counts the squares of a fine grid under a label that some line passes through. */
function inkCounter(lines: readonly Point[][], { box }: PlotArea, size: number) {
  const side = size / 3;
  const columnOf = (x: number) => Math.max(0, Math.floor((x - box.left) / side));
  const rowOf = (y: number) => Math.max(0, Math.floor((y - box.top) / side));
  const columns = columnOf(box.left + box.width) + 1;
  const inked = new Uint8Array(columns * (rowOf(box.top + box.height) + 1));
  for (const [x, y] of [...placesAlong(lines, side), ...lines.map(([first]) => first)])
    inked[rowOf(y) * columns + columnOf(x)] = 1;
  return (x: number, y: number, width: number) => {
    let count = 0;
    for (let row = rowOf(y - 0.45 * size); row <= rowOf(y + 0.45 * size); row++)
      for (let column = columnOf(x - width / 2), last = columnOf(x + width / 2); column <= last; column++)
        count += inked[row * columns + column] ?? 0;
    return count;
  };
}

/**
 * Each label takes the free place beside its line that covers least of the lines, and is left out if there is
 * none. While a plot `isLive`, a rule's label ignores the curves, so that it does not jump as they grow.
 */
export function placeLabels(plot: Plot, area: PlotArea, lettering: Lettering, isLive = false): PlacedLabel[] {
  const { size, widthOf } = lettering;
  const { box } = area;
  const height = LABEL_HEIGHT * size;
  const rules = rulesInSight(plot, area).map((rule) => ({ rule, line: ruleLine(rule, area) }));
  const curves = (
    isLive && !plot.series.some(({ lineLabel, pointLabels }) => lineLabel || pointLabels) ? [] : plot.series
  ).map((series) => ({ series, lines: clipLines(piecesOf(series, area), box) }));
  const ink = inkCounter(
    [...rules.map(({ line }) => line), ...curves.flatMap(({ lines }) => lines)],
    area,
    size,
  );
  const placed: PlacedLabel[] = [];

  function place(text: string, lines: Point[][], series?: Series, shifts = SHIFTS) {
    const width = widthOf(text);
    if (width > box.width) return;
    const along = placesAlong(lines, size / 2);
    const spots = along.length > 0 ? along : lines.flat();
    let [best, least]: [PlacedLabel | undefined, number] = [undefined, Infinity];
    for (let i = 0; i < spots.length; i += Math.ceil(spots.length / MOST_PLACES))
      for (const [choice, [across, down]] of shifts.entries()) {
        const wantedX = spots[i][0] + across * (width / 2 + 0.4 * size);
        const wantedY = spots[i][1] + down * 0.64 * height;
        const x = Math.min(box.left + box.width - width / 2, Math.max(box.left + width / 2, wantedX));
        const y = Math.min(box.top + box.height - height / 2, Math.max(box.top + height / 2, wantedY));
        const hits = (other: PlacedLabel) =>
          Math.abs(other.x - x) < (width + other.width + size) / 2 && Math.abs(other.y - y) < height;
        if (placed.some(hits)) continue;
        const cost =
          (series || !isLive ? ink(x, y, width) : 0) +
          Math.hypot(x - wantedX, y - wantedY) / size +
          (Math.abs(down) > 2 ? 2 * Math.abs(down) : 0.1 * choice) +
          2 * Math.abs(i / spots.length - (series ? 0.8 : 0));
        if (cost < least) [best, least] = [{ text, series, x, y, width }, cost];
      }
    if (best) placed.push(best);
  }

  for (const { rule, line } of rules) if (rule.label) place(rule.label, [line]);
  for (const { series, lines } of curves) if (series.lineLabel) place(series.lineLabel, lines, series);
  for (const series of plot.series)
    for (const [i, text] of series.pointLabels?.entries() ?? []) {
      const point = pointAt(area, series.x[i], series.y[i]);
      if (text && isInside(box, point)) place(text, [[point]], series, POINT_SHIFTS);
    }
  return placed;
}
