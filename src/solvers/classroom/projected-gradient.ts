import { certify } from "../../problems/certificate.ts";
import { ball } from "../../problems/regulariser.ts";
import { IN_THE_BALL, radiusFor, radiusOption } from "../low-rank/ball.ts";
import { defineMethod, startingPoint } from "../method.ts";
import { ProximalSteps, searchFrom } from "../proximal/step.ts";
import { stepOption } from "./gradient-step.ts";

export const projectedGradient = defineMethod({
  name: "projected-gradient",
  label: "Projected gradient",
  fullName: "projected gradient on the trace-norm ball",
  summary: "A gradient step, then the nearest matrix whose trace norm is within the radius.",
  style: { colour: "sky", dash: "longdash" },
  solvesInstead: IN_THE_BALL,
  takesRadius: true,
  options: { radius: radiusOption, step: stepOption },
  writtenAs: (_problem, { step }) => ({ form: "ista", constants: { step } }),
  *iterate(task, { radius, step = 1 / task.problem.lipschitz }) {
    const { problem } = task;
    const [steps, regulariser] = [new ProximalSteps(problem), ball(radiusFor(task, radius))];
    let current = startingPoint(task);
    yield current;
    for (;;) {
      const next = steps.take(searchFrom(current), regulariser, step);
      current = next;
      // The driver certifies only the experiment's own ball. Another's is certified when it is read, off the clock.
      yield task.radius
        ? next
        : {
            ...next,
            get certificate() {
              return certify(problem, next, regulariser);
            },
          };
    }
  },
});
