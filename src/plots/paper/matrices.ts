import { aspectOf, pixelsOf, rangeOf, stopsOf } from "../chart/matrix.ts";
import { formatNumber } from "../format.ts";
import { borderOf } from "./shapes.ts";
import type { Block, Mark, Matrices, RasterMark, Setting, Slot } from "./sheet.ts";
import { ASCENT, LEADING, MIDDLE, paragraph, textMark, widest } from "./text.ts";

/** White is kept for missing cells. */
const GREYS = ["#000000", "#e0e0e0"];
const BAR = { rows: 1, cols: 128, values: Array.from({ length: 128 }, (_, i) => i) };

/** A strip of the colours, above the values at its ends and what they mean. */
export function colourBar(
  stops: readonly string[],
  range: readonly number[],
  label: string,
  slot: Slot,
  setting: Setting,
): Block {
  const { size } = setting;
  const box = { ...slot, height: 0.6 * size };
  const pixels = pixelsOf({ label, grid: BAR, scale: "sequential" }, stops);
  const top = slot.top + 0.8 * size;
  const ends = range.map((end) => formatNumber(end, slot.width < 12 * size ? 2 : 3));
  const inset = widest(ends, setting) + 0.5 * size;
  const room = { left: slot.left + inset, top, width: slot.width - 2 * inset };
  const name = paragraph(label, room, setting, 0.5);
  return {
    marks: [
      { kind: "raster", box, rows: BAR.rows, cols: BAR.cols, pixels },
      ...([0, 1] as const).map((end) =>
        textMark(ends[end], [slot.left + end * slot.width, top + ASCENT * size], size, end),
      ),
      ...name.marks,
    ],
    bottom: Math.max(name.bottom, top + LEADING * size),
  };
}

/** In rows of equal length, each above its colour scale. */
export function matricesBlock({ maps }: Matrices, slot: Slot, setting: Setting): Block {
  const { size, isGrey } = setting;
  const gap = size;
  // A column with a name is as wide as a line of type.
  const least = size * Math.max(9, ...maps.map(({ columnNames }) => 1.1 * (columnNames?.length ?? 0)));
  const most = Math.max(1, Math.floor((slot.width + gap) / (least + gap)));
  const abreast = Math.ceil(maps.length / Math.ceil(maps.length / most));
  const width = Math.min(Math.max(20 * size, least), (slot.width + gap) / abreast - gap);
  const first = slot.left + (slot.width + gap - abreast * (width + gap)) / 2;
  const marks: Mark[] = [];
  let bottom = slot.top;
  for (let start = 0; start < maps.length; start += abreast) {
    const row = maps.slice(start, start + abreast);
    const slots = row.map((_, i) => ({ left: first + i * (width + gap), top: bottom + 0.3 * size, width }));
    const names = row.map(({ label }, i) => paragraph(label, slots[i], setting, 0.5));
    const top =
      Math.max(...names.map((name) => name.bottom)) +
      0.4 * size +
      widest(
        row.flatMap(({ columnNames }) => columnNames ?? []),
        setting,
      );
    for (const [i, map] of row.entries()) {
      const { rows, cols } = map.grid;
      const stops = isGrey && map.scale !== "grey" ? GREYS : stopsOf(map, "light");
      const box = { ...slots[i], top, height: width / aspectOf(map.grid) };
      const bar = colourBar(stops, rangeOf(map), "", { ...box, top: top + box.height + 0.4 * size }, setting);
      if (rows * cols > 0) marks.push({ kind: "raster", box, rows, cols, pixels: pixelsOf(map, stops) });
      const stride = Math.ceil((size * cols) / width);
      for (const [j, name] of map.columnNames?.entries() ?? []) {
        const x = box.left + ((j + 0.5) * width) / cols + MIDDLE * size;
        if (j % stride === 0) marks.push({ ...textMark(name, [x, top - 0.3 * size], size), isTurned: true });
      }
      marks.push(...names[i].marks, borderOf(box, size), ...bar.marks);
      bottom = Math.max(bottom, bar.bottom);
    }
  }
  return { marks, bottom };
}

/**
 * Three bytes a pixel, on white, with at most `side` pixels each way. A small matrix is enlarged by a whole
 * factor, as viewers blur a coarse image, and a large one is sampled.
 */
export function resampled({ rows, cols, pixels }: RasterMark, side: number) {
  const [height, width] = [rows, cols].map((count) =>
    count === 1 ? 1 : count * Math.floor(side / count) || side,
  );
  const bytes = new Uint8Array(3 * width * height).fill(255);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const from = 4 * (Math.floor((y * rows) / height) * cols + Math.floor((x * cols) / width));
      if (pixels[from + 3] > 0) for (let c = 0; c < 3; c++) bytes[3 * (y * width + x) + c] = pixels[from + c];
    }
  return { width, height, bytes };
}
