// The part of a plot on show, kept in data units so that it stays put while points arrive.
import type { Plot } from "../panel.ts";
import { edgesOf } from "./cells.ts";
import { drawable, type Scales, scalesOf } from "./scale.ts";

type Range = readonly [number, number];

export interface Zoom {
  readonly x: Range;
  readonly y: Range;
}

/** A place between the axes: 0 at the left or the bottom, 1 at the other end. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

export const CENTRE: Spot = { x: 0.5, y: 0.5 };

/** The rectangle between two spots. Undefined where numbers could no longer tell its sides apart. */
export function zoomBetween(scales: Scales, from: Spot, to: Spot): Zoom | undefined {
  const [x, y] = (["x", "y"] as const).map((side) => {
    const { valueAt, axis } = scales[side];
    const [low, high] = [valueAt(from[side]), valueAt(to[side])].sort((a, b) => a - b);
    const isUsable = drawable(low, axis) && drawable(high, axis) && high - low > 1e-11 * Math.abs(high);
    return isUsable ? ([low, high] as const) : undefined;
  });
  return x && y && { x, y };
}

/** Magnifies by `factor`, and brings what lay at `from` to `to`. */
export function moved(scales: Scales, factor: number, from: Spot, to = from): Zoom | undefined {
  const corner = (at: number) => ({ x: from.x + (at - to.x) / factor, y: from.y + (at - to.y) / factor });
  return zoomBetween(scales, corner(0), corner(1));
}

/** Cells fill the plot to their outer edges. */
function extentOfCells({ cells, x, y }: Plot): Zoom | undefined {
  const ends = (edges: number[]) => [edges[0], edges[edges.length - 1]] as const;
  return cells && { x: ends(edgesOf(cells.x, x)), y: ends(edgesOf(cells.y, y)) };
}

export function zoomed(plot: Plot, zoom = extentOfCells(plot)): Plot {
  return zoom ? { ...plot, x: { ...plot.x, range: zoom.x }, y: { ...plot.y, range: zoom.y } } : plot;
}

export const scalesAt = (plot: Plot, zoom: Zoom | undefined): Scales => scalesOf(zoomed(plot, zoom));
