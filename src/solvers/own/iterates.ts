import { NotFiniteError } from "../../linalg/eigen.ts";
import type { Factored } from "../../linalg/factored.ts";
import type { LowRank, Matrix } from "../../linalg/matrix.ts";
import type { CountedWork } from "../../linalg/work.ts";
import type { Problem } from "../../problems/problem.ts";
import { compressAboveRounding, svdAboveRounding } from "../factored/rounding.ts";
import { type Iterates, MethodFailure } from "../method.ts";

/** Gram matrices of anything larger would overflow. */
export const LARGEST_ENTRY = 1e100;
/** The lab decomposes each dense iterate. A larger X must be kept in factors. */
export const MAX_DENSE_ENTRIES = 4_000_000;

export interface Failure {
  readonly type: "failed";
  readonly message: string;
  /** Of the user's code, from 1. */
  readonly line?: number;
}

/** What came of asking a user's generator for its next iterate. */
export type Yielded =
  | {
      readonly type: "iterate";
      readonly x: Matrix | LowRank;
      readonly seconds: number;
      readonly work: CountedWork;
    }
  | { readonly type: "ended" | "diverged" | "overdue" }
  | Failure;

export const failureText = ({ message, line }: Failure) => (line ? `line ${line}: ${message}` : message);

export const factorsOf = (x: Matrix | LowRank): Factored =>
  "left" in x ? compressAboveRounding(x) : svdAboveRounding(x);

/** Scores each matrix, off the method's clock. The code has no say in any measure. */
export function* iteratesOf(problem: Problem, next: () => Yielded): Iterates {
  for (;;) {
    const step = next();
    if (step.type === "failed") throw new MethodFailure(failureText(step));
    if (step.type === "diverged") throw new NotFiniteError();
    // Code that returns has used up its own count of iterations. Only the gap can say "converged".
    if (step.type !== "iterate") return step.type === "ended" ? "iteration-limit" : "time-limit";
    yield { ...problem.at(factorsOf(step.x)), seconds: step.seconds, work: step.work };
  }
}
