import * as z from "zod";
import type { Point } from "../../problems/problem.ts";
import { regulariserOf } from "../../problems/regulariser.ts";
import { defineMethod, startingPoint } from "../method.ts";
import {
  along,
  largestGuess,
  lineSearchOptions,
  momentumOvershot,
  nextAlpha,
  ProximalSteps,
  searchFrom,
  settledStep,
} from "./step.ts";

/** Algorithm 2 of Ji and Ye, whose line search tests Z_k where the paper prints Z_{k−1}. */
export const agm = defineMethod({
  name: "agm",
  label: "AGM",
  fullName: "accelerated gradient",
  textbookName: "FISTA",
  summary: "The accelerated gradient method: EGM's step, taken from a point carried ahead by momentum.",
  style: { colour: "green", dash: "dashdot" },
  takesRadius: true,
  options: {
    ...lineSearchOptions,
    monotone: z
      .boolean()
      .default(false)
      .meta({ title: "Monotone", description: "Keep the old iterate when F would rise." }),
    restart: z
      .boolean()
      .default(false)
      .meta({ title: "Adaptive restart", description: "Drop the momentum when it points uphill." }),
  },
  bound: (problem, options) =>
    options.restart ? undefined : { constant: 2 * largestGuess(problem, options), power: 2, shift: 1 },
  chosen: settledStep,
  constants: (_problem, { restart }) => ({
    reason: `${restart ? "Each restart resets the momentum" : "The momentum keeps growing towards 1"}, so no one rate holds.`,
  }),
  writtenAs: (_problem, { L0 }) => ({ form: "fista", constants: { step: 1 / L0 } }),
  *iterate(task, { L0, gamma, monotone, restart }) {
    const { problem } = task;
    const regulariser = regulariserOf(task);
    const steps = new ProximalSteps(problem);
    let current: Point = startingPoint(task);
    let search = searchFrom(current);
    let [alpha, step] = [1, 1 / L0];
    yield current;
    for (;;) {
      const next = steps.backtrack(search, regulariser, step, gamma);
      const restarts = restart && momentumOvershot(search, next.x, current.x);
      const event = restarts ? "restart" : undefined;
      if (restarts) alpha = 1;
      const following = nextAlpha(alpha);
      step = next.step;
      // Beck and Teboulle's monotone form. A rise within rounding is taken, or the last digits would freeze.
      if (
        monotone &&
        problem.objective(next, task.lambda) > problem.objective(current, task.lambda) * (1 + 1e-14)
      ) {
        search = along(current, next, alpha / following);
        yield { x: current.x, predictions: current.predictions, step, event, provisional: true };
      } else {
        search = along(next, current, (1 - alpha) / following);
        current = next;
        yield { ...next, event };
      }
      alpha = following;
    }
  },
});
