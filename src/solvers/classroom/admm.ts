import * as z from "zod";
import { asLowRank, distance } from "../../linalg/factored.ts";
import { plusLowRank } from "../../linalg/linear-map.ts";
import { combine, sum } from "../../linalg/vector.ts";
import { uncounted } from "../../linalg/work.ts";
import type { Problem } from "../../problems/problem.ts";
import { levelForRadius, ProximalMemory, regulariserOf } from "../../problems/regulariser.ts";
import { spectralStart } from "../low-rank/start.ts";
import { defineMethod, startingPoint, type Task } from "../method.ts";
import { along } from "../proximal/step.ts";
import { lossStep } from "./loss-step.ts";

/**
 * ADMM is quickest with ρ between the curvatures of its two halves. This is their geometric mean: λ/σ for the
 * trace norm and λmax/σ for f, where σ is the size of the best first step of rank one. Outliers do
 * not bend the Huber loss, so where they are many its curvature is lower.
 */
export function defaultRho(problem: Problem, lambda: number): number {
  const [size] = uncounted(() => spectralStart(problem, 1)).s;
  const { loss, data, count } = problem;
  const curvatures = loss.upperCurvatures?.(problem.fitted(new Float64Array(count)), data.y, 1);
  const bending = curvatures ? sum(curvatures) / (count * loss.curvatureBound) : 1;
  return Math.sqrt(lambda * problem.lambdaMax * bending) / size || problem.lipschitz;
}

/** A ball's λ is guessed from how far the leading singular values of a first step must fall to fit into it. */
function roughLambda({ problem, lambda, radius }: Task): number {
  if (radius === undefined) return lambda;
  const { s } = uncounted(() => spectralStart(problem, 5));
  return problem.lambdaMax * Math.max(0.05, levelForRadius(s, radius) / s[0] || 0);
}

/**
 * The scaled form: X = argmin f(X) + (ρ/2)‖X − Z + U‖², then Z = S_{λ/ρ}(X + U), then U += X − Z.
 * With the move D = X − (Z − U), the threshold is of Z + D, and afterwards U = D + Z₋₁ − Z. So neither X nor
 * U is formed, and for a completion, where D is sparse, nothing dense is.
 */
export const admm = defineMethod({
  name: "admm",
  label: "ADMM",
  fullName: "alternating direction method of multipliers",
  summary: "Keeps one copy of X for the loss and one for the trace norm, and pulls them together.",
  style: { colour: "vermilion", dash: "dash" },
  hasResiduals: true,
  takesRadius: true,
  options: {
    rho: z.number().min(1e-60).max(1e60).optional().meta({
      title: "ρ",
      description: "How hard the two copies are pulled together. Unless given, chosen from the data and λ.",
    }),
  },
  chosen: ({ rho }, step) => (rho === undefined ? { name: "ρ =", value: 1 / step } : undefined),
  writtenAs: (_problem, { rho }) => ({ form: "admm", constants: { rho } }),
  *iterate(task, { rho = defaultRho(task.problem, roughLambda(task)) }) {
    const { problem, lambda } = task;
    const [step, regulariser, memory] = [lossStep(problem, rho), regulariserOf(task), new ProximalMemory()];
    let current = startingPoint(task);
    let [previous, move] = [current, step.none];
    yield current;
    for (;;) {
      // Z − U is this point less the last move.
      const reflected = along(current, previous, -1);
      const nextMove = step.solve(combine(1, reflected.predictions, -1, move.predictions), move);
      const matrix = plusLowRank(step.matrixOf(nextMove), asLowRank(current.x));
      const { x, level } = regulariser.proximal(matrix, 1 / rho, memory);
      const next = problem.at(x);
      const primalResidual = step.distance(reflected, combine(1, nextMove.entries, -1, move.entries), next);
      const dualResidual = rho * distance(next.x, current.x);
      // Z can rest at 0 for many iterations while U grows.
      const provisional = next.x.s.length === 0 && lambda < problem.lambdaMax;
      yield {
        ...next,
        step: 1 / rho,
        thresholded: { matrix, level },
        primalResidual,
        dualResidual,
        provisional,
      };
      [previous, current, move] = [current, next, nextMove];
    }
  },
});
