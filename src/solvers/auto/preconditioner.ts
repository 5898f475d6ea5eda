import { symmetricEigen } from "../../linalg/eigen.ts";
import { type Matrix, scaleColumns, tabulate, transpose } from "../../linalg/matrix.ts";
import { times, timesTranspose, transposeTimes } from "../../linalg/products.ts";
import { entrywise } from "../../linalg/vector.ts";
import type { Arena } from "./arena.ts";
import { type Curvature, squares } from "./curvature.ts";

/** Correlated features couple the columns of L. This rotation of them is uncoupled. */
function uncoupling({ entries }: Curvature, rotatedLeft: Matrix): Matrix {
  const spread = entries.times(tabulate(entries.cols, 1, () => 1)).data.map(Math.sqrt);
  const whitened = scaleColumns(transpose(rotatedLeft), spread);
  return symmetricEigen(timesTranspose(whitened, whitened)).vectors;
}

/**
 * Returns what sets the arena's scaled gradient to M⁻¹·gradient. M is the diagonal, in the curvature's basis,
 * of the Hessian of f(LRᵀ) + λ(‖L‖² + ‖R‖²)/2 at the present factors.
 */
export function preconditioner(curvature: Curvature, arena: Arena, lambda: number): () => void {
  const { entries, basis } = curvature;
  const { kernels, factors, scales, gradient, scaledGradient } = arena;
  const setScales = (left: Matrix) => {
    scales.left.data.set(entries.times(squares(factors.right)).data);
    scales.right.data.set(entries.transposeTimes(squares(left)).data);
    kernels.invertShifted(scales.all.byteOffset, lambda, scales.all.length);
  };
  if (!basis) {
    setScales(factors.left);
    return () =>
      kernels.multiply(
        gradient.all.byteOffset,
        scales.all.byteOffset,
        scales.all.length,
        scaledGradient.all.byteOffset,
      );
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
