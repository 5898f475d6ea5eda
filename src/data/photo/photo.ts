import type { Matrix } from "../../linalg/matrix.ts";

export const CHANNELS = 3;
export const BRIGHTEST = 255;

/** Red, green and blue of each pixel, row after row. */
export interface Photo {
  readonly width: number;
  readonly height: number;
  readonly rgb: Uint8ClampedArray;
}

/** Reduces a photo to `size` pixels along its longer side. Each new pixel is the mean of those that it covers. */
export function reducePhoto(photo: Photo, size: number): Photo {
  const ratio = size / Math.max(photo.width, photo.height);
  if (ratio >= 1) return photo;
  const [width, height] = [photo.width, photo.height].map((side) => Math.max(1, Math.round(side * ratio)));
  const sums = new Float64Array(width * height * CHANNELS);
  const counts = new Int32Array(width * height);
  for (let y = 0; y < photo.height; y++) {
    const rowStart = Math.floor((y * height) / photo.height) * width;
    for (let x = 0; x < photo.width; x++) {
      const pixel = rowStart + Math.floor((x * width) / photo.width);
      counts[pixel]++;
      for (let c = 0; c < CHANNELS; c++)
        sums[pixel * CHANNELS + c] += photo.rgb[(y * photo.width + x) * CHANNELS + c];
    }
  }
  const rgb = Uint8ClampedArray.from(sums, (total, at) => total / counts[Math.floor(at / CHANNELS)]);
  return { width, height, rgb };
}

/** The photo that a matrix of channels side by side shows. Values beyond 0 and 1 are clipped. */
export function photoOf({ rows: height, cols, data }: Matrix): Photo {
  const width = cols / CHANNELS;
  const rgb = new Uint8ClampedArray(data.length);
  for (let y = 0; y < height; y++)
    for (let c = 0; c < CHANNELS; c++)
      for (let x = 0; x < width; x++)
        rgb[(y * width + x) * CHANNELS + c] = BRIGHTEST * data[y * cols + c * width + x];
  return { width, height, rgb };
}

/** The peak signal-to-noise ratio in decibels, over the marked pixels or else all. NaN if none is marked. */
export function psnr(estimate: Photo, original: Photo, marked?: Uint8Array): number {
  let [squares, count] = [0, 0];
  for (let at = 0; at < original.rgb.length; at++) {
    if (marked && !marked[Math.floor(at / CHANNELS)]) continue;
    squares += (estimate.rgb[at] - original.rgb[at]) ** 2;
    count++;
  }
  return 10 * Math.log10(BRIGHTEST ** 2 / (squares / count));
}
