import type { LineStyle } from "../../solvers/method.ts";
import type { Series } from "../panel.ts";

const PATTERNS: Record<LineStyle["dash"], readonly number[]> = {
  solid: [],
  dash: [3.5, 2],
  dot: [1, 1.5],
  dashdot: [4, 1.5, 1, 1.5],
  longdash: [7, 2],
  longdashdot: [7.5, 1.5, 1, 1.5],
};

/** Dashes and gaps in pixels, for a line of the given width. */
export const dashPattern = (dash: LineStyle["dash"], width: number): number[] =>
  PATTERNS[dash].map((length) => length * width);

export const isFaint = (series: Series): boolean => Boolean(series.guide || series.faint);

export function strokeOf(faint: boolean, lineWidth: number): { width: number; opacity: number } {
  return faint ? { width: 0.6 * lineWidth, opacity: 0.6 } : { width: lineWidth, opacity: 1 };
}
