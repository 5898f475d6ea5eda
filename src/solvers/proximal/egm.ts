import { regulariserOf } from "../../problems/regulariser.ts";
import { defineMethod, startingPoint } from "../method.ts";
import { largestGuess, lineSearchOptions, ProximalSteps, searchFrom, settledStep } from "./step.ts";

/** Algorithm 1 of Ji and Ye. */
export const egm = defineMethod({
  name: "egm",
  label: "EGM",
  fullName: "extended gradient",
  textbookName: "ISTA with backtracking",
  summary: "The extended gradient method: PGM with a guess of L that grows until the step is safe.",
  style: { colour: "orange", dash: "dash" },
  takesRadius: true,
  options: lineSearchOptions,
  bound: (problem, options) => ({ constant: largestGuess(problem, options) / 2, power: 1, shift: 0 }),
  chosen: settledStep,
  constants({ lipschitz }, { L0 }, lastStep) {
    const step = L0 >= lipschitz ? 1 / L0 : lastStep;
    return step
      ? { step, momentum: 0 }
      : { reason: "The rate depends on the step at which the line search settles." };
  },
  writtenAs: (_problem, { L0 }) => ({ form: "ista", constants: { step: 1 / L0 } }),
  *iterate(task, { L0, gamma }) {
    const steps = new ProximalSteps(task.problem);
    let current = { ...startingPoint(task), step: 1 / L0 };
    for (;;) {
      yield current;
      current = steps.backtrack(searchFrom(current), regulariserOf(task), current.step, gamma);
    }
  },
});
