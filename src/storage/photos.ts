import { CHANNELS, type Photo, reducePhoto } from "../data/photo/photo.ts";
import { readPpm } from "../data/photo/ppm.ts";
import { PHOTO_LIMITS } from "../data/photo/schema.ts";
import { InputError } from "../problems/input-error.ts";
import { openFile, type Source } from "./files.ts";
import { lastOne } from "./last.ts";

const lastPhoto = lastOne<Photo>();

/** Safari refuses a canvas much larger than this. */
const STRIP_PIXELS = 4e6;

/** At full size, since each browser resizes in its own way. */
function pixelsOf(bitmap: ImageBitmap): Photo {
  const { width, height } = bitmap;
  const strip = Math.min(height, Math.ceil(STRIP_PIXELS / width));
  const context = new OffscreenCanvas(width, strip).getContext("2d") as OffscreenCanvasRenderingContext2D;
  context.fillStyle = "white";
  const rgb = new Uint8ClampedArray(width * height * CHANNELS);
  for (let top = 0, at = 0; top < height; top += strip) {
    context.fillRect(0, 0, width, strip);
    context.drawImage(bitmap, 0, -top);
    const { data } = context.getImageData(0, 0, width, Math.min(strip, height - top));
    for (let i = 0; i < data.length; i++) if (i % 4 < CHANNELS) rgb[at++] = data[i];
  }
  bitmap.close();
  return { width, height, rgb };
}

async function decode(name: string, bytes: Uint8Array): Promise<Photo> {
  if (/\.ppm$/i.test(name)) return readPpm(bytes);
  const bitmap = await createImageBitmap(new Blob([bytes as BlobPart]), {
    colorSpaceConversion: "none",
  }).catch(() => {
    throw new InputError(`“${name}” is not a photo that this browser can open. Try it as JPEG or PNG.`);
  });
  return reducePhoto(pixelsOf(bitmap), PHOTO_LIMITS.largestSide);
}

/** A photo in any format that the browser decodes, reduced to the largest size that an experiment takes. */
export async function loadPhoto(source: Source): Promise<Photo> {
  const { name, stamp, bytes } = await openFile(source);
  return lastPhoto(`${name}/${stamp}`, async () => decode(name, await bytes()));
}
