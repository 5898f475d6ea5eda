import type { Factored } from "../../linalg/factored.ts";
import type { Status } from "../stopping.ts";
import type { PointValidation } from "./choice.ts";

/** The solution at one λ of a path. Plain data, so it crosses threads. */
export interface PathPoint {
  readonly lambda: number;
  readonly x: Factored;
  readonly status: Status;
  readonly objective: number;
  readonly loss: number;
  readonly traceNorm: number;
  readonly gap: number;
  readonly rank: number;
  readonly singularValues: number[];
  readonly iterations: number;
  /** Solver time at this λ, the prediction included. */
  readonly seconds: number;
  /** Whether the start was predicted, and not simply the solution before. */
  readonly predicted: boolean;
  /** F at the start less F at the solution: (6.2) of Mishra et al. */
  readonly inaccuracy: number;
  /** RMSE, or the share of wrong signs. */
  readonly trainError: number;
  readonly testError?: number;
  readonly recoveryError?: number;
  readonly validation?: PointValidation;
  readonly degreesOfFreedom?: number;
  /** Their standard error, where random probes estimated them. */
  readonly degreesOfFreedomError?: number;
}

/** A point without its factors, which are too large to keep for every λ. */
export type PathNumbers = Omit<PathPoint, "x">;

export type PathSolution = Pick<PathPoint, "lambda" | "x">;
