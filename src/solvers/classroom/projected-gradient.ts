import { shrink } from "../../linalg/factored.ts";
import { leadingValue } from "../../linalg/lanczos.ts";
import type { LinearMap } from "../../linalg/linear-map.ts";
import { seededRandom } from "../../linalg/random.ts";
import { spectralNorm } from "../../linalg/spectral-norm.ts";
import { Thresholder } from "../../linalg/threshold.ts";
import { dot, sum } from "../../linalg/vector.ts";
import { decomposing } from "../../linalg/work.ts";
import type { Certificate } from "../../problems/certificate.ts";
import type { Point, Problem } from "../../problems/problem.ts";
import { guessRadius, IN_THE_BALL, radiusOption } from "../low-rank/ball.ts";
import { defineMethod, startingPoint } from "../method.ts";
import { gradientStep, stepOption } from "./gradient-step.ts";

/** The τ ≥ 0 that brings Σ(s − τ)₊ down to the radius, for decreasing s. */
function levelFor(s: Float64Array, radius: number): number {
  let [level, total] = [0, 0];
  for (const [k, value] of s.entries()) {
    total += value;
    level = Math.max(level, (total - radius) / (k + 1));
  }
  return level;
}

/**
 * The projection onto the ball is a threshold at a level that is not known beforehand. Any lower threshold
 * holds every singular value that matters, so this tries lower and lower ones, and spares the full SVD.
 */
function project(matrix: LinearMap, radius: number, firstTry: number, thresholder: Thresholder) {
  for (let tried = firstTry; ; tried = tried > firstTry / 100 ? tried / 2 : 0) {
    const x = thresholder.apply(matrix, tried);
    if (tried > 0 && sum(x.s) < radius) continue;
    const further = levelFor(x.s, radius);
    return { x: shrink(x, further), level: tried + further };
  }
}

/** By convexity, f(X) − f* is at most ⟨∇f, X⟩ + radius · ‖∇f‖op: the Frank–Wolfe gap. */
function certifyInBall(problem: Problem, { x, predictions }: Point, radius: number): Certificate {
  const slopes = problem.slopes(predictions);
  const dualNorm = spectralNorm(problem.operator.adjoint(slopes), x.v);
  return { gap: Math.max(0, dot(slopes, predictions) + radius * dualNorm), dualNorm };
}

export const projectedGradient = defineMethod({
  name: "projected-gradient",
  label: "Projected gradient",
  fullName: "projected gradient on the trace-norm ball",
  summary: "A gradient step, then the nearest matrix whose trace norm is within the radius.",
  style: { colour: "sky", dash: "longdash" },
  solvesInstead: IN_THE_BALL,
  options: { radius: radiusOption, step: stepOption },
  *iterate(task, { radius = guessRadius(task.problem), step = 1 / task.problem.lipschitz }) {
    const { problem } = task;
    const thresholder = new Thresholder();
    let current = startingPoint(task);
    let level: number | undefined;
    yield current;
    for (;;) {
      const matrix = gradientStep(problem, current, step);
      level ??= leadingValue(matrix, seededRandom(0, "projected gradient"));
      const firstTry = 0.95 * level;
      const projected = decomposing(() => project(matrix, radius, firstTry, thresholder));
      const point = problem.at(projected.x);
      [current, level] = [point, projected.level];
      yield {
        ...point,
        step,
        thresholded: { matrix, level },
        // The method does not need it, so it is computed when the driver reads it, off the clock.
        get certificate() {
          return certifyInBall(problem, point, radius);
        },
      };
    }
  },
});
