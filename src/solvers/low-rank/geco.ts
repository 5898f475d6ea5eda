import * as z from "zod";
import { compress } from "../../linalg/compress.ts";
import { asLowRank, truncate, zeroFactored } from "../../linalg/factored.ts";
import { plusLowRank } from "../../linalg/linear-map.ts";
import { seededRandom } from "../../linalg/random.ts";
import { decomposing } from "../../linalg/work.ts";
import { defineMethod } from "../method.ts";
import { correct, type Fit, fitOf } from "./geco-correction.ts";
import { powerPair, signPair } from "./geco-directions.ts";

/** Algorithm 1 of Shalev-Shwartz, Gonen and Shamir, with its four variants. Iterate k has rank k. */
export const geco = defineMethod({
  name: "geco",
  label: "GECO",
  fullName: "greedy efficient component optimisation",
  textbookName: "fully corrective greedy selection",
  summary: "Greedy: adds the gradient's leading singular pair, then refits everything chosen so far.",
  style: { colour: "sky", dash: "solid" },
  startsAtZero: true,
  solvesInstead: "It minimises the loss f under a limit on the rank, with no trace norm.",
  options: {
    rank: z.int().min(1).default(10).meta({ title: "Rank", description: "The rank at which it ends." }),
    powerIterations: z
      .int()
      .min(1)
      .default(30)
      .meta({ title: "Power iterations", description: "Spent on each leading singular pair." }),
    replacements: z.int().min(0).default(20).meta({
      title: "Replacements",
      description: "How often a new pair may displace the weakest one before the rank rises.",
    }),
    signVectors: z
      .boolean()
      .default(true)
      .meta({ title: "Sign vectors", description: "Also try a pair of ±1 vectors, and keep the better." }),
    frobenius: z
      .number()
      .min(0)
      .default(0)
      .meta({ title: "Frobenius penalty", description: "Adds this times ‖X‖² to the loss." }),
    diagonal: z
      .boolean()
      .default(false)
      .meta({ title: "Diagonal B", description: "Refit only the weight of each pair: cheaper, and weaker." }),
  },
  *iterate({ problem }, { rank, powerIterations, replacements, signVectors, frobenius, diagonal }) {
    const objective = { problem, frobenius, diagonal };
    const random = seededRandom(0, "geco");

    function grow(from: Fit): Fit {
      const loss = problem.gradient(from.predictions);
      const gradient = frobenius ? plusLowRank(loss, asLowRank(from.x, 2 * frobenius)) : loss;
      const leading = decomposing(() => powerPair(gradient, powerIterations, random));
      const plain = correct(objective, from, leading);
      const balanced = signVectors ? correct(objective, from, signPair(gradient, leading)) : plain;
      return balanced.value < plain.value ? balanced : plain;
    }

    let fit = fitOf(objective, zeroFactored(problem.rows, problem.cols));
    const rounding = (100 * Number.EPSILON) ** 2 * fit.value;
    const improves = (next: Fit) => next.value < fit.value * (1 - 1e-12) - rounding;
    yield { x: fit.x, predictions: fit.predictions };
    let grown: Fit | undefined;
    for (let k = 1; k <= Math.min(rank, problem.rows, problem.cols); k++) {
      grown ??= grow(fit);
      if (!improves(grown)) break;
      [fit, grown] = [grown, undefined];
      // A replacement that fails has already found the next rank's iterate.
      for (let attempt = 0; attempt < replacements && !grown; attempt++) {
        const candidate = grow(fit);
        const replaced = fitOf(objective, truncate(candidate.x, k));
        if (improves(replaced)) fit = replaced;
        else grown = candidate;
      }
      const x = diagonal ? compress(asLowRank(fit.x)) : fit.x;
      yield { x, predictions: fit.predictions, event: "rank-increase" };
    }
    return "converged";
  },
});
