import { scoped } from "../kernels/scope.ts";
import { largestEigenvalue } from "./eigen.ts";
import { Lanczos } from "./lanczos.ts";
import { deflated, denseMap, type LinearMap } from "./linear-map.ts";
import { asColumn, inPlace, type Matrix, tabulate, zeros } from "./matrix.ts";
import { blockTimes, blockTransposeTimes, projectOut, transposeTimes } from "./products.ts";
import { qr } from "./qr.ts";
import { seededRandom } from "./random.ts";

const MAX_STEPS = 400;

/** ‖A·V‖op for orthonormal V: a cheap lower bound on ‖A‖op. */
export function normOnSubspace(map: LinearMap, v: Matrix): number {
  return scoped(() => Math.sqrt(largestEigenvalue(denseMap(map.times(v)).gram("cols"))));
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
  if (size > 700 && 2 * size ** 3 > lanczosCost) return scoped(() => boundByBlocks(map, inPlace(hint)));
  return scoped(() => Math.sqrt(largestEigenvalue(map.gram(map.rows < map.cols ? "rows" : "cols"))));
}

/** Beyond this many multiply-adds, a bound on the norm of data is good enough once it is within a percent. */
const PATIENCE = 2e9;

/** ‖X‖op for a problem's features, never underestimated, and exact unless that would be a long wait. */
export function normOfData(x: Matrix): number {
  if ((x.data.length * Math.min(x.rows, x.cols)) / 2 <= 4 * PATIENCE) return spectralNorm(denseMap(x));
  const whole = Int32Array.of(0, x.rows);
  const lanczos = new Lanczos(
    {
      ...denseMap(x),
      gramTimes: (b) => asColumn(blockTransposeTimes(x, whole, blockTimes(x, whole, b.data)).data),
    },
    seededRandom(0, "spectral norm"),
  );
  for (;;) {
    lanczos.step();
    const slack = 2 * x.data.length * lanczos.steps > PATIENCE ? 0.01 : 1e-13;
    const upper = lanczos.upper();
    if (upper <= (1 + slack) * lanczos.lower() || lanczos.exhausted || lanczos.steps === MAX_STEPS)
      return upper;
  }
}
