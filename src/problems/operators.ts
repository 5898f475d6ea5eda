import { denseMap, type LinearMap, type LowRank, sparseMap } from "../linalg/linear-map.ts";
import { type Matrix, transpose } from "../linalg/matrix.ts";
import {
  blockTimes,
  blockTransposeTimes,
  times,
  timesTranspose,
  transposeTimes,
} from "../linalg/products.ts";
import { sampledProduct } from "../linalg/sparse.ts";
import { spectralNorm } from "../linalg/spectral-norm.ts";
import type {
  ClassificationData,
  CompletionData,
  Dataset,
  MultitaskData,
  RegressionData,
} from "./dataset.ts";

/** The linear map A from the unknown to one number for each observation. */
export interface Operator {
  apply(x: LowRank): Float64Array;
  /** A*(z): sparse for a completion. It may keep z, which must not change afterwards. */
  adjoint(z: Float64Array): LinearMap;
  /** ‖A‖ */
  norm(): number;
}

function completion({ pattern }: CompletionData): Operator {
  return {
    apply: ({ left, right }) => sampledProduct(pattern, left, right),
    adjoint: (z) => sparseMap(pattern, z),
    norm: () => 1,
  };
}

/** The samples of one task: a view of x. */
export function taskFeatures({ x, starts }: MultitaskData, task: number): Matrix {
  const [first, end] = [starts[task], starts[task + 1]];
  return { rows: end - first, cols: x.cols, data: x.data.subarray(first * x.cols, end * x.cols) };
}

function multitask(data: MultitaskData): Operator {
  const { x, starts } = data;
  return {
    apply: ({ left, right }) => blockTimes(x, starts, timesTranspose(right, left).data),
    adjoint: (z) => denseMap(transpose(blockTransposeTimes(x, starts, z))),
    norm() {
      let largest = 0;
      for (let t = 0; t < data.cols; t++)
        largest = Math.max(largest, spectralNorm(denseMap(taskFeatures(data, t))));
      return largest;
    },
  };
}

function classification({ x, rows, cols }: ClassificationData): Operator {
  const oneBlock = Int32Array.of(0, x.rows);
  return {
    apply: ({ left, right }) => blockTimes(x, oneBlock, timesTranspose(left, right).data),
    adjoint: (z) => denseMap({ rows, cols, data: blockTransposeTimes(x, oneBlock, z).data }),
    norm: () => spectralNorm(denseMap(x)),
  };
}

/** xᵀ·Z, formed only once its products with thin matrices have cost as much as forming it. */
function lazyProduct(x: Matrix, z: Matrix): LinearMap {
  let formed: LinearMap | undefined;
  let columnsLeft = (x.cols * z.cols) / (x.cols + z.cols);
  const form = () => {
    formed ??= denseMap(transposeTimes(x, z));
    return formed;
  };
  const staysLazy = (b: Matrix) => {
    // Passing over x and Z costs about as much as eight columns do.
    columnsLeft -= b.cols + 8;
    return !formed && columnsLeft > 0;
  };
  return {
    rows: x.cols,
    cols: z.cols,
    cost: 2 * x.cols * z.cols,
    times: (b) => (staysLazy(b) ? transposeTimes(x, times(z, b)) : form().times(b)),
    transposeTimes: (b) => (staysLazy(b) ? transposeTimes(z, times(x, b)) : form().transposeTimes(b)),
    toDense: () => form().toDense(),
    gram: (side) => form().gram(side),
  };
}

function regression({ x, rows, cols }: RegressionData): Operator {
  return {
    apply({ left, right }) {
      const isThin = left.cols * (rows + cols) < rows * cols;
      return (isThin ? timesTranspose(times(x, left), right) : times(x, timesTranspose(left, right))).data;
    },
    adjoint: (z) => lazyProduct(x, { rows: x.rows, cols, data: z }),
    norm: () => spectralNorm(denseMap(x)),
  };
}

export function operatorOf(data: Dataset): Operator {
  switch (data.kind) {
    case "completion":
      return completion(data);
    case "multitask":
      return multitask(data);
    case "classification":
      return classification(data);
    case "regression":
      return regression(data);
  }
}
