import type { Point, Rectangle } from "../chart/lines.ts";
import { HAIRLINE, INK, type LineMark, type PathMark, rounded } from "./sheet.ts";

const CIRCLE = Array.from({ length: 16 }, (_, i) => [
  Math.cos((i * Math.PI) / 8),
  Math.sin((i * Math.PI) / 8),
]).flat();
const TRIANGLE = [0, -1.25, 1.1, 0.7, -1.1, 0.7];
const SQUARE = [-0.85, -0.85, 0.85, -0.85, 0.85, 0.85, -0.85, 0.85];
const DIAMOND = [0, -1.25, 0.95, 0, 0, 1.25, -0.95, 0];

/** The corners x, y, x, y, … for a radius of 1, and the mark's name in pgfplots. */
export const SHAPES = {
  dot: { corners: CIRCLE, isFilled: true, pgf: "*" },
  square: { corners: SQUARE, isFilled: false, pgf: "square" },
  triangle: { corners: TRIANGLE, isFilled: false, pgf: "triangle" },
  ring: { corners: CIRCLE, isFilled: false, pgf: "o" },
  diamond: { corners: DIAMOND, isFilled: false, pgf: "diamond" },
  cross: { corners: [-1, -1, 1, 1, 0, 0, 1, -1, -1, 1, 0, 0], isFilled: false, pgf: "x" },
  "filled square": { corners: SQUARE, isFilled: true, pgf: "square*" },
  "filled triangle": { corners: TRIANGLE, isFilled: true, pgf: "triangle*" },
  "filled diamond": { corners: DIAMOND, isFilled: true, pgf: "diamond*" },
  plus: { corners: [-1.2, 0, 1.2, 0, 0, 0, 0, -1.2, 0, 1.2, 0, 0], isFilled: false, pgf: "+" },
};

export type Shape = keyof typeof SHAPES;

/** The width of a symbol's outline, over its radius. */
export const SYMBOL_STROKE = 0.36;

const through = (points: readonly Point[]) =>
  points.map(([x, y], i) => `${i === 0 ? "M" : "L"}${rounded(x)} ${rounded(y)}`).join("");

/** A mark as an SVG path, which is stroked if it has a width and otherwise filled. */
export function outlineOf(mark: PathMark): { path: string; width?: number; dash?: readonly number[] } {
  if (mark.kind === "line") return { path: through(mark.points), width: mark.width, dash: mark.dash };
  if (mark.kind === "area") return { path: `${through(mark.points)}Z` };
  const { corners, isFilled } = SHAPES[mark.shape];
  const around = ([x, y]: Point) =>
    Array.from(
      { length: corners.length / 2 },
      (_, i): Point => [x + mark.radius * corners[2 * i], y + mark.radius * corners[2 * i + 1]],
    );
  const path = mark.points.map((point) => `${through(around(point))}Z`).join("");
  return { path, width: isFilled ? undefined : SYMBOL_STROKE * mark.radius };
}

export const cornersOf = ({ left, top, width, height }: Rectangle): Point[] => [
  [left, top],
  [left + width, top],
  [left + width, top + height],
  [left, top + height],
];

export const hairline = (points: readonly Point[], size: number, colour = INK): LineMark => ({
  kind: "line",
  points,
  colour,
  width: HAIRLINE * size,
});

export function borderOf(box: Rectangle, size: number): LineMark {
  const corners = cornersOf(box);
  return hairline([...corners, corners[0], corners[1]], size);
}
