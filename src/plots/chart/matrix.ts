// A matrix as a picture.
import { channelsOf, colourAlong } from "./colours.ts";

export interface Grid {
  readonly rows: number;
  readonly cols: number;
  /** Row by row. NaN is a missing cell. */
  readonly values: ArrayLike<number>;
}

export interface HeatmapData {
  readonly label: string;
  readonly grid: Grid;
  /** Plain text, written above each column. */
  readonly columnNames?: readonly string[];
  /** Unless given: symmetric about 0 for a diverging scale, and otherwise that of the values. */
  readonly range?: readonly [number, number];
  readonly scale?: "diverging" | "sequential" | "grey";
}

/** Zero, or the least value, is close to the panel's own colour. */
const STOPS = {
  light: {
    diverging: ["#123f73", "#4b97c9", "#f3f0e9", "#e8964a", "#93290c"],
    sequential: ["#f7f4ea", "#b4d9c4", "#4aa0b5", "#235a9c", "#1a1f52"],
    grey: ["#000000", "#ffffff"],
  },
  dark: {
    diverging: ["#b5e0ff", "#3b86c6", "#2a2e36", "#cf7430", "#ffdba8"],
    sequential: ["#22262f", "#28508a", "#2f93a8", "#8fd3ab", "#f7f3cf"],
    grey: ["#000000", "#ffffff"],
  },
};

export const stopsOf = ({ scale = "diverging" }: HeatmapData, theme: keyof typeof STOPS): readonly string[] =>
  STOPS[theme][scale];

export function rangeOf({
  grid: { values },
  range,
  scale = "diverging",
}: HeatmapData): readonly [number, number] {
  if (range) return range;
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  if (low > high) return [0, 0];
  const size = Math.max(-low, high);
  return scale === "diverging" ? [-size, size] : [low, high];
}

const SHADES = 255;

function rampOf(stops: readonly string[]): Uint32Array {
  const bytes = new Uint8ClampedArray(4 * SHADES).fill(255);
  for (let shade = 0; shade < SHADES; shade++)
    bytes.set(channelsOf(colourAlong(stops, shade / (SHADES - 1))), 4 * shade);
  return new Uint32Array(bytes.buffer);
}

const ramps = new Map<readonly string[], Uint32Array>();

/** Red, green, blue and opacity for each cell. Missing cells stay transparent. */
export function pixelsOf(map: HeatmapData, stops: readonly string[]): Uint8ClampedArray<ArrayBuffer> {
  const { rows, cols, values } = map.grid;
  const ramp = ramps.get(stops) ?? rampOf(stops);
  ramps.set(stops, ramp);
  const [low, high] = rangeOf(map);
  const flat = (map.scale ?? "diverging") === "diverging" ? 0.5 : 0;
  const pixels = new Uint32Array(rows * cols);
  for (let i = 0; i < pixels.length; i++) {
    if (Number.isNaN(values[i])) continue;
    const share = high > low ? (values[i] - low) / (high - low) : flat;
    pixels[i] = ramp[Math.round((SHADES - 1) * Math.min(1, Math.max(0, share)))];
  }
  return new Uint8ClampedArray(pixels.buffer);
}

/** Width over height: the matrix's own, unless that would make a sliver. */
export const aspectOf = ({ rows, cols }: Grid): number => Math.min(2.5, Math.max(0.8, cols / rows || 1));
