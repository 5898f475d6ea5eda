import * as z from "zod";
import { regulariserOf } from "../../problems/regulariser.ts";
import { defineMethod, startingPoint } from "../method.ts";
import { along, ProximalSteps } from "./step.ts";

/** Iteration (5) of Hou et al., with a constant momentum if one is asked for. */
export const pgm = defineMethod({
  name: "pgm",
  label: "PGM",
  fullName: "proximal gradient",
  textbookName: "ISTA",
  summary: "The proximal gradient method: a gradient step, then a threshold of the singular values.",
  style: { colour: "blue", dash: "solid" },
  takesRadius: true,
  options: {
    step: z
      .union([z.number().positive(), z.literal("backtracking")])
      .optional()
      .meta({
        title: "Step",
        description: "1/L unless given. A backtracking step doubles before each search.",
      }),
    momentum: z.number().min(0).max(1).default(0).meta({
      title: "Momentum β",
      description: "The step is taken from X + β(X − X₋₁), where X₋₁ is the iterate before.",
    }),
  },
  bound({ lipschitz }, { step = 1 / lipschitz, momentum }) {
    if (momentum > 0) return undefined;
    if (step === "backtracking") return { constant: lipschitz, power: 1, shift: 0 };
    return step <= 1 / lipschitz ? { constant: 1 / (2 * step), power: 1, shift: 0 } : undefined;
  },
  constants: ({ lipschitz }, { step = 1 / lipschitz, momentum }) =>
    step === "backtracking"
      ? { reason: "A backtracking step changes at every iteration, so no one rate holds." }
      : { step, momentum },
  writtenAs: ({ lipschitz }, { step = 1 / lipschitz, momentum }) => ({
    form: momentum > 0 ? "momentum" : "ista",
    constants: { step: step === "backtracking" ? undefined : step, momentum },
  }),
  *iterate(task, options) {
    const { problem } = task;
    const regulariser = regulariserOf(task);
    const steps = new ProximalSteps(problem);
    let step = typeof options.step === "number" ? options.step : 1 / problem.lipschitz;
    let current = startingPoint(task);
    let previous = current;
    for (;;) {
      yield current;
      const from = along(current, previous, -options.momentum);
      const next =
        options.step === "backtracking"
          ? steps.backtrack(from, regulariser, steps.lengthen(step, 2), 2)
          : steps.take(from, regulariser, step);
      step = next.step;
      [previous, current] = [current, next];
    }
  },
});
