import { strToU8, zlibSync } from "fflate";
import { resampled } from "./matrices.ts";
import type { RasterMark } from "./sheet.ts";

export const PNG_DPI = 300;
const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
/** The signature and the IHDR chunk. */
const HEAD_BYTES = 33;
/** About 300 dpi for the widest matrix on a page. */
const RASTER_SIDE = 700;

const bigEndian = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function joined(...parts: ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

function chunk(name: string, data: ArrayLike<number>): Uint8Array {
  const body = joined(strToU8(name), data);
  let crc = ~0;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return joined(bigEndian(data.length), body, bigEndian(~crc));
}

export function rasterPng(raster: RasterMark): Uint8Array {
  const { width, height, bytes } = resampled(raster, RASTER_SIDE);
  // Each row starts with its filter, which is none.
  const rows = new Uint8Array(height * (3 * width + 1));
  for (let y = 0; y < height; y++)
    rows.set(bytes.subarray(3 * width * y, 3 * width * (y + 1)), y * (3 * width + 1) + 1);
  const header = [...bigEndian(width), ...bigEndian(height), 8, 2, 0, 0, 0];
  return joined(SIGNATURE, chunk("IHDR", header), chunk("IDAT", zlibSync(rows)), chunk("IEND", []));
}

/** Records the resolution, by which a document sizes the picture, and the link. */
export function stampedPng(png: Uint8Array, link = ""): Uint8Array {
  const view = new DataView(png.buffer, png.byteOffset);
  const others: Uint8Array[] = [];
  for (let at = HEAD_BYTES; at < png.length; ) {
    const part = png.subarray(at, at + 12 + view.getUint32(at));
    if (String.fromCharCode(...part.subarray(4, 8)) !== "pHYs") others.push(part);
    at += part.length;
  }
  const perMetre = bigEndian(Math.round(PNG_DPI / 0.0254));
  return joined(
    png.subarray(0, HEAD_BYTES),
    chunk("pHYs", [...perMetre, ...perMetre, 1]),
    chunk("iTXt", strToU8(`Source\0\0\0\0\0${link}`)),
    ...others,
  );
}
