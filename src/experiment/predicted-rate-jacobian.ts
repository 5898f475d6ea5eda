// The Jacobian of a proximal gradient step at the optimum: J = DS ∘ (I − t∇²f), with DS the threshold's derivative.

import { type Factored, zeroFactored } from "../linalg/factored.ts";
import { denseMap, plusLowRank } from "../linalg/linear-map.ts";
import {
  add,
  frobenius,
  joinColumns,
  type Matrix,
  scale,
  scaleColumns,
  tabulate,
  transpose,
} from "../linalg/matrix.ts";
import { projectOut, times, transposeTimes } from "../linalg/products.ts";
import { svd } from "../linalg/svd.ts";
import { entrywise } from "../linalg/vector.ts";
import type { Problem } from "../problems/problem.ts";
import { EVERYWHERE, type Reach, reachOf } from "./predicted-rate-reach.ts";

/** What the Jacobian needs of an optimum, whatever the step. */
export interface Optimum {
  readonly problem: Problem;
  readonly lambda: number;
  readonly x: Factored;
  readonly predictions: Float64Array;
  /** The SVD of −∇f outside the subspaces of X. With X, it gives the SVD of X − t∇f for every t. */
  readonly outside: Factored;
  /** How far −∇f is from λUVᵀ on those subspaces, as a share of λ: 0 at the exact optimum. */
  readonly inaccuracy: number;
  readonly reach: Reach;
}

export function examineOptimum(problem: Problem, lambda: number, x: Factored): Optimum {
  const { rows, cols } = problem;
  const { predictions } = problem.at(x);
  const descent = problem.gradient(predictions, -1);
  const misses = [add(descent.times(x.v), x.u, -lambda), add(descent.transposeTimes(x.u), x.v, -lambda)];
  const outside =
    x.s.length === Math.min(rows, cols)
      ? zeroFactored(rows, cols)
      : svd(denseMap(projectOut(x.u, transpose(projectOut(x.v, transpose(descent.toDense()))))), {
          above: 1e-5 * lambda,
          spread: 1e5,
        });
  return {
    problem,
    lambda,
    x,
    predictions,
    outside,
    inaccuracy: Math.max(...misses.map(frobenius)) / lambda,
    reach: reachOf(problem),
  };
}

/** The direction left·Vᵀ + U·rightᵀ, with right orthogonal to V. DS vanishes on every other. */
interface Direction {
  readonly left: Matrix;
  readonly right: Matrix;
}

const weigh = (weights: Matrix, a: Matrix): Matrix => ({ ...a, data: entrywise(weights.data, a.data) });

/**
 * The square root of DS. In the singular vectors of X − t∇f, DS scales the symmetric part of each pair of
 * entries (i, j) and (j, i) by (gᵢ − gⱼ)/(σᵢ − σⱼ), and the skew part by (gᵢ + gⱼ)/(σᵢ + σⱼ).
 */
function rootOfThresholdDerivative({ x, outside, lambda }: Optimum, step: number) {
  const { u, s, v } = x;
  const rank = s.length;
  const root = (size: number, pull: number) => Math.sqrt(size / (size + step * pull));
  const plain = s.map((size) => root(size, lambda));
  const beyondPlain = (sign: number) =>
    tabulate(outside.s.length, rank, (j, i) => (root(s[i], lambda + sign * outside.s[j]) - plain[i]) / 2);
  const [symmetric, skew] = [beyondPlain(-1), beyondPlain(1)];
  const skewLoss = tabulate(rank, rank, (i, j) => (root(s[i] + s[j], 2 * lambda) - 1) / 2);
  return (direction: Direction): Direction => {
    const core = transposeTimes(u, direction.left);
    const [left, right] = [projectOut(u, direction.left), projectOut(v, direction.right)];
    const newCore = add(core, weigh(skewLoss, add(core, transpose(core), -1)));
    const plainly = { left: times(u, newCore, scaleColumns(left, plain)), right: scaleColumns(right, plain) };
    if (outside.s.length === 0) return plainly;
    const [below, beside] = [transposeTimes(outside.u, left), transposeTimes(outside.v, right)];
    const [even, odd] = [weigh(symmetric, add(below, beside)), weigh(skew, add(below, beside, -1))];
    return {
      left: times(outside.u, add(even, odd), plainly.left),
      right: times(outside.v, add(even, odd, -1), plainly.right),
    };
  };
}

/**
 * DS^½ (I − t∇²f) DS^½, on vectors of (rows + cols) · rank numbers. It has the eigenvalues of J, apart from
 * zeros, and is symmetric for any step. `fromZero` leaves out what a run from X = 0 never enters: the
 * directions beyond its reach and, where f is blind to X − Xᵀ, the directions H = −Hᵀ.
 */
export function symmetricJacobian(optimum: Optimum, step: number, fromZero: boolean) {
  const { problem, x, predictions } = optimum;
  const { rows, cols, operator } = problem;
  const rank = x.s.length;
  const staysSymmetric = fromZero && problem.kind.isBlindToSkew?.(problem.data);
  const reach = fromZero ? optimum.reach : EVERYWHERE;
  const root = rootOfThresholdDerivative(optimum, step);
  const weights = problem.curvatures(predictions).map((curvature) => -step * curvature);
  return (vector: Float64Array): Float64Array => {
    const direction = root({
      left: { rows, cols: rank, data: vector.subarray(0, rows * rank) },
      right: { rows: cols, cols: rank, data: vector.subarray(rows * rank) },
    });
    const [left, right] = [joinColumns(direction.left, x.u), joinColumns(x.v, direction.right)];
    const moved = plusLowRank(
      operator.adjoint(entrywise(weights, operator.apply({ left, right }))),
      staysSymmetric
        ? { left: scale(0.5, joinColumns(left, right)), right: joinColumns(right, left) }
        : { left, right },
    );
    const image = root({ left: moved.times(x.v), right: moved.transposeTimes(x.u) });
    const result = new Float64Array(vector.length);
    result.set(reach.left(image.left).data);
    result.set(reach.right(image.right).data, rows * rank);
    return result;
  };
}
