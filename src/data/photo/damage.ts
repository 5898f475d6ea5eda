import { seededRandom } from "../../linalg/random.ts";
import type { CompletionData } from "../../problems/dataset.ts";
import { InputError } from "../../problems/input-error.ts";
import { BRIGHTEST, CHANNELS, type Photo, reducePhoto } from "./photo.ts";
import { type PhotoOptions, STROKE_UNITS, type Stroke } from "./schema.ts";

type Size = Pick<Photo, "width" | "height">;

/** Marks the pixels whose centres lie within the brush's radius of the stroke. */
function paint(removed: Uint8Array, { width, height }: Size, stroke: Stroke): void {
  const [radius, ...points] = stroke.map((length) => (length * Math.max(width, height)) / STROKE_UNITS);
  const span = (a: number, b: number, side: number) => [
    Math.max(0, Math.floor(Math.min(a, b) - radius)),
    Math.min(side, Math.ceil(Math.max(a, b) + radius)),
  ];
  for (let at = 0; at < points.length; at += 2) {
    const [x0, y0, x1 = x0, y1 = y0] = points.slice(at, at + 4);
    const [dx, dy] = [x1 - x0, y1 - y0];
    const [[left, right], [top, bottom]] = [span(x0, x1, width), span(y0, y1, height)];
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const px = x + 0.5 - x0;
        const py = y + 0.5 - y0;
        const along = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
        if ((px - along * dx) ** 2 + (py - along * dy) ** 2 <= radius ** 2) removed[y * width + x] = 1;
      }
    }
  }
}

/** 1 for each pixel that is taken away. Removing a larger share never brings a pixel back. */
export function removedPixels(size: Size, { remove, seed, strokes = [] }: PhotoOptions): Uint8Array {
  const random = seededRandom(seed, "pixels");
  const removed = new Uint8Array(size.width * size.height).map(() => Number(random.uniform() < remove));
  for (const stroke of strokes) paint(removed, size, stroke);
  return removed;
}

function entriesWhere({ width, height, rgb }: Photo, removed: Uint8Array, mark: 0 | 1): CompletionData {
  const count = CHANNELS * removed.reduce((total, flag) => total + Number(flag === mark), 0);
  const [starts, columns, y] = [new Int32Array(height + 1), new Int32Array(count), new Float64Array(count)];
  let entry = 0;
  for (let i = 0; i < height; i++) {
    for (let j = 0; j < CHANNELS * width; j++) {
      const pixel = i * width + (j % width);
      if (removed[pixel] !== mark) continue;
      columns[entry] = j;
      y[entry++] = rgb[pixel * CHANNELS + Math.floor(j / width)] / BRIGHTEST;
    }
    starts[i + 1] = entry;
  }
  const shape = { rows: height, cols: CHANNELS * width };
  return { kind: "completion", ...shape, pattern: { ...shape, starts, columns }, y };
}

/** Red, green and blue side by side, from 0 to 1. The removed pixels are the test part. */
export function photoSplit(
  original: Photo,
  options: PhotoOptions,
): { train: CompletionData; test?: CompletionData } {
  const photo = reducePhoto(original, options.size);
  const removed = removedPixels(photo, options);
  if (!removed.includes(0))
    throw new InputError("problem.data.photo: every pixel is removed, so there is nothing to learn from");
  const test = removed.includes(1) ? entriesWhere(photo, removed, 1) : undefined;
  return { train: entriesWhere(photo, removed, 0), test };
}
