import { factorCore } from "../../linalg/compress.ts";
import { type Factored, truncate } from "../../linalg/factored.ts";
import { leadingPair, type SingularPair } from "../../linalg/lanczos.ts";
import type { LinearMap } from "../../linalg/linear-map.ts";
import { asColumn, frobenius, joinColumns, type Matrix, scale, tabulate } from "../../linalg/matrix.ts";
import { projectOut, transposeTimes } from "../../linalg/products.ts";
import type { Random } from "../../linalg/random.ts";
import { svd } from "../../linalg/svd.ts";
import { countAbove } from "../../linalg/vector.ts";
import type { Problem } from "../../problems/problem.ts";

/** Unit vectors, which stand for the matrix uvᵀ. */
export interface Pair {
  readonly u: Float64Array;
  readonly v: Float64Array;
}

const QUICKER_IN_FULL = 100;

/** The leading singular pair, to rounding. That of a zero matrix is the first axes. */
export function exactLeadingPair(map: LinearMap, random: Random): SingularPair {
  if (Math.min(map.rows, map.cols) <= QUICKER_IN_FULL) {
    const { u, s, v } = truncate(svd(map, { spread: 1000 }), 1);
    if (s.length > 0) return { u: u.data, value: s[0], v: v.data };
  } else {
    const pair = leadingPair(map, random, { tolerance: 1e-13, maxSteps: 400 });
    if (pair.value > 0) return pair;
  }
  const axis = (size: number) => new Float64Array(size).fill(1, 0, 1);
  return { u: axis(map.rows), value: 0, v: axis(map.cols) };
}

/** A(uvᵀ) */
export function predictionsOf(problem: Problem, { u, v }: Pair): Float64Array {
  return problem.operator.apply({ left: asColumn(u), right: asColumn(v) });
}

/** Orthonormal columns with one more that brings a unit vector into their span, unless it is there already. */
export function extendBasis(basis: Matrix, vector: Float64Array): Matrix {
  const outside = projectOut(basis, projectOut(basis, asColumn(vector)));
  const length = frobenius(outside);
  return length > 1e-12 && basis.cols < basis.rows ? joinColumns(basis, scale(1 / length, outside)) : basis;
}

/** The SVD of kept·X + weight·uvᵀ, in O((m + n)p² + p³). */
export function addRankOne(x: Factored, weight: number, pair: Pair, kept = 1): Factored {
  const [u, v] = [extendBasis(x.u, pair.u), extendBasis(x.v, pair.v)];
  const [a, b] = [transposeTimes(u, asColumn(pair.u)).data, transposeTimes(v, asColumn(pair.v)).data];
  const old = (i: number, j: number) => (i === j && i < x.s.length ? kept * x.s[i] : 0);
  const core = tabulate(u.cols, v.cols, (i, j) => old(i, j) + weight * a[i] * b[j]);
  const sum = factorCore(u, core, v);
  // Two pairs that agree to half the digits leave a second value that is no larger than the rounding of many steps.
  return truncate(sum, countAbove(sum.s, 100 * Number.EPSILON * (sum.s[0] ?? 0)));
}
