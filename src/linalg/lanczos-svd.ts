import { scoped } from "../kernels/scope.ts";
import { Basis } from "./basis.ts";
import type { Factored } from "./factored.ts";
import { LanczosMatrix } from "./lanczos.ts";
import { gramTimes, type MatrixProducts } from "./linear-map.ts";
import { asColumn, scaleColumns, sliceColumns, transpose } from "./matrix.ts";
import { times } from "./products.ts";
import { gaussianMatrix, type Random } from "./random.ts";
import { largestFirst } from "./svd.ts";
import { eigenpairsAbove } from "./tridiagonal-leading.ts";
import { largestMagnitude, scaled } from "./vector.ts";

export interface LanczosPlan {
  /** Near the span of the right vectors that are sought. */
  readonly start: Float64Array;
  /** The step of the first run at which to begin asking whether they have converged. */
  readonly firstTest: number;
  /** Of all runs together, and less than the number of columns. */
  readonly maxSteps: number;
}

export interface LanczosSvd {
  readonly leading: Factored;
  /** Of each run. */
  readonly steps: number[];
}

/** The eigenpairs above 1, if their residuals are the rounding of the largest value known. */
function convergedPairs({ diagonal, offDiagonal, steps }: LanczosMatrix, known: number) {
  const unit = Math.max(1, largestMagnitude(Float64Array.from(diagonal)));
  const [d, e] = [diagonal, offDiagonal].map((entries) => scaled(1 / unit, Float64Array.from(entries)));
  const { values, rowVectors } = eigenpairsAbove(d, e.subarray(0, -1), 1 / unit);
  const residual = e[steps - 1] * largestMagnitude(sliceColumns(rowVectors, steps - 1).data);
  if (residual > 4 * Number.EPSILON * Math.max(known / unit, values[0] ?? 0)) return undefined;
  return { values: scaled(unit, values), rowVectors };
}

/**
 * Every singular triplet above the level, or undefined if that takes too many steps. It runs Lanczos on AᵀA with
 * full reorthogonalisation, so it is as accurate as the Gram matrix.
 *
 * One run finds a repeated value only once, and nothing that its start lacks. So runs from random starts follow,
 * orthogonal to all that is found, until one rules out any more.
 */
export function lanczosSvd(
  map: MatrixProducts,
  level: number,
  random: Random,
  { start, firstTest, maxSteps }: LanczosPlan,
): LanczosSvd | undefined {
  return scoped(() => {
    const basis = new Basis(maxSteps + 1, map.cols);
    /** Over level², as are all eigenvalues here. */
    const squares: number[] = [];
    const steps: number[] = [];
    let stepsLeft = maxSteps;

    function run(from: Float64Array, isRandom: boolean): "found" | "none" | "unfinished" {
      const matrix = new LanczosMatrix(map.cols);
      let nextTest = isRandom ? 1 : firstTest;
      basis.extend(from);
      while (stepsLeft-- > 0) {
        const last = asColumn(basis.from(basis.count - 1).data);
        matrix.append(...scoped(() => basis.extend(gramTimes(map, last).data, 1 / level ** 2)));
        const verdict = isRandom ? matrix.compare(1) : "above";
        const isDue = verdict === "above" && (matrix.steps >= nextTest || matrix.exhausted);
        const pairs = isDue ? scoped(() => convergedPairs(matrix, squares[0] ?? 0)) : undefined;
        if (isDue) nextTest = matrix.steps + 2 + (matrix.steps >> 5);
        if (!pairs && verdict !== "below") continue;
        steps.push(matrix.steps);
        basis.count--;
        const first = squares.length;
        if (pairs) basis.replace(first, times(pairs.rowVectors, basis.from(first)));
        else basis.count = first;
        squares.push(...(pairs?.values ?? []));
        return pairs ? "found" : "none";
      }
      return "unfinished";
    }

    let outcome = run(start, false);
    while (outcome === "found") outcome = run(gaussianMatrix(random, map.cols, 1).data, true);
    if (outcome === "unfinished") return undefined;
    const s = Float64Array.from(squares, (square) => level * Math.sqrt(square));
    const v = transpose(basis.from(0));
    const u = map.times(
      scaleColumns(
        v,
        s.map((value) => 1 / value),
      ),
    );
    return { leading: largestFirst({ u, s, v }), steps };
  });
}
