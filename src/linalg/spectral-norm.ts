import { largestEigenvalue } from "./eigen.ts";
import { Lanczos } from "./lanczos.ts";
import { deflated, type LinearMap } from "./linear-map.ts";
import { type Matrix, tabulate, zeros } from "./matrix.ts";
import { projectOut, transposeTimes } from "./products.ts";
import { qr } from "./qr.ts";
import { seededRandom } from "./random.ts";

const MAX_STEPS = 400;

/** ‖A·V‖op for orthonormal V: a cheap lower bound on ‖A‖op. */
export function normOnSubspace(map: LinearMap, v: Matrix): number {
  const image = map.times(v);
  return Math.sqrt(largestEigenvalue(transposeTimes(image, image)));
}

/**
 * In the basis (V, V⊥), AᵀA = [H Eᵀ; E K]. With K ≤ κI from Lanczos, its largest eigenvalue is at most that
 * of [H Rᵀ; R κI], where E = QR. The cluster of equal values that V carries near an optimum stays in H, where
 * it is resolved exactly.
 */
function boundByBlocks(map: LinearMap, v: Matrix): number {
  const image = map.times(v);
  const inside = transposeTimes(image, image);
  const insideNorm = Math.sqrt(largestEigenvalue(inside));
  const lanczos = new Lanczos(deflated(map, zeros(map.rows, 0), v), seededRandom(0, "spectral norm"));
  let upper = Number.POSITIVE_INFINITY;
  while (lanczos.steps < MAX_STEPS && !lanczos.exhausted) {
    for (let k = 0; k < 4; k++) lanczos.step();
    const lower = lanczos.lower();
    upper = lanczos.upper();
    // Well below the inside, K hardly matters; above it, K matters as much as it sticks out.
    const slack =
      v.cols === 0 ? 0 : lower < insideNorm ? (insideNorm - lower) / 2 : (lower - insideNorm) / 10;
    if (upper - lower <= Math.max(slack, 1e-13 * lower)) break;
  }
  const { r } = qr(projectOut(v, map.transposeTimes(image)));
  const p = v.cols;
  const bound = tabulate(p + r.rows + 1, p + r.rows + 1, (i, j) => {
    const [high, low] = i > j ? [i, j] : [j, i];
    if (high < p) return inside.data[i * p + j];
    if (low >= p) return i === j ? upper ** 2 : 0;
    return high - p < r.rows ? r.data[(high - p) * p + low] : 0;
  });
  return Math.sqrt(largestEigenvalue(bound));
}

/**
 * ‖A‖op, never underestimated. Exact where the Gram matrix is affordable; otherwise an upper bound that
 * closes as the orthonormal columns of `hint` near the leading right singular vectors.
 */
export function spectralNorm(map: LinearMap, hint: Matrix = zeros(map.cols, 0)): number {
  const size = Math.min(map.rows, map.cols);
  const lanczosCost = (400 + 2 * hint.cols) * (map.cost + 8 * hint.data.length);
  if (size > 700 && 2 * size ** 3 > lanczosCost) return boundByBlocks(map, hint);
  return Math.sqrt(largestEigenvalue(map.gram(map.rows < map.cols ? "rows" : "cols")));
}
