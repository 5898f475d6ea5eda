// What the methods on X = UVᵀ share. They minimise f(UVᵀ) + λ(‖U‖² + ‖V‖²)/2, and are scored by F(UVᵀ).
import * as z from "zod";
import { type Factored, truncate } from "../../linalg/factored.ts";
import { joinColumns, type LowRank, scale, scaleColumns, zeros } from "../../linalg/matrix.ts";
import { gaussianMatrix, seededRandom } from "../../linalg/random.ts";
import { MAX_FACTOR_ENTRIES } from "../../linalg/rank-limit.ts";
import { uncounted } from "../../linalg/work.ts";
import type { Problem } from "../../problems/problem.ts";
import type { Iterate, Task } from "../method.ts";
import { compressAboveRounding } from "./rounding.ts";

export const widthOption = z.int().min(1).default(10).meta({
  title: "Width",
  description:
    "The columns of U and V, and so the highest rank. Below the optimum's rank, the gap cannot close.",
});

/** No matrix has a rank above its shorter side. */
export const widthFor = ({ rows, cols }: Problem, width: number) => Math.min(width, rows, cols);

export function declinesWidth(problem: Problem, { width }: { width: number }): string | undefined {
  const { rows, cols } = problem;
  return (rows + cols) * widthFor(problem, width) > MAX_FACTOR_ENTRIES
    ? `factors of width ${width} for a ${rows} × ${cols} matrix are too large to hold`
    : undefined;
}

/** Entries of this size make UVᵀ about a tenth as large as a first gradient step from 0. */
const usualSize = ({ lambdaMax, lipschitz, rows, cols }: Problem) =>
  0.3 * Math.sqrt(lambdaMax / lipschitz / Math.sqrt(rows * cols));

/** Random, since U = V = 0 is a saddle. A warm start keeps its product, and is widened by random columns of V. */
export function startFactors({ problem, start }: Task, width: number, seed = 1, size = usualSize(problem)) {
  const random = seededRandom(seed, "factors");
  const draw = (rows: number, cols: number) => scale(size, gaussianMatrix(random, rows, cols));
  if (!start) return { left: draw(problem.rows, width), right: draw(problem.cols, width) };
  const { u, s, v } = truncate(start, width);
  const [roots, spare] = [s.map(Math.sqrt), width - s.length];
  return {
    left: joinColumns(scaleColumns(u, roots), zeros(problem.rows, spare)),
    right: joinColumns(scaleColumns(v, roots), draw(problem.cols, spare)),
  };
}

/** These methods take no SVD. That of the product is computed when the driver reads it, off the clock. */
export function iterateOf(factors: LowRank, predictions: Float64Array, step?: number): Iterate {
  let known: Factored | undefined;
  return {
    get x() {
      known ??= uncounted(() => compressAboveRounding(factors));
      return known;
    },
    predictions,
    step,
  };
}
