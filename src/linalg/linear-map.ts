import { scoped } from "../kernels/scope.ts";
import { inPlace, type LowRank, type Matrix, scale, transpose, zeros } from "./matrix.ts";
import { projectOut, symmetricSum, times, timesTranspose, transposeTimes } from "./products.ts";
import {
  type Pattern,
  permute,
  plusLowRankGramTimes,
  type Sparse,
  sparseGram,
  sparseGramTimes,
  sparseTimes,
  sparseTimesBoth,
  sparseToDense,
  sparseTransposeTimes,
  transposePattern,
} from "./sparse.ts";

export type { LowRank };

/** A matrix known by its products, which need never be formed. */
export interface MatrixProducts {
  readonly rows: number;
  readonly cols: number;
  /** The time of a product with one column, in floating-point operations at the dense kernel's speed. */
  readonly cost: number;
  times(b: Matrix): Matrix;
  transposeTimes(b: Matrix): Matrix;
  /** Set where AᵀA·B has a quicker way than two products. `isRough` allows single precision. */
  readonly gramTimes?: (b: Matrix, isRough?: boolean) => Matrix;
}

/** AᵀA·B */
export function gramTimes(map: MatrixProducts, b: Matrix, isRough = false): Matrix {
  return map.gramTimes?.(b, isRough) ?? map.transposeTimes(map.times(b));
}

/** A dense, sparse or sparse plus low-rank matrix. */
export interface LinearMap extends MatrixProducts {
  /** Set where (A·right, Aᵀ·left) takes one pass. `isRough` allows single precision. */
  readonly timesBoth?: (factors: LowRank, isRough: boolean) => LowRank;
  /** Set for a sparse matrix. */
  readonly sparse?: Sparse;
  toDense(): Matrix;
  /** AAᵀ for "rows", AᵀA for "cols". */
  gram(side: Side): Matrix;
}

/** (A·right, Aᵀ·left), in single precision if that is allowed and quicker. */
export function timesBoth(map: LinearMap, factors: LowRank, isRough: boolean): LowRank {
  if (isRough && map.timesBoth && factors.left.cols > 0) return map.timesBoth(factors, isRough);
  return { left: map.times(factors.right), right: map.transposeTimes(factors.left) };
}

export type Side = "rows" | "cols";

/** How much slower an operation is in a sparse product than in a dense one. */
const SPARSE_PENALTY = 3;
const WIDE_SPARSE_PENALTY = 2;
const SPARSE_GRAM_PENALTY = 8;

export function denseMap(a: Matrix): LinearMap {
  return {
    rows: a.rows,
    cols: a.cols,
    cost: 2 * a.data.length,
    times: (b) => times(a, b),
    transposeTimes: (b) => transposeTimes(a, b),
    toDense: () => a,
    gram: (side) => (side === "rows" ? timesTranspose(a, a) : transposeTimes(a, a)),
  };
}

export function sparseMap(pattern: Pattern, values: Float64Array): LinearMap {
  const { rows, cols } = pattern;
  const sparse = { pattern, values };
  const toDense = () => sparseToDense(pattern, values);
  return {
    rows,
    cols,
    sparse,
    cost: 2 * SPARSE_PENALTY * values.length,
    times: (b) => sparseTimes(sparse, b),
    transposeTimes: (b) => sparseTransposeTimes(sparse, b),
    gramTimes: (b, isRough) => sparseGramTimes(sparse, b, isRough),
    timesBoth(factors, isRough) {
      const out = { left: zeros(rows, factors.left.cols), right: zeros(cols, factors.left.cols) };
      sparseTimesBoth(sparse, factors, out, isRough);
      return out;
    },
    toDense,
    gram(side) {
      const density = values.length / (rows * cols);
      if (SPARSE_GRAM_PENALTY * density ** 2 > 1) return denseMap(toDense()).gram(side);
      if (side === "cols") return sparseGram(pattern, values);
      const flipped = transposePattern(pattern);
      return sparseGram(flipped.pattern, permute(values, flipped.order));
    },
  };
}

/** base + left·rightᵀ */
export function plusLowRank(base: LinearMap, factors: LowRank): LinearMap {
  if (factors.left.cols === 0) return base;
  const { rows, cols, sparse } = base;
  const toDense = () => scoped(() => timesTranspose(factors.left, factors.right, base.toDense()));
  const cost = base.cost + 2 * (rows + cols) * factors.left.cols;
  // What is done with a high rank is done in wide products, where sparsity costs less.
  const saving = sparse ? 2 * (SPARSE_PENALTY - WIDE_SPARSE_PENALTY) * sparse.values.length : 0;
  if (cost - saving >= 2 * rows * cols) return denseMap(toDense());
  const [left, right] = [inPlace(factors.left), inPlace(factors.right)];
  const products = {
    times: (b: Matrix) => scoped(() => times(left, transposeTimes(right, b), base.times(b))),
    transposeTimes: (b: Matrix) =>
      scoped(() => times(right, transposeTimes(left, b), base.transposeTimes(b))),
  };
  return {
    ...{ rows, cols, cost, ...products },
    gramTimes: (b) =>
      sparse && b.cols === 1
        ? plusLowRankGramTimes(sparse, { left, right }, b)
        : products.transposeTimes(products.times(b)),
    toDense,
    gram(side) {
      const [near, far, map] = side === "rows" ? [left, right, base] : [right, left, transposed(base)];
      const mixed = times(near, scale(0.5, transposeTimes(far, far)), map.times(far));
      return symmetricSum(mixed, near, base.gram(side));
    },
  };
}

export function transposed(map: LinearMap): LinearMap {
  return {
    rows: map.cols,
    cols: map.rows,
    cost: map.cost,
    times: (b) => map.transposeTimes(b),
    transposeTimes: (b) => map.times(b),
    toDense: () => transpose(map.toDense()),
    gram: (side) => map.gram(side === "rows" ? "cols" : "rows"),
  };
}

/** (I − UUᵀ)·A·(I − VVᵀ) for orthonormal U and V. */
export function deflated(map: MatrixProducts, u: Matrix, v: Matrix): MatrixProducts {
  return {
    rows: map.rows,
    cols: map.cols,
    cost: map.cost + 4 * (u.data.length + v.data.length),
    times: (b) => projectOut(u, map.times(projectOut(v, b))),
    transposeTimes: (b) => projectOut(v, map.transposeTimes(projectOut(u, b))),
    gramTimes: u.cols === 0 ? (b) => projectOut(v, gramTimes(map, projectOut(v, b))) : undefined,
  };
}
