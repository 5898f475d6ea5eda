import * as z from "zod";
import { asLowRank, distance } from "../../linalg/factored.ts";
import { plusLowRank } from "../../linalg/linear-map.ts";
import { seededRandom } from "../../linalg/random.ts";
import { norm } from "../../linalg/vector.ts";
import type { Point, Problem } from "../../problems/problem.ts";
import { defineMethod, startingPoint } from "../method.ts";
import { ProximalSteps, searchFrom } from "../proximal/step.ts";
import { sampledThreshold } from "./sampled-threshold.ts";

const CONTINUATION = 1 / 4;
/** The authors' settings for a problem that is easy or large, and for one that is neither. */
const LOOSE = { tolerance: 1e-4, stepsPerLambda: 10, step: 2 };
const STRICT = { tolerance: 1e-8, stepsPerLambda: 500, step: 1 };

/** The largest rank whose degrees of freedom the observations cover. */
function largestRank({ rows, cols, count }: Problem): number {
  const sides = rows + cols;
  return Math.floor((sides - Math.sqrt(sides ** 2 - 4 * Math.min(count, rows * cols))) / 2);
}

export const fpca = defineMethod({
  name: "fpca",
  label: "FPCA",
  summary: "Ma, Goldfarb and Chen's fixed-point continuation, with an SVD estimated from sampled columns.",
  style: { colour: "sky", dash: "dash" },
  options: {
    continuation: z
      .boolean()
      .default(true)
      .meta({ title: "Continuation", description: "Start at λmax/4 and quarter λ stage by stage." }),
    hard: z.boolean().default(false).meta({
      title: "Hard problem",
      description: "The authors' strict settings: step 1/L and 500 steps for each λ, in place of 2/L and 10.",
    }),
    refine: z.boolean().default(true).meta({
      title: "Refine the sample",
      description:
        "At the last λ, double the sampled columns whenever F rises. Without it, F fluctuates for ever.",
    }),
  },
  *iterate(task, { continuation, hard, refine }) {
    const { problem, lambda: target } = task;
    const settings = hard ? STRICT : LOOSE;
    const exact = new ProximalSteps(problem);
    const random = seededRandom(0, "fpca");
    let columns = Math.max(2, 2 * largestRank(problem) - 2);
    let current: Point = startingPoint(task);
    yield current;

    function take(lambda: number) {
      // With every column the step is exact, and 2/L would then be on the edge of oscillating.
      if (columns >= problem.cols) return exact.take(searchFrom(current), lambda, 1 / problem.lipschitz);
      const step = settings.step / problem.lipschitz;
      const matrix = plusLowRank(problem.gradient(current.predictions, -step), asLowRank(current.x));
      return { ...problem.at(sampledThreshold(matrix, lambda * step, columns, random)), step };
    }

    const first = continuation && !task.start ? CONTINUATION * problem.lambdaMax : target;
    for (let lambda = first; lambda > target; lambda *= CONTINUATION) {
      for (let k = 0; k < settings.stepsPerLambda; k++) {
        const [previous, next] = [current.x, take(lambda)];
        current = next;
        yield { ...next, provisional: true };
        if (distance(next.x, previous) < settings.tolerance * Math.max(1, norm(previous.s))) break;
      }
    }
    for (;;) {
      const next = take(target);
      const needsMore = refine && problem.objective(next, target) >= problem.objective(current, target);
      const provisional = needsMore && columns < problem.cols;
      if (provisional) columns *= 2;
      current = next;
      yield { ...next, provisional };
    }
  },
});
