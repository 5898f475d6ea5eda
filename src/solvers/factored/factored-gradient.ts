import * as z from "zod";
import { add, frobenius, inner, type LowRank } from "../../linalg/matrix.ts";
import { defineMethod } from "../method.ts";
import { declinesWidth, iterateOf, startFactors, widthFor, widthOption } from "./factors.ts";

const lengthOf = ({ left, right }: LowRank) => Math.hypot(frobenius(left), frobenius(right));

/** Burer and Monteiro's form, by gradient descent on U and V at once. */
export const factoredGradient = defineMethod({
  name: "factored-gradient",
  label: "Factored gradient",
  fullName: "descent on U and V",
  textbookName: "Burer–Monteiro",
  summary: "Writes X = UVᵀ and takes gradient steps on both factors, with no SVD.",
  style: { colour: "olive", dash: "dash" },
  options: {
    width: widthOption,
    step: z.number().positive().optional().meta({
      title: "Step",
      unlessGiven: "searched",
      description: "Unless given, it grows by a quarter at each step, and is halved until it is safe.",
    }),
    noPenalty: z.boolean().default(false).meta({
      title: "No penalty",
      description: "λ is ignored, and only the start decides which of the best fits is found.",
    }),
    size: z.number().positive().max(1e30).optional().meta({
      title: "Size of the start",
      description:
        "The standard deviation of the first entries of U and V. Unless given, small beside the data.",
    }),
    seed: z.int().default(1).meta({ title: "Seed", description: "Decides the start." }),
  },
  solvesInsteadWith: ({ noPenalty }) =>
    noPenalty ? "It minimises the loss f over the factors, with no penalty." : undefined,
  declines: declinesWidth,
  writtenAs: (problem, { width, step }) => ({
    form: "factoredGradient",
    constants: { width: widthFor(problem, width), step },
  }),
  *iterate(task, options) {
    const { problem, lambda } = task;
    let factors: LowRank = startFactors(task, widthFor(problem, options.width), options.seed, options.size);
    const firstLength = lengthOf(factors);
    let predictions = problem.operator.apply(factors);
    let step = options.step ?? 1 / (problem.lambdaMax + lambda || 1);
    yield iterateOf(factors, predictions);
    for (;;) {
      const { left, right } = factors;
      const gradient = problem.gradient(predictions);
      const slope = {
        left: add(gradient.times(right), left, lambda),
        right: add(gradient.transposeTimes(left), right, lambda),
      };
      const squaredSlope = lengthOf(slope) ** 2;
      // With no penalty there is no gap, and it ends where it is stationary. A small start passes near saddles.
      const flat = problem.lambdaMax * Math.min(1e-7 * lengthOf(factors), 1e-3 * firstLength);
      if (options.noPenalty && squaredSlope <= flat ** 2) return "converged";
      const moved = () => ({ left: add(left, slope.left, -step), right: add(right, slope.right, -step) });
      let next = problem.operator.apply(moved());
      if (options.step === undefined) {
        // Armijo's test, on the terms of second order alone: a difference of two objectives would lose the digits.
        const bend = inner(slope.left, gradient.times(slope.right)) + (lambda * squaredSlope) / 2;
        while (problem.excess(next, predictions) + step ** 2 * bend > (step * squaredSlope) / 2) {
          step /= 2;
          next = problem.operator.apply(moved());
        }
      }
      if (step * Math.sqrt(squaredSlope) <= Number.EPSILON * lengthOf(factors)) return "stalled";
      [factors, predictions] = [moved(), next];
      yield iterateOf(factors, predictions, step);
      if (options.step === undefined) step *= 1.25;
    }
  },
});
