// A series in the coordinates of a drawing, cut to its axes.
import type { Series } from "../panel.ts";
import type { Scales } from "./scale.ts";
import { thin } from "./thin.ts";

/** y runs downwards. */
export type Point = readonly [x: number, y: number];

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface PlotArea extends Scales {
  /** The rectangle between the axes. */
  readonly box: Rectangle;
}

export const pointAt = ({ x, y, box }: PlotArea, across: number, up: number): Point => [
  box.left + x.shareOf(across) * box.width,
  box.top + (1 - y.shareOf(up)) * box.height,
];

/** For each side of the rectangle, how far inside it a point lies. */
const depthsIn = ({ left, top, width, height }: Rectangle): ((point: Point) => number)[] => [
  ([x]) => x - left + 1e-6,
  ([x]) => left + width - x + 1e-6,
  ([, y]) => y - top + 1e-6,
  ([, y]) => top + height - y + 1e-6,
];

export const isInside = (box: Rectangle, point: Point) => depthsIn(box).every((depth) => depth(point) >= 0);

function crossing(a: Point, b: Point, depth: (point: Point) => number): Point {
  // Measured from the nearer end, as the other may be 10²⁰⁰ away.
  const [near, far] = Math.abs(depth(a)) < Math.abs(depth(b)) ? [a, b] : [b, a];
  const share = depth(near) / (depth(near) - depth(far));
  return [near[0] + share * (far[0] - near[0]), near[1] + share * (far[1] - near[1])];
}

/** The stretches of a line that lie on the inner side of one edge. */
function cut(line: readonly Point[], depth: (point: Point) => number): Point[][] {
  const stretches: Point[][] = [[]];
  for (const [i, point] of line.entries()) {
    const isIn = depth(point) >= 0;
    if (i > 0 && isIn !== depth(line[i - 1]) >= 0) {
      if (isIn) stretches.push([]);
      stretches[stretches.length - 1].push(crossing(line[i - 1], point, depth));
    }
    if (isIn) stretches[stretches.length - 1].push(point);
  }
  return stretches.filter(({ length }) => length > 0);
}

export const clipPolygon = (corners: readonly Point[], box: Rectangle): readonly Point[] =>
  depthsIn(box).reduce((kept, depth) => cut(kept.concat(kept.slice(0, 1)), depth).flat(), corners);

/** Thinned to `columns` strips, and split at its breaks. */
export function stretchesOf(series: Series, area: PlotArea, columns: number): Point[][] {
  const { x, y } = thin(series, area, columns);
  const stretches: Point[][] = [[]];
  for (const [i, up] of y.entries()) {
    const stretch = stretches[stretches.length - 1];
    if (up === null) stretches.push([]);
    else {
      const point = pointAt(area, x[i], up);
      if (series.mark === "steps" && stretch.length > 0)
        stretch.push([point[0], stretch[stretch.length - 1][1]]);
      stretch.push(point);
    }
  }
  return stretches;
}

export const clipLines = (lines: Point[][], box: Rectangle): Point[][] =>
  depthsIn(box).reduce((kept, depth) => kept.flatMap((line) => cut(line, depth)), lines);

/** Places `gap` apart along the lines, from `first` on. */
export function placesAlong(lines: readonly (readonly Point[])[], gap: number, first = 0): Point[] {
  const places: Point[] = [];
  let ahead = first;
  for (const line of lines)
    for (let i = 1; i < line.length; i++) {
      const [[x, y], [nextX, nextY]] = [line[i - 1], line[i]];
      const length = Math.hypot(nextX - x, nextY - y);
      for (; ahead < length; ahead += gap)
        places.push([x + ((nextX - x) * ahead) / length, y + ((nextY - y) * ahead) / length]);
      ahead -= length;
    }
  return places;
}
