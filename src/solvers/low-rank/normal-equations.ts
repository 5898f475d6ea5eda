import type { LinearMap } from "../../linalg/linear-map.ts";
import { type Matrix, tabulate, zeros } from "../../linalg/matrix.ts";
import { times, transposeTimes } from "../../linalg/products.ts";

/** Past these, conjugate gradients on the operator take less time or far less memory. */
const MAX_RANK = 24;
const MAX_NUMBERS = 1e7;

const pairCount = (size: number) => (size * (size + 1)) / 2;
const pairIndex = (k: number, l: number) => pairCount(Math.max(k, l)) + Math.min(k, l);

/** For each row, the products of every two of its entries. */
function pairProducts({ rows, cols, data }: Matrix): Matrix {
  const result = zeros(rows, pairCount(cols));
  for (let first = 0, at = 0; first < data.length; first += cols) {
    for (let k = 0; k < cols; k++)
      for (let l = 0; l <= k; l++) result.data[at++] = data[first + k] * data[first + l];
  }
  return result;
}

export function isWorthForming(u: Matrix, v: Matrix): boolean {
  const rank = Math.max(u.cols, v.cols);
  return rank <= MAX_RANK && (u.rows + v.rows) * pairCount(rank) <= MAX_NUMBERS;
}

/**
 * The Hessian of B ↦ ½ Σ wᵢⱼ (U·B·Vᵀ)ᵢⱼ². Summing each row's entries first costs |E|r² + m·r⁴, where summing
 * entry by entry costs |E|r⁴.
 */
export function completionHessian(weights: LinearMap, u: Matrix, v: Matrix): (b: Matrix) => Matrix {
  const sums = transposeTimes(pairProducts(u), weights.times(pairProducts(v)));
  const size = u.cols * v.cols;
  const hessian = tabulate(size, size, (a, b) => {
    const left = pairIndex(Math.floor(a / v.cols), Math.floor(b / v.cols));
    return sums.data[left * sums.cols + pairIndex(a % v.cols, b % v.cols)];
  });
  return (b) => ({ ...b, data: times(hessian, { rows: size, cols: 1, data: b.data }).data });
}
