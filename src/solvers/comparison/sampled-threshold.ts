import { type Factored, truncate } from "../../linalg/factored.ts";
import { denseMap, type LinearMap } from "../../linalg/linear-map.ts";
import { scaleColumns, zeros } from "../../linalg/matrix.ts";
import { times } from "../../linalg/products.ts";
import type { Random } from "../../linalg/random.ts";
import { svd } from "../../linalg/svd.ts";

const SPREAD = 1000;

export interface Sampling {
  /** How many columns to draw, with replacement. */
  readonly columns: number;
  /** The most singular values to keep. */
  readonly count: number;
  readonly random: Random;
}

/** S_level(Y) from a sample of Y's columns, and the shrunken singular values as the sample estimates them. */
export function sampledThreshold(
  y: LinearMap,
  level: number,
  { columns, count, random }: Sampling,
): { x: Factored; estimates: Float64Array } {
  const picks = zeros(y.cols, columns);
  for (let k = 0; k < columns; k++)
    picks.data[random.integer(y.cols) * columns + k] = Math.sqrt(y.cols / columns);
  const { u, s } = truncate(svd(denseMap(y.times(picks)), { above: level, spread: SPREAD }), count);
  const kept = s.map((value) => 1 - level / value);
  // X = U·Rᵀ with U orthonormal, so the SVD of R gives X's.
  const right = svd(denseMap(scaleColumns(y.transposeTimes(u), kept)), { spread: SPREAD });
  return { x: { u: times(u, right.v), s: right.s, v: right.u }, estimates: s.map((value) => value - level) };
}
