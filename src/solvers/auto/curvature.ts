import { columnDots, type Matrix } from "../../linalg/matrix.ts";
import { transposeTimes } from "../../linalg/products.ts";
import { entrywise } from "../../linalg/vector.ts";
import type { Curvature } from "../../problems/kinds/curvature.ts";
import type { Problem } from "../../problems/problem.ts";

/** The Huber loss is flat at outliers, so it is given the curvature of the parabola that lies above it. */
export function curvatureAt(problem: Problem, predictions: Float64Array): Curvature {
  const { kind, loss, data, scale } = problem;
  return kind.curvature(
    data,
    loss.upperCurvatures?.(problem.fitted(predictions), data.y, scale) ?? problem.curvatures(predictions),
  );
}

export function squares(a: Matrix): Matrix {
  return { rows: a.rows, cols: a.cols, data: entrywise(a.data, a.data) };
}

const leftSums = ({ entries, basis }: Curvature, u: Matrix) =>
  entries.transposeTimes(squares(basis ? transposeTimes(basis, u) : u));

/** The curvature along uₖvₖᵀ, for each column k. */
export function componentCurvatures(curvature: Curvature, u: Matrix, v: Matrix): Float64Array {
  return columnDots(leftSums(curvature, u), squares(v));
}

/** The curvature along uᵢvⱼᵀ, for each i and j. */
export function pairCurvatures(curvature: Curvature, u: Matrix, v: Matrix): Matrix {
  return transposeTimes(leftSums(curvature, u), squares(v));
}
