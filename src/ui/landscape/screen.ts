// Where the plane lies on the screen.

import type { Scale } from "../../plots/chart/scale.ts";
import { type Ground, type Place, WIDEST, widened } from "../../plots/landscape/picture.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
  readonly fontSize: number;
}

export interface Screen extends Size {
  /** The plotted area, in pixels. */
  readonly area: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
  readonly scales: readonly [across: Scale, up: Scale];
  pixelOf(place: Place): Place;
  /** The nearest place that is on show. */
  placeAt(pixel: Place): Place;
}

const linear = (low: number, high: number): Scale => ({
  axis: { label: "" },
  low,
  high,
  shareOf: (value) => (value - low) / (high - low),
  valueAt: (share) => low + Math.max(0, Math.min(1, share)) * (high - low),
});

/** An exact picture has one scale on both axes, so that its angles are true. */
export function screenOf({ box, entries }: Ground, size: Size): Screen {
  const [left, bottom, edge] = [3.6 * size.fontSize, 3 * size.fontSize, 6];
  const [room, height] = [size.width - left - edge, size.height - bottom - edge];
  const width = entries ? Math.min(room, WIDEST * height) : room;
  const area = { x: left + (room - width) / 2, y: edge, width, height };
  const { low, high } = entries ? widened(box, width / height) : box;
  const [across, up] = [linear(low[0], high[0]), linear(low[1], high[1])];
  return {
    ...size,
    area,
    scales: [across, up],
    pixelOf: ([a, b]) => [area.x + width * across.shareOf(a), area.y + height * (1 - up.shareOf(b))],
    placeAt: ([x, y]) => [across.valueAt((x - area.x) / width), up.valueAt(1 - (y - area.y) / height)],
  };
}

/** Browsers stall on dashed lines of millions of pixels, so a path is drawn only until it is this far out. */
const FARTHEST = 4000;

/** The pixels of a path. One that runs away ends on its first stretch beyond all sight. */
export function pixelsOf({ pixelOf }: Screen, places: readonly Place[]): Place[] {
  const pixels = places.map(pixelOf);
  const lost = pixels.findIndex((pixel) => !(Math.hypot(...pixel) < FARTHEST));
  if (lost <= 0) return lost === 0 ? [] : pixels;
  const [from, to] = [pixels[lost - 1], pixels[lost]];
  const share = Math.min(1, FARTHEST / Math.hypot(to[0] - from[0], to[1] - from[1]));
  return [
    ...pixels.slice(0, lost),
    [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])],
  ];
}

export const pointsText = (pixels: readonly Place[]): string =>
  pixels.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
