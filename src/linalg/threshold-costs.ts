// What each route of the threshold takes, in floating-point operations at the dense kernel's speed.
import type { Factored } from "./factored.ts";
import type { LinearMap } from "./linear-map.ts";

/** The dense route holds a few square matrices of the shorter side. */
export const MAX_DENSE_SIDE = 4000;

export function denseCost({ rows, cols, cost }: LinearMap, rank: number): number {
  const side = Math.min(rows, cols);
  if (side > MAX_DENSE_SIDE) return Number.POSITIVE_INFINITY;
  // The reduction stops about thirty rows after the rank.
  const reduced = 1 - 0.75 * Math.max(0, 1 - (rank + 30) / side) ** 3;
  return reduced * (3 * side ** 3 + 600 * side ** 2) + cost * (side / 2 + rank);
}

export function sweepCost({ rows, cols, cost }: LinearMap, block: number): number {
  return 2 * cost * block + (rows + cols) * block * (30 * block + 500) + 100 * block ** 3 + 2e6;
}

/** About how many sweeps tell the last value of X from the ones just below the level. */
export function sweepsToSeparate({ s }: Factored, level: number): number {
  const ratio = 1 + s[s.length - 1] / level;
  return ratio > 1 ? Math.min(16, 1 + 12 / Math.sqrt(ratio ** 2 - 1)) : 0;
}

/** A product with one column runs at under half the speed of one with a block. */
export function lanczosCost({ cols, cost }: LinearMap, rank: number, steps: number): number {
  return steps * (5 * cost + 4 * cols * (rank + steps / 2) + 2e5) + rank * (cost + 2000 * steps);
}
