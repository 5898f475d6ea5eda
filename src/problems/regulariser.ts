// The two ways to keep ‖X‖* small. Proximal methods, the certificate and the driver see only the interface.
import { type Factored, shrink } from "../linalg/factored.ts";
import { leadingValue } from "../linalg/lanczos.ts";
import type { LinearMap } from "../linalg/linear-map.ts";
import { seededRandom } from "../linalg/random.ts";
import { Thresholder } from "../linalg/threshold.ts";
import { dot, scaled, sum } from "../linalg/vector.ts";
import { decomposing } from "../linalg/work.ts";
import type { Point, Problem } from "./problem.ts";

/** What one proximal step leaves for the next, whose matrix is nearby. */
export class ProximalMemory {
  readonly thresholder = new Thresholder();
  levelPerStep: number | undefined;
}

/** The g of f(X) + g(X). */
export interface Regulariser {
  /** Whether g(X) is finite. */
  admits(x: Factored): boolean;
  /** What g adds to the objective of an X that it admits. */
  value(x: Factored): number;
  /** argmin g(X) + ‖X − matrix‖²/(2·step), which is the matrix with its singular values lowered by `level`. */
  proximal(matrix: LinearMap, step: number, memory: ProximalMemory): { x: Factored; level: number };
  /** A bound on the objective's distance from its least value, given ∇h and at least σ₁(∇f) at the point. */
  gap(problem: Problem, point: Point, slopes: Float64Array, dualNorm: number): number;
}

/** As plain data: the ball if there is a radius, and otherwise the penalty. */
export interface Regularisation {
  readonly lambda: number;
  readonly radius?: number;
}

export const regulariserOf = ({ lambda, radius }: Regularisation): Regulariser =>
  radius === undefined ? penalty(lambda) : ball(radius);

/** A number stands for the penalty with that λ. */
export const asRegulariser = (given: Regulariser | number) =>
  typeof given === "number" ? penalty(given) : given;

/** The gap of the dual point ∇h(z), shrunk as if its image under A* had this norm. */
export function gapForDualNorm(
  problem: Problem,
  objective: number,
  slopes: Float64Array,
  lambda: number,
  dualNorm: number,
): number {
  return Math.max(0, objective + problem.conjugate(slopes, dualNorm > lambda ? lambda / dualNorm : 1));
}

/** λ‖X‖* */
export function penalty(lambda: number): Regulariser {
  const value = (x: Factored) => lambda * sum(x.s);
  return {
    admits: () => true,
    value,
    proximal: (matrix, step, { thresholder }) => ({
      x: thresholder.apply(matrix, lambda * step),
      level: lambda * step,
    }),
    gap: (problem, { x, predictions }, slopes, dualNorm) =>
      gapForDualNorm(problem, problem.value(predictions) + value(x), slopes, lambda, dualNorm),
  };
}

/** The level ≥ 0 that brings Σ(s − level)₊ down to the radius, for decreasing s. */
export function levelForRadius(s: Float64Array, radius: number): number {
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
    const above = thresholder.apply(matrix, tried);
    if (tried > 0 && sum(above.s) < radius) continue;
    const further = levelForRadius(above.s, radius);
    const x = shrink(above, further);
    // A level far above the radius leaves its rounding in the sum.
    return { x: { ...x, s: scaled(Math.min(1, radius / sum(x.s)), x.s) }, level: tried + further };
  }
}

/** Whether a trace norm is within the radius, but for the rounding of a decomposition. */
export const isInBall = (traceNorm: number, radius: number) => traceNorm <= radius * (1 + 1e-10);

/** The constraint ‖X‖* ≤ radius. */
export function ball(radius: number): Regulariser {
  return {
    admits: (x) => isInBall(sum(x.s), radius),
    value: () => 0,
    proximal: (matrix, step, memory) =>
      decomposing(() => {
        memory.levelPerStep ??= leadingValue(matrix, seededRandom(0, "projection")) / step;
        const projected = project(matrix, radius, 0.95 * memory.levelPerStep * step, memory.thresholder);
        memory.levelPerStep = projected.level / step;
        return projected;
      }),
    // Frank and Wolfe's gap ⟨∇f, X⟩ + radius · σ₁(∇f). No loss is negative, so f itself is a bound too.
    gap: (problem, { predictions }, slopes, dualNorm) =>
      Math.max(0, Math.min(dot(slopes, predictions) + radius * dualNorm, problem.value(predictions))),
  };
}
