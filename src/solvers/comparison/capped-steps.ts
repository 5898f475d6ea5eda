import { type Factored, shrink, truncate } from "../../linalg/factored.ts";
import { type LinearMap, plusLowRank } from "../../linalg/linear-map.ts";
import { joinColumns, type Matrix, zeros } from "../../linalg/matrix.ts";
import { BlockKrylov } from "../../linalg/partial-svd.ts";
import { gaussianMatrix, seededRandom } from "../../linalg/random.ts";
import { svd } from "../../linalg/svd.ts";
import { countAbove } from "../../linalg/vector.ts";
import { decomposing } from "../../linalg/work.ts";
import type { Problem } from "../../problems/problem.ts";
import type { ProximalIterate, SearchPoint } from "../proximal/step.ts";

/** Up to this side, or to four times the count, a whole SVD is cheaper than a partial one. */
const DENSE_SIDE = 160;
const MAX_SWEEPS = 4;

/** Proximal gradient steps that compute only so many singular values, as codes built on PROPACK do. */
export class CappedSteps {
  private readonly problem: Problem;
  private readonly random = seededRandom(0, "capped steps");
  private start: Matrix;

  constructor(problem: Problem) {
    this.problem = problem;
    this.start = zeros(problem.cols, 0);
  }

  /** The `count` leading terms of S_{λ·step}(Z − step · ∇f(Z)). */
  take(from: SearchPoint, lambda: number, step: number, count: number): ProximalIterate {
    const matrix = plusLowRank(this.problem.gradient(from.predictions, -step), from.matrix);
    const level = lambda * step;
    const x = shrink(
      truncate(
        decomposing(() => this.leading(matrix, level, count)),
        count,
      ),
      level,
    );
    return { ...this.problem.at(x), step, thresholded: { matrix, level } };
  }

  private leading(matrix: LinearMap, level: number, count: number): Factored {
    if (Math.min(matrix.rows, matrix.cols) <= Math.max(DENSE_SIDE, 4 * count))
      return svd(matrix, { above: level, spread: 1000 });
    const filling = gaussianMatrix(this.random, matrix.cols, Math.max(0, count - this.start.cols));
    const krylov = new BlockKrylov(matrix, joinColumns(this.start, filling));
    // The first sweep is always made, so a fixed point of these steps has exact triplets.
    const rounding = 1e-15 * (krylov.ritz.s[0] ?? 0);
    krylov.refine(count, count, rounding);
    for (let sweep = 1; sweep < MAX_SWEEPS * (this.start.cols > 0 ? 1 : 4); sweep++) {
      const wanted = Math.max(1, Math.min(count, countAbove(krylov.ritz.s, level)));
      const smallest = krylov.ritz.s[wanted - 1] ?? 0;
      if (krylov.refine(wanted, count, Math.max(10 * rounding, Math.min(level, smallest) / 10))) break;
    }
    this.start = truncate(krylov.ritz, count).v;
    return krylov.ritz;
  }
}
