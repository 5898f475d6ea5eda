import { frobenius, type Matrix, scale } from "../../linalg/matrix.ts";
import { permute, ridgeRows, transposePattern } from "../../linalg/sparse.ts";
import { combine, scaled } from "../../linalg/vector.ts";
import { work } from "../../linalg/work.ts";
import { type CompletionData, hasEntries } from "../../problems/dataset.ts";
import type { Problem } from "../../problems/problem.ts";
import { ridgeNewton } from "../classroom/ridge-newton.ts";
import { defineMethod } from "../method.ts";
import { declinesWidth, iterateOf, startFactors, widthFor, widthOption } from "./factors.ts";

/** The best factor on each side, given the other one, and its own last value as a guess. */
type BestFactors = Record<"left" | "right", (other: Matrix, guess: Matrix) => Matrix>;

/** Under the squared loss, each row of a completion's factor is a small ridge regression. */
function byRows(data: CompletionData, weight: number): BestFactors {
  const root = Math.sqrt(weight);
  const values = data.offset ? combine(root, data.y, -root, data.offset) : scaled(root, data.y);
  const flipped = transposePattern(data.pattern);
  const fitRows = (sparse: Parameters<typeof ridgeRows>[0]) => (other: Matrix) => {
    work.passes++;
    return ridgeRows(sparse, scale(root, other));
  };
  return {
    left: fitRows({ pattern: data.pattern, values }),
    right: fitRows({ pattern: flipped.pattern, values: permute(values, flipped.order) }),
  };
}

/** With one factor held, the predictions are linear in the other, whatever the kind and the loss. */
function byNewton(problem: Problem, lambda: number): BestFactors {
  const { operator } = problem;
  const fitSide = (isLeft: boolean) => (other: Matrix, guess: Matrix) => {
    const predict = (data: Float64Array) => {
      const own = { ...guess, data };
      return operator.apply(isLeft ? { left: own, right: other } : { left: other, right: own });
    };
    const pullBack = (slopes: Float64Array) =>
      operator.adjoint(slopes)[isLeft ? "times" : "transposeTimes"](other).data;
    const first = { entries: guess.data, predictions: predict(guess.data) };
    const rounding = 1e-15 * problem.lambdaMax * frobenius(other);
    const { entries } = ridgeNewton(problem, { predict, pullBack }, lambda, first, {
      tolerance: 1e-12,
      rounding,
    });
    return { ...guess, data: entries };
  };
  return { left: fitSide(true), right: fitSide(false) };
}

export const als = defineMethod({
  name: "als",
  label: "ALS",
  fullName: "alternating least squares",
  summary: "Writes X = UVᵀ, and solves exactly for one factor and then for the other, with no SVD.",
  style: { colour: "green", dash: "longdash" },
  options: { width: widthOption },
  declines: declinesWidth,
  writtenAs: (problem, { width }) => ({ form: "als", constants: { width: widthFor(problem, width) } }),
  *iterate(task, { width }) {
    const { problem, lambda } = task;
    const { data, loss, operator } = problem;
    const best =
      hasEntries(data) && loss.isQuadratic && lambda > 0
        ? byRows(data, problem.scale / lambda)
        : byNewton(problem, lambda);
    let { left, right } = startFactors(task, widthFor(problem, width));
    for (;;) {
      yield iterateOf({ left, right }, operator.apply({ left, right }));
      left = best.left(right, left);
      right = best.right(left, right);
    }
  },
});
