// A plot's coloured cells: their edges, their colours, and the one under a point.
import type { Axis, Cells } from "../panel.ts";
import { colourAlong } from "./colours.ts";
import { drawable, fromLinear, toLinear } from "./scale.ts";

/** From the least value to the greatest. Both ends stand out from the light and the dark surface. */
export const RAMP = ["#f0dd5c", "#7cc98a", "#2aa0a6", "#356cb0", "#5a3c96"];
/** For lines, which need more contrast than areas do. */
const LINE_RAMP = ["#d19a00", "#5aa647", "#17a0a8", "#3f7fd6", "#a55fd0"];

/** `share` runs from 0 to 1. */
export const lineShade = (share: number): string => colourAlong(LINE_RAMP, share);

/** Halfway between increasing centres, and as far again at each end. */
export function edgesOf(centres: readonly number[], axis: Axis): number[] {
  const at = centres.map((centre) => toLinear(axis, centre));
  const last = at.length - 1;
  const padded =
    last > 0 ? [2 * at[0] - at[1], ...at, 2 * at[last] - at[last - 1]] : [at[0] - 1, at[0], at[0] + 1];
  return padded.slice(1).map((place, i) => fromLinear(axis, (place + padded[i]) / 2));
}

/** The values at the ends of the ramp. */
export function spanOf({ values, scale }: Cells): readonly [number, number] | undefined {
  const drawn = values.flat().filter((value) => drawable(value, scale));
  if (scale.range || drawn.length === 0) return scale.range;
  return [drawn.reduce((a, b) => Math.min(a, b)), drawn.reduce((a, b) => Math.max(a, b))];
}

/** −1 outside the cells. */
export function cellAt(centres: readonly number[], axis: Axis, value: number): number {
  const edges = edgesOf(centres, axis);
  return centres.findIndex((_, i) => edges[i] <= value && value < edges[i + 1]);
}
