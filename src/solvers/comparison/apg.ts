import { defineMethod } from "../method.ts";
import { agm } from "../proximal/agm.ts";

/** Toh and Yun's basic method. From L₀ = L, AGM's line search never changes the step. */
export const apg = defineMethod({
  name: "apg",
  label: "APG",
  summary: "Toh and Yun's accelerated proximal gradient method: AGM at the fixed step 1/L.",
  style: { colour: "green", dash: "dot" },
  options: {},
  bound: ({ lipschitz }) => ({ constant: 2 * lipschitz, power: 2, shift: 1 }),
  iterate: (task) =>
    agm.iterate(task, { L0: task.problem.lipschitz, gamma: 2, monotone: false, restart: false }),
});
