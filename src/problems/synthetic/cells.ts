// Which cells of a completion are seen. A cell is numbered row · cols + column.
import { expm1 } from "../../linalg/portable.ts";
import { type Random, seededRandom, shuffledIndices } from "../../linalg/random.ts";
import type { Pattern } from "../../linalg/sparse.ts";
import type { Synthetic } from "./schema.ts";

/** Up to this many cells a full shuffle is cheap, and a larger θ then only adds cells. */
const SHUFFLED_CELLS = 6e6;

/** `count` distinct cells outside the sorted `taken`, sorted. */
function drawDistinct(draw: () => number, count: number, taken: Float64Array): Float64Array {
  const cells = new Float64Array(count);
  for (let kept = 0; kept < count; ) {
    const fresh = new Float64Array(count - kept).map(draw).sort();
    let [inTaken, inKept, added] = [0, 0, 0];
    for (let k = 0; k < fresh.length; k++) {
      const cell = fresh[k];
      while (inTaken < taken.length && taken[inTaken] < cell) inTaken++;
      while (inKept < kept && cells[inKept] < cell) inKept++;
      const isKnown =
        (inTaken < taken.length && taken[inTaken] === cell) || (inKept < kept && cells[inKept] === cell);
      if (!isKnown && (added === 0 || fresh[added - 1] !== cell)) fresh[added++] = cell;
    }
    for (let old = kept - 1, next = added - 1; next >= 0; ) {
      cells[old + next + 1] = old >= 0 && cells[old] > fresh[next] ? cells[old--] : fresh[next--];
    }
    kept += added;
  }
  return cells;
}

/** A few rows and columns get most of the ratings: a power of a uniform number crowds towards 0. */
function cellDrawer({ rows, cols, design }: Synthetic, random: Random): () => number {
  if (design !== "ratings") return () => random.integer(rows * cols);
  const skewed = (size: number, crowding: number) =>
    Math.floor((size * expm1(crowding * random.uniform())) / expm1(crowding));
  return () => skewed(rows, 3) * cols + skewed(cols, 5);
}

function patternOf({ rows, cols }: Synthetic, cells: Float64Array | Int32Array): Pattern {
  const starts = new Int32Array(rows + 1);
  const columns = new Int32Array(cells.length);
  for (let e = 0; e < cells.length; e++) {
    const row = Math.floor(cells[e] / cols);
    starts[row + 1]++;
    columns[e] = cells[e] - row * cols;
  }
  for (let i = 0; i < rows; i++) starts[i + 1] += starts[i];
  return { rows, cols, starts, columns };
}

/** Disjoint training and test patterns. */
export function drawPatterns(spec: Synthetic, train: number, test: number): [Pattern, Pattern] {
  const cells = spec.rows * spec.cols;
  const random = seededRandom(spec.seed, "cells");
  if (spec.design !== "ratings" && cells <= Math.max(SHUFFLED_CELLS, 2 * (train + test))) {
    const order = shuffledIndices(random, cells, train + test);
    return [
      patternOf(spec, order.subarray(0, train).sort()),
      patternOf(spec, order.subarray(train, train + test).sort()),
    ];
  }
  const draw = cellDrawer(spec, random);
  const seen = drawDistinct(draw, train, new Float64Array(0));
  return [patternOf(spec, seen), patternOf(spec, drawDistinct(draw, test, seen))];
}
