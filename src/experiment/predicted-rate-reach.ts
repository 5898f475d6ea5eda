import { denseMap } from "../linalg/linear-map.ts";
import { type Matrix, tabulate } from "../linalg/matrix.ts";
import { times, transposeTimes } from "../linalg/products.ts";
import { svd } from "../linalg/svd.ts";
import type { Problem } from "../problems/problem.ts";

type Projection = (vectors: Matrix) => Matrix;

/** Projections on the spans of all the gradients' columns, and of their rows. A run from X = 0 never leaves them. */
export interface Reach {
  readonly left: Projection;
  readonly right: Projection;
}

const whole: Projection = (vectors) => vectors;
export const EVERYWHERE: Reach = { left: whole, right: whole };

function onRows(kept: Int32Array, count: number): Projection {
  if (kept.length === count) return whole;
  const isKept = new Set(kept);
  return ({ rows, cols, data }) => tabulate(rows, cols, (i, j) => (isKept.has(i) ? data[i * cols + j] : 0));
}

/** Out of reach are a completion's empty rows and columns, and the combinations of features that no sample has. */
export function reachOf({ kind, data, rows, cols }: Problem): Reach {
  const seen = kind.withoutEmpty?.(data);
  if (seen) return { left: onRows(seen.rows, rows), right: onRows(seen.cols, cols) };
  if (!kind.hasColumnModels || !("x" in data)) return EVERYWHERE;
  const { v } = svd(denseMap(data.x));
  return v.cols === rows
    ? EVERYWHERE
    : { left: (vectors) => times(v, transposeTimes(v, vectors)), right: whole };
}
