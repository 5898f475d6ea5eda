import { compress } from "../../linalg/compress.ts";
import { type Factored, truncate } from "../../linalg/factored.ts";
import { denseMap, type LinearMap } from "../../linalg/linear-map.ts";
import { scaleColumns, zeros } from "../../linalg/matrix.ts";
import type { Random } from "../../linalg/random.ts";
import { svd } from "../../linalg/svd.ts";
import { countAbove } from "../../linalg/vector.ts";

/** Shrunken singular values below this share of the largest are dropped. */
const HARD_THRESHOLD = 1e-2;

/** S_level(Y), with the left singular vectors and the values estimated from a random sample of Y's columns. */
export function sampledThreshold(y: LinearMap, level: number, columns: number, random: Random): Factored {
  const picks = zeros(y.cols, columns);
  for (let k = 0; k < columns; k++)
    picks.data[random.integer(y.cols) * columns + k] = Math.sqrt(y.cols / columns);
  const sample = svd(denseMap(y.times(picks)), { above: level, spread: 1000 });
  const cut = level + HARD_THRESHOLD * ((sample.s[0] ?? level) - level);
  const { u, s } = truncate(sample, countAbove(sample.s, cut));
  const kept = s.map((value) => 1 - level / value);
  return compress({ left: u, right: scaleColumns(y.transposeTimes(u), kept) });
}
