import { type HeatmapData, pixelsOf, stopsOf } from "../../../plots/chart/matrix.ts";
import type { Theme } from "../../theme/colours.ts";

export { aspectOf, type Grid, type HeatmapData, rangeOf, stopsOf } from "../../../plots/chart/matrix.ts";

/** A pixel for each cell. Missing cells stay transparent. */
export function paint(canvas: HTMLCanvasElement, map: HeatmapData, theme: Theme): void {
  const { rows, cols } = map.grid;
  canvas.width = cols;
  canvas.height = rows;
  if (rows * cols === 0) return;
  canvas.getContext("2d")?.putImageData(new ImageData(pixelsOf(map, stopsOf(map, theme)), cols, rows), 0, 0);
}
