// A long series, cut down to what a drawing can show.
import type { Series } from "../panel.ts";
import { drawable, type Scales } from "./scale.ts";

/** A null y is a break in the line. */
export interface Points {
  readonly x: number[];
  readonly y: (number | null)[];
}

/** One point for each cell of a grid over the plot. */
function thinCloud({ x, y }: Series, scales: Scales, columns: number): Points {
  const cells = new Map<string, number>();
  for (let i = 0; i < x.length; i++) {
    if (!drawable(x[i], scales.x.axis) || !drawable(y[i], scales.y.axis)) continue;
    const cell = [scales.x.shareOf(x[i]) * columns, scales.y.shareOf(y[i]) * columns]
      .map((at) => Math.floor(at / 4))
      .join();
    if (!cells.has(cell)) cells.set(cell, i);
  }
  const kept = [...cells.values()];
  return { x: kept.map((i) => x[i]), y: kept.map((i) => y[i]) };
}

/** Of the points that fall in one of `columns` strips, the lowest and the highest stay, and so do a line's ends. */
export function thin(series: Series, scales: Scales, columns: number): Points {
  const { x, y } = series;
  const long = x.length > 2 * columns;
  if (long && series.mark === "points") return thinCloud(series, scales, columns);
  const points: Points = { x: [], y: [] };
  const shown = (i: number) => drawable(x[i], scales.x.axis) && drawable(y[i], scales.y.axis);
  // What lies far outside a zoomed plot falls into one strip on each side.
  const stripOf = (i: number) =>
    long ? Math.floor(Math.min(2, Math.max(-1, scales.x.shareOf(x[i]))) * columns) : i;

  for (let first = 0, next = 1; first < x.length; first = next++) {
    if (!shown(first)) continue;
    const strip = stripOf(first);
    let [lowest, highest] = [first, first];
    for (; shown(next) && stripOf(next) === strip; next++) {
      if (y[next] < y[lowest]) lowest = next;
      if (y[next] > y[highest]) highest = next;
    }
    const starts = !shown(first - 1);
    if (starts && points.x.length > 0) {
      points.x.push(x[first]);
      points.y.push(null);
    }
    const kept = [starts ? first : lowest, lowest, highest, shown(next) ? highest : next - 1];
    for (const i of new Set(kept.sort((a, b) => a - b))) {
      points.x.push(x[i]);
      points.y.push(y[i]);
    }
  }
  return points;
}
