import { scoped } from "../../kernels/scope.ts";
import { symmetricEigen } from "../../linalg/eigen.ts";
import { timesBoth } from "../../linalg/linear-map.ts";
import { type Matrix, scaleColumns, tabulate, transpose } from "../../linalg/matrix.ts";
import { times, timesTranspose, transposeTimes } from "../../linalg/products.ts";
import { entrywise, reciprocals } from "../../linalg/vector.ts";
import type { Curvature } from "../../problems/kinds/curvature.ts";
import { squares } from "./curvature.ts";
import type { FactorSpace } from "./factor-space.ts";

/** Correlated features couple the columns of L. This rotation of them is uncoupled. */
function uncoupling({ entries }: Curvature, rotatedLeft: Matrix): Matrix {
  const spread = entries.times(tabulate(entries.cols, 1, () => 1)).data.map(Math.sqrt);
  const whitened = scaleColumns(transpose(rotatedLeft), spread);
  return symmetricEigen(timesTranspose(whitened, whitened)).vectors;
}

/**
 * Returns what sets the space's scaled gradient to M⁻¹·gradient. M is the diagonal, in the curvature's basis,
 * of the Hessian of f(LRᵀ) + λ(‖L‖² + ‖R‖²)/2 at the present factors.
 */
export function preconditioner(
  curvature: Curvature,
  space: FactorSpace,
  lambda: number,
  isRough: boolean,
): () => void {
  const { entries, basis } = curvature;
  const { factors, scales, gradient, scaledGradient } = space;
  const setScales = (left: Matrix) =>
    scoped(() => {
      const sums = timesBoth(entries, { left: squares(left), right: squares(factors.right) }, isRough);
      reciprocals(sums.left.data, lambda, scales.left.data);
      reciprocals(sums.right.data, lambda, scales.right.data);
    });
  if (!basis) {
    setScales(factors.left);
    return () => void entrywise(gradient.all, scales.all, scaledGradient.all);
  }
  const rotatedLeft = transposeTimes(basis, factors.left);
  const mixing = uncoupling(curvature, rotatedLeft);
  setScales(times(rotatedLeft, mixing));
  const weighed = (a: Matrix, weights: Matrix) => ({ ...a, data: entrywise(a.data, weights.data) });
  return () => {
    scaledGradient.left.data.set(
      times(basis, weighed(transposeTimes(basis, gradient.left), scales.left)).data,
    );
    scaledGradient.right.data.set(
      timesTranspose(weighed(times(gradient.right, mixing), scales.right), mixing).data,
    );
  };
}
