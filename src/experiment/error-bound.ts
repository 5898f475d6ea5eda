// Hou et al.'s error bound, and a 2 × 2 problem on which it fails at a strict-complementarity margin of 0:
// f = ½xᵀBx − dᵀx on the diagonal x of X, with B = [1.5 −2; −2 3] and d = (2.5, −1 − margin).
import { distance } from "../linalg/factored.ts";
import type { Point, Problem } from "../problems/problem.ts";
import { ProximalSteps, searchFrom } from "../solvers/proximal/step.ts";
import { type Experiment, parseExperiment } from "./schema.ts";

/** ‖R(X)‖F, where R(X) = S_λ(X − ∇f(X)) − X is a proximal step of length 1. */
export function residualNorm(problem: Problem, point: Point, lambda: number): number {
  return distance(new ProximalSteps(problem).take(searchFrom(point), lambda, 1).x, point.x);
}

/** The step is below 1/L = 0.228, as Theorem 3.2 asks. */
export const COUNTEREXAMPLE = { lambda: 1, step: 0.2, delta: 0.3, iterations: 10_000 };

/** The curve of matrices along which the bound fails. At δ = 0 it is X*, whatever the margin. */
export const onFailingCurve = (delta: number) => [
  [1 + 2 * delta ** 2, delta],
  [delta, delta ** 2],
];

/** With B = CᵀC and d = Cᵀy, f is ½‖Cx − y‖² but for a constant: a squared loss on two diagonal samples. */
export function twoByTwo(margin: number, delta = COUNTEREXAMPLE.delta): Experiment {
  const [c11, c12, c22] = [Math.sqrt(1.5), -2 / Math.sqrt(1.5), Math.sqrt(1 / 3)];
  const first = 2.5 / c11;
  const labels = [first, (-1 - margin - c12 * first) / c22];
  const diagonal = (top: number, bottom: number) => [
    [top, 0],
    [0, bottom],
  ];
  return parseExperiment({
    version: 1,
    problem: { kind: "classification", data: { samples: [diagonal(c11, c12), diagonal(0, c22)], labels } },
    lambda: COUNTEREXAMPLE.lambda,
    solvers: [{ method: "pgm", step: COUNTEREXAMPLE.step, start: { matrix: onFailingCurve(delta) } }],
    stop: { maxIterations: COUNTEREXAMPLE.iterations },
  });
}
