// A path is traced once for each solver. The view follows the first that takes λ, and compares any further ones.
import { pathSchema } from "../experiment/path/schema.ts";
import type { ProblemSpec } from "../experiment/problem-schema.ts";
import type { Experiment } from "../experiment/schema.ts";
import { legendOf } from "../plots/legend.ts";
import { rivalOf } from "../plots/path/work.ts";
import { labelOf, type Solver, solverSchema, takesLambda } from "../solvers/registry.ts";

export interface Pass {
  readonly key: string;
  readonly experiment: Experiment;
  /** For the status line. */
  readonly activity: string;
}

export const gridOf = ({ path }: Experiment) => path ?? pathSchema.parse({});

export function pathSolvers({ solvers }: Experiment): Solver[] {
  return solvers.some(takesLambda) ? solvers.filter(takesLambda) : [{ method: "auto" }];
}

/** The method that is laid over the path, rank by rank. */
export const GREEDY: Solver = solverSchema.parse({ method: "geco" });

export const greedySolver = ({ solvers }: Experiment) =>
  solvers.find(({ method }) => method === GREEDY.method);

/** Undoing the shrinkage and the rules for fills change no solve. */
export const solvedProblem = ({ unshrink: _unshrink, fills: _fills, ...problem }: ProblemSpec) =>
  problem as ProblemSpec;

/** The path by each solver, the greedy method if it is laid over it, and the other strategy if it is to be compared. */
export function passesOf(experiment: Experiment, stamp: string, comparesStrategies: boolean) {
  const { version, stop } = experiment;
  const problem = solvedProblem(experiment.problem);
  const { knots: _knots, degreesOfFreedom: _freedom, metric: _metric, ...grid } = gridOf(experiment);
  const pass = (activity: string, solver: Solver, path = grid): Pass => {
    const single = { version, problem, stop, path, solvers: [solver] };
    return { key: JSON.stringify([single, stamp]), experiment: single, activity };
  };
  const [first, ...further] = legendOf(pathSolvers(experiment));
  const laidOver = greedySolver(experiment);
  const main = { ...first, ...pass("Tracing", first.solver) };
  const others = further.map((entry) => ({ ...entry, ...pass(entry.label, entry.solver) }));
  const greedy = laidOver && pass(labelOf(laidOver), laidOver);
  const rival = comparesStrategies
    ? pass("Comparing strategies", first.solver, { ...grid, strategy: rivalOf(grid.strategy) })
    : undefined;
  return {
    main,
    others,
    greedy,
    rival,
    further: [...others, greedy, rival].filter((each) => each !== undefined),
  };
}

export type Passes = ReturnType<typeof passesOf>;
