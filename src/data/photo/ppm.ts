// Binary PPM: the one image format that the core reads, since it needs no decoder.
import { InputError } from "../../problems/input-error.ts";
import { BRIGHTEST, CHANNELS, type Photo } from "./photo.ts";

const GAP = String.raw`(?:\s|#[^\n]*\n)+`;
const HEADER = new RegExp(String.raw`^P6${GAP}(\d+)${GAP}(\d+)${GAP}(\d+)\s`);
const LONGEST_HEADER = 1024;

export function readPpm(bytes: Uint8Array): Photo {
  const header = HEADER.exec(String.fromCharCode(...bytes.subarray(0, LONGEST_HEADER)));
  if (!header) {
    throw new InputError(
      "problem.data.file: a photo must be a binary PPM file (P6), as the page exports with its experiment",
    );
  }
  const [width, height, brightest] = header.slice(1).map(Number);
  if (brightest !== BRIGHTEST)
    throw new InputError(
      `problem.data.file: the photo's levels must go up to ${BRIGHTEST}, not ${brightest}`,
    );
  const pixels = bytes.subarray(header[0].length);
  const length = width * height * CHANNELS;
  if (length === 0 || pixels.length < length) {
    throw new InputError(
      `problem.data.file: the photo declares ${width} × ${height} pixels, but holds ${Math.floor(pixels.length / CHANNELS)}`,
    );
  }
  return { width, height, rgb: new Uint8ClampedArray(pixels.subarray(0, length)) };
}

export function writePpm({ width, height, rgb }: Photo): Uint8Array {
  const header = new TextEncoder().encode(`P6\n${width} ${height}\n${BRIGHTEST}\n`);
  const bytes = new Uint8Array(header.length + rgb.length);
  bytes.set(header);
  bytes.set(rgb, header.length);
  return bytes;
}
