// The built-in methods, set so that they take the steps of the editor's templates.
import type { Problem } from "../../problems/problem.ts";
import type { SolverInput } from "../registry.ts";

export interface TextbookMethod {
  readonly name: string;
  readonly detail: string;
  /** Set for one that belongs to only one of the two forms. */
  readonly needs?: "lambda" | "radius";
  solver(problem: Problem): SolverInput;
}

const textbook = {
  ista: { name: "ISTA", detail: "PGM with the step 1/L", needs: "lambda", solver: () => ({ method: "pgm" }) },
  projected: {
    name: "Projected gradient",
    detail: "the step 1/L",
    needs: "radius",
    solver: () => ({ method: "projected-gradient" }),
  },
  fista: {
    name: "FISTA",
    detail: "AGM with the step 1/L",
    solver: ({ lipschitz }) => ({ method: "agm", L0: lipschitz }),
  },
  admm: {
    name: "ADMM",
    detail: "ρ = L/2",
    solver: ({ lipschitz }) => ({ method: "admm", rho: lipschitz / 2 }),
  },
  frankWolfe: {
    name: "Frank–Wolfe",
    detail: "the step 2/(k + 2)",
    needs: "radius",
    solver: () => ({ method: "frank-wolfe", lineSearch: false, exactPair: true }),
  },
  sgd: { name: "SGD", detail: "a tenth of the samples", solver: () => ({ method: "sgd" }) },
  svrg: { name: "SVRG", detail: "a tenth of the samples", solver: () => ({ method: "svrg" }) },
  als: { name: "ALS", detail: "width 10", needs: "lambda", solver: () => ({ method: "als" }) },
  factoredGradient: {
    name: "Factored gradient",
    detail: "width 10, the step 0.1/λmax",
    needs: "lambda",
    solver: ({ lambdaMax }) => ({ method: "factored-gradient", step: 0.1 / lambdaMax }),
  },
} satisfies Record<string, TextbookMethod>;

export type Textbook = keyof typeof textbook;
export const TEXTBOOK: Record<Textbook, TextbookMethod> = textbook;
