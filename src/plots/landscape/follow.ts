import type { Checkpoint } from "../../experiment/checkpoint.ts";
import { type ExecuteOptions, execute } from "../../experiment/execute.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { DEFAULT_STOP } from "../../experiment/stopping.ts";
import { distance, type Factored } from "../../linalg/factored.ts";
import { ARRIVAL, type Trail } from "./picture.ts";

export interface Surroundings extends Pick<ExecuteOptions, "load" | "runCode"> {
  readonly checkpoint: Checkpoint;
}

export type PathMove = { readonly solver: number } & (
  | { readonly x: Factored; readonly stride: number; readonly remaining: number }
  | { readonly end: NonNullable<Trail["end"]> }
);

/** Momentum can carry a path straight through X*, so it has arrived only after this many iterates there. */
const STAY = 3;

async function* stepsOf(
  experiment: Experiment,
  solver: number,
  optimum: Factored,
  maxIterations: number,
  { load, runCode }: Surroundings,
): AsyncGenerator<PathMove> {
  const { problem, version, lambda, solvers, stop = DEFAULT_STOP } = experiment;
  const alone = { version, problem, lambda, solvers: [solvers[solver]], stop };
  let [previous, first, stay]: [Factored | undefined, number | undefined, number] = [undefined, undefined, 0];
  for await (const progress of execute(alone, { load, runCode })) {
    if (progress.type === "end") yield { solver, end: progress.run.status ?? "converged" };
    if (progress.type !== "iteration" || !Number.isFinite(progress.run.last.objective)) continue;
    const { x } = progress.run.iterate;
    const away = distance(x, optimum);
    first ||= away;
    const remaining = first > 0 ? away / first : 0;
    yield { solver, x, stride: previous ? distance(x, previous) : 0, remaining };
    previous = x;
    stay = remaining <= ARRIVAL ? stay + 1 : 0;
    if (stay === STAY) return yield { solver, end: "arrived" };
    if (!progress.run.status && progress.run.last.k >= maxIterations)
      return yield { solver, end: "iteration-limit" };
  }
}

/** The iterates of every solver in turn, so that all the paths grow together, until nothing more could be seen. */
export async function* follow(
  experiment: Experiment,
  optimum: Factored,
  maxIterations: number,
  surroundings: Surroundings,
): AsyncGenerator<PathMove> {
  const open = new Set(
    experiment.solvers.map((_, solver) => stepsOf(experiment, solver, optimum, maxIterations, surroundings)),
  );
  try {
    while (open.size > 0) {
      for (const steps of open) {
        await surroundings.checkpoint();
        const next = await steps.next();
        if (next.done) open.delete(steps);
        else yield next.value;
      }
    }
  } finally {
    for (const steps of open) await steps.return(undefined);
  }
}
