import * as z from "zod";
import { scoped } from "../../kernels/scope.ts";
import { asLowRank, distance, distanceToLowRank, type Factored, sumLowRank } from "../../linalg/factored.ts";
import { type LowRank, plusLowRank } from "../../linalg/linear-map.ts";
import { combine, norm } from "../../linalg/vector.ts";
import { countingAs } from "../../linalg/work.ts";
import type { Point, Problem } from "../../problems/problem.ts";
import { asRegulariser, ProximalMemory, type Regulariser } from "../../problems/regulariser.ts";
import type { Iterate } from "../method.ts";

/** Where a gradient step starts: an iterate, or a combination of iterates. */
export interface SearchPoint {
  readonly matrix: LowRank;
  readonly predictions: Float64Array;
}

export type ProximalIterate = Iterate & { readonly step: number };

export const lineSearchOptions = {
  L0: z
    .number()
    .positive()
    .default(1)
    .meta({ title: "L₀", description: "The first guess of the Lipschitz constant." }),
  gamma: z
    .number()
    .min(1.001)
    .default(2)
    .meta({ title: "γ", description: "What the guess is multiplied by when a step fails." }),
};

/** Ji and Ye's theorems assume L₀ ≤ γL; this is the constant that holds either way. */
export function largestGuess(problem: Problem, { L0, gamma }: { L0: number; gamma: number }): number {
  return Math.max(L0, gamma * problem.lipschitz);
}

/** A search that only ever shortens its step settles on one. */
export const settledStep = (_options: unknown, step: number) => ({ name: "step now", value: step });

export function searchFrom({ x, predictions }: Point): SearchPoint {
  return {
    // Formed where it is used, which is mostly in a scope and so allocates nothing.
    get matrix() {
      return asLowRank(x);
    },
    predictions,
  };
}

/** from + weight · (towards − from). A is linear, so the predictions cost no product. */
export function along(from: Point, towards: Point, weight: number): SearchPoint {
  if (weight === 0) return searchFrom(from);
  return {
    matrix: scoped(() => sumLowRank(asLowRank(from.x, 1 - weight), asLowRank(towards.x, weight))),
    predictions: combine(1 - weight, from.predictions, weight, towards.predictions),
  };
}

export function nextAlpha(alpha: number): number {
  return (1 + Math.sqrt(1 + 4 * alpha ** 2)) / 2;
}

/** O'Donoghue and Candès's test ⟨Z − next, next − previous⟩ > 0, from three accurate distances. */
export function momentumOvershot(search: SearchPoint, next: Factored, previous: Factored): boolean {
  const stride = distanceToLowRank(previous, search.matrix);
  return stride ** 2 > distanceToLowRank(next, search.matrix) ** 2 + distance(next, previous) ** 2;
}

/** Proximal gradient steps on one problem. Each threshold starts from the one before. */
export class ProximalSteps {
  private readonly problem: Problem;
  private readonly memory = new ProximalMemory();

  constructor(problem: Problem) {
    this.problem = problem;
  }

  /** Z − step · ∇f(Z), thresholded at λ · step or projected onto the ball. */
  take(from: SearchPoint, regulariser: Regulariser | number, step: number): ProximalIterate {
    const { problem } = this;
    const gradientStep = () => plusLowRank(problem.gradient(from.predictions, -step), from.matrix);
    const { x, level } = scoped(() => asRegulariser(regulariser).proximal(gradientStep(), step, this.memory));
    return {
      ...problem.at(x),
      step,
      thresholded: {
        level,
        // Formed again for the few iterates whose spectrum is drawn.
        get matrix() {
          return gradientStep();
        },
      },
    };
  }

  /** Whether f(next) lies under the quadratic model around Z: inequality (14) of Ji and Ye. */
  fitsModel(from: SearchPoint, next: ProximalIterate): boolean {
    if (next.step * this.problem.lipschitz <= 1) return true;
    // Without the allowance, rounding in a step of no length would fail the test for ever.
    const length = distanceToLowRank(next.x, from.matrix) * (1 + 1e-14) + 8 * Number.EPSILON * norm(next.x.s);
    return this.problem.excess(next.predictions, from.predictions) <= length ** 2 / (2 * next.step);
  }

  /** Divides the step by γ until it fits the model. */
  backtrack(
    from: SearchPoint,
    regulariser: Regulariser | number,
    firstStep: number,
    gamma: number,
  ): ProximalIterate {
    for (let step = firstStep; ; step /= gamma) {
      // The trials share one gradient.
      const next = countingAs({ passes: Number(step === firstStep) }, () =>
        this.take(from, regulariser, step),
      );
      if (this.fitsModel(from, next)) return next;
    }
  }

  /** A longer step to try next, kept finite where f is flat. */
  lengthen(step: number, factor: number): number {
    return Math.min(factor * step, 1e12 / this.problem.lipschitz);
  }
}
