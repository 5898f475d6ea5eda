// ADMM's X-step: from a matrix V, the move D that minimises f(V + D) + (ρ/2)‖D‖².

import { distanceToLowRank, toDense } from "../../linalg/factored.ts";
import { denseMap, type LinearMap } from "../../linalg/linear-map.ts";
import { add, frobenius, identity, transpose } from "../../linalg/matrix.ts";
import { timesTranspose } from "../../linalg/products.ts";
import { combine, dot, norm } from "../../linalg/vector.ts";
import type { Point, Problem } from "../../problems/problem.ts";
import type { SearchPoint } from "../proximal/step.ts";
import { MAX_NEWTON_STEPS, type Move, ridgeNewton } from "./ridge-newton.ts";

export interface LossStep {
  /** D = 0 */
  readonly none: Move;
  /** From A(V), and the move before as a first guess. Exact to rounding. */
  solve(from: Float64Array, guess: Move): Move;
  matrixOf(move: Move): LinearMap;
  /** ‖from + D − to‖F, for a D with these entries. */
  distance(from: SearchPoint, entries: Float64Array, to: Point): number;
}

/** Only observed entries move, each to the root of ρd + ℓ′(v + d): by a formula, or by Newton's method in a bracket. */
function entrywiseStep(problem: Problem, rho: number): LossStep {
  const { loss, scale, data } = problem;
  const moveOf = (entries: Float64Array) => ({ entries, predictions: entries });
  return {
    none: moveOf(new Float64Array(problem.count)),
    matrixOf: ({ entries }) => problem.operator.adjoint(entries),
    distance(from, entries, to) {
      const overlap = dot(entries, combine(1, from.predictions, -1, to.predictions));
      const squared = distanceToLowRank(to.x, from.matrix) ** 2 + 2 * overlap + dot(entries, entries);
      return Math.sqrt(Math.max(0, squared));
    },
    solve(from) {
      if (loss.delta !== undefined) {
        // The squared loss's move, up to where the Huber loss's slope stops growing.
        const most = (scale * loss.delta) / rho;
        const free = combine(scale / (rho + scale), data.y, -scale / (rho + scale), problem.fitted(from));
        return moveOf(free.map((move) => Math.max(-most, Math.min(most, move))));
      }
      // ℓ″ lies between 0 and its bound, so the root lies between these two.
      const near = problem.slopes(from, -1 / (rho + problem.curvatureBound));
      if (loss.isQuadratic) return moveOf(near);
      const far = problem.slopes(from, -1 / rho);
      const d = near.slice();
      for (let k = 0, isOpen = true; isOpen && k < MAX_NEWTON_STEPS; k++) {
        const at = combine(1, from, 1, d);
        const [slopes, curvatures] = [problem.slopes(at), problem.curvatures(at)];
        isOpen = false;
        for (let e = 0; e < d.length; e++) {
          const change = -(rho * d[e] + slopes[e]) / (rho + curvatures[e]);
          if (Math.abs(change) <= 1e-14 * (Math.abs(d[e]) + Math.abs(from[e]))) continue;
          if (change * d[e] > 0) near[e] = d[e];
          else far[e] = d[e];
          const next = d[e] + change;
          const isInside = (next - near[e]) * (far[e] - next) >= 0;
          d[e] = isInside ? next : (near[e] + far[e]) / 2;
          isOpen = true;
        }
      }
      return moveOf(d);
    },
  };
}

/** Newton's method on all of D. */
function newtonStep(problem: Problem, rho: number): LossStep {
  const { rows, cols, operator } = problem;
  const unit = identity(Math.min(rows, cols));
  const predict = (data: Float64Array) =>
    operator.apply(
      rows < cols
        ? { left: unit, right: transpose({ rows, cols, data }) }
        : { left: { rows, cols, data }, right: unit },
    );
  const pullBack = (slopes: Float64Array) => operator.adjoint(slopes).toDense().data;
  return {
    none: { entries: new Float64Array(rows * cols), predictions: new Float64Array(problem.count) },
    matrixOf: ({ entries }) => denseMap({ rows, cols, data: entries }),
    distance: ({ matrix }, data, to) =>
      frobenius(add(timesTranspose(matrix.left, matrix.right, { rows, cols, data }), toDense(to.x), -1)),
    solve(from, guess) {
      const rounding = 1e-15 * Math.sqrt(problem.lipschitz * problem.curvatureBound) * norm(from);
      return ridgeNewton(problem, { predict, pullBack }, rho, guess, { from, tolerance: 1e-13, rounding });
    },
  };
}

export function lossStep(problem: Problem, rho: number): LossStep {
  return (problem.kind.observesEntries ? entrywiseStep : newtonStep)(problem, rho);
}
