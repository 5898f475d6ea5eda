// The settings under which robust PCA takes scratches out of a photo.
import type { PhotoOptions } from "./schema.ts";

/** About five levels of 255: more than a low-rank part misses in most pixels, and far less than a scratch. */
const DELTA = 0.02;

/**
 * The usual weight of robust PCA's sparse part is δ/λ = 1/√(np), for a longer side n of which a share p is observed.
 * With a much smaller λ, the low-rank part keeps the scratches.
 */
export function scratchRemoval(rows: number, cols: number, { remove }: Pick<PhotoOptions, "remove">) {
  const lambda = Number((DELTA * Math.sqrt(Math.max(rows, cols) * (1 - remove))).toPrecision(2));
  return { loss: "huber" as const, delta: DELTA, lambda };
}
