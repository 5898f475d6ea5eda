import { execute } from "../src/experiment/execute.ts";
import { loadInstance } from "../src/experiment/load.ts";
import { taskOf } from "../src/experiment/run.ts";
import { lambdaOf, parseExperiment } from "../src/experiment/schema.ts";
import type { Factored } from "../src/linalg/factored.ts";
import type { CompareApi } from "../src/rpc/sandbox-compare.ts";
import { COMPARED_ITERATIONS, compareIterates } from "../src/solvers/own/compare.ts";
import type { CodeRunner } from "../src/solvers/own/custom.ts";
import { TEXTBOOK } from "../src/solvers/own/textbook.ts";
import { storedSource } from "./data-source.ts";

export const compareApi = (runCode: CodeRunner): CompareApi => ({
  // A path has no λ of its own.
  async compare({ problem, radius, lambda = radius ? undefined : { ofMax: 0.1 }, own, against }, { signal }) {
    const instance = await loadInstance(problem, storedSource);
    const other = typeof against === "string" ? TEXTBOOK[against].solver(instance.problem) : against;
    const stop = { maxIterations: COMPARED_ITERATIONS };
    const solvers = [own, other].map((solver) => ({ ...solver, start: own.start, stop }));
    const experiment = parseExperiment({ version: 1, problem, lambda, radius, solvers });
    const iterates: Factored[][] = [[], []];
    for await (const event of execute(experiment, { load: async () => instance, runCode, signal }))
      if (event.type === "iteration") iterates[event.solver].push(event.run.iterate.x);
    const task = taskOf(instance.problem, own, lambdaOf(experiment, instance.problem), undefined, radius);
    return {
      ...compareIterates(task, iterates[0], iterates[1], experiment.solvers[1]),
      lambda: task.lambda,
      radius,
    };
  },
});
