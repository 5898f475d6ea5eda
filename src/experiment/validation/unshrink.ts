// Undoing the shrinkage. At the optimum each row of X is a ridge regression on V, with the penalty λ/sₖ on
// component k: the best guess if the rows had the covariance V(S + λ)Vᵀ, and λ across V. But the filled table has
// the singular values s + λ, and its covariance goes with their squares. So V and the rank are kept, and each
// row is fitted again under that covariance, V(S + λ)²Vᵀ and λ² across V.
import type { Factored } from "../../linalg/factored.ts";
import { scaleColumns } from "../../linalg/matrix.ts";
import { ridgeRows } from "../../linalg/sparse.ts";
import type { CompletionData } from "../../problems/dataset.ts";

/** Below this, rounding would decide the directions that a row's values leave open. */
const LEAST_PENALTY = 1e-13;

/** For each column of V, one over the root of the ridge penalty on a row's weight. */
export function spreadsOf(s: Float64Array, lambda: number, isUnshrunk: boolean): Float64Array {
  const penalty = (value: number) =>
    isUnshrunk ? Math.max(LEAST_PENALTY, lambda ** 2 / (value * (value + 2 * lambda))) : lambda / value;
  return s.map((value) => 1 / Math.sqrt(penalty(value)));
}

/** `data` is what x was fitted to. The u of the result is no longer orthonormal. */
export function unshrunk({ pattern, y }: CompletionData, { s, v }: Factored, lambda: number): Factored {
  const spreads = spreadsOf(s, lambda, true);
  const weights = ridgeRows({ pattern, values: y }, scaleColumns(v, spreads));
  const u = scaleColumns(
    weights,
    spreads.map((spread, k) => spread / s[k]),
  );
  return { u, s, v };
}
