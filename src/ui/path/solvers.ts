// The view follows one solver along the path. GECO may stand beside it, so the command line runs both.
import type { Experiment } from "../../experiment/schema.ts";
import { type Solver, takesLambda } from "../../solvers/registry.ts";

export function pathSolver({ solvers }: Experiment): Solver {
  return solvers.find(takesLambda) ?? { method: "auto" };
}

export function greedySolver({ solvers }: Experiment): Solver | undefined {
  return solvers.find(({ method }) => method === "geco");
}
