import { useLayoutEffect, useRef } from "react";
import { CHANNELS, type Photo } from "../../../data/photo/photo.ts";

/** Removed pixels are transparent. */
function imageOf({ width, height, rgb }: Photo, removed?: Uint8Array): ImageData {
  const image = new ImageData(width, height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let c = 0; c < CHANNELS; c++) image.data[4 * pixel + c] = rgb[CHANNELS * pixel + c];
    image.data[4 * pixel + CHANNELS] = removed?.[pixel] ? 0 : 255;
  }
  return image;
}

export function pngOf(photo: Photo, removed?: Uint8Array): Promise<Blob> {
  const canvas = new OffscreenCanvas(photo.width, photo.height);
  canvas.getContext("2d")?.putImageData(imageOf(photo, removed), 0, 0);
  return canvas.convertToBlob();
}

export function PhotoCanvas({
  photo,
  removed,
  label,
}: {
  photo: Photo;
  removed?: Uint8Array;
  label: string;
}) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    canvas.current?.getContext("2d")?.putImageData(imageOf(photo, removed), 0, 0);
  }, [photo, removed]);
  return (
    <canvas
      ref={canvas}
      className="data-canvas"
      role="img"
      aria-label={label}
      width={photo.width}
      height={photo.height}
    />
  );
}
