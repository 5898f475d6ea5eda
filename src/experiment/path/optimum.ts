// The facts of a path are those of the optimum, whichever solver traced it and however roughly.
import { scoped } from "../../kernels/scope.ts";
import type { Factored } from "../../linalg/factored.ts";
import { deflated, denseMap } from "../../linalg/linear-map.ts";
import { transpose } from "../../linalg/matrix.ts";
import { partialSvd } from "../../linalg/partial-svd.ts";
import { projectOut } from "../../linalg/products.ts";
import { seededRandom } from "../../linalg/random.ts";
import { svd } from "../../linalg/svd.ts";
import type { Problem } from "../../problems/problem.ts";
import { Run } from "../run.ts";
import type { Stop } from "../stopping.ts";

/** Long work as a generator: it yields between its steps, so that its caller can listen for a cancel. */
export type Pausing<Result> = Generator<undefined, Result, void>;

/** Tight enough to tell the rank within a millionth of a knot. */
export const EXACT_STOP: Stop = { relativeGap: 1e-11, maxIterations: 500 };

export function* optimumAt(
  problem: Problem,
  lambda: number,
  start: Factored,
  stop = EXACT_STOP,
): Pausing<Run> {
  const isUsable = start.s.every(Number.isFinite);
  const run = new Run({ problem }, { method: "auto" }, { lambda, stop, start: isUsable ? start : undefined });
  while (run.step()) yield;
  return run;
}

/** Up to this many multiply-adds, the gradient is formed and decomposed whole. */
const MOST_DENSE_WORK = 2e7;

/**
 * The leading singular values of ∇f outside the factors of X. At an optimum the other `rank` of them equal λ,
 * and these lie below it.
 */
export function outsideSpectrum(problem: Problem, x: Factored, count: number): Float64Array {
  const { rows, cols } = problem;
  const wanted = Math.min(count, Math.min(rows, cols) - x.s.length);
  if (wanted <= 0) return new Float64Array(0);
  return scoped(() => {
    const gradient = problem.gradient(problem.at(x).predictions);
    if (rows * cols * Math.min(rows, cols) > MOST_DENSE_WORK) {
      const random = seededRandom(0, "gradient spectrum");
      return partialSvd(deflated(gradient, x.u, x.v), wanted, random, { tolerance: 5e-3, maxSweeps: 20 }).s;
    }
    const outside = projectOut(x.v, transpose(projectOut(x.u, gradient.toDense())));
    return svd(denseMap(outside), { spread: 1e4 }).s.slice(0, wanted);
  });
}
