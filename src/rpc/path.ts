// What passes between the Path view and its workers.
import type { NamedSides } from "../experiment/factors/sides.ts";
import type { GridPlan } from "../experiment/path/extension.ts";
import type { FoldScore } from "../experiment/path/fold-path.ts";
import type { Freedom } from "../experiment/path/freedom.ts";
import type { Knot } from "../experiment/path/knots.ts";
import type { PathSolution } from "../experiment/path/point.ts";
import type { PathSpec } from "../experiment/path/schema.ts";
import type { ProblemSpec } from "../experiment/problem-schema.ts";
import type { Experiment } from "../experiment/schema.ts";
import type { Stop } from "../experiment/stopping.ts";
import type { Factored } from "../linalg/factored.ts";
import type { DrawnPoint, Judging, Outline, RankPoint } from "../plots/path/points.ts";
import type { Call } from "./protocol.ts";

export interface TraceRequest {
  /** With one solver. Its folds and other facts are asked for apart. */
  readonly experiment: Experiment;
  /** Tells the versions of a data file apart. */
  readonly stamp: string;
  /** How many results the page already has. */
  readonly from: number;
  /** Pauses at this many points: validation decides where its grid ends. */
  readonly until?: number;
}

/** The outline, and then a point for each λ; or for a method that takes no λ, one for each iteration. */
export type PathResult =
  { readonly outline: Outline } | { readonly point: DrawnPoint } | { readonly rank: RankPoint };

/** Between the results, a slow λ tells how far it has got. */
export type PathUpdate = PathResult | { readonly iteration: number };

/** Every other question carries this and its own start, so that any worker of a pool can answer it. */
export interface AboutProblem {
  readonly problem: ProblemSpec;
  readonly stamp: string;
}

export interface AboutFolds extends AboutProblem {
  readonly path: PathSpec;
}

export interface RankRequest extends AboutProblem {
  readonly rank: number;
  /** The λ to try first, between the two ends. */
  readonly guess: number;
  readonly ends: readonly [high: PathSolution, low: PathSolution];
  readonly stop?: Stop;
}

export interface FoldOutcome {
  readonly x: Factored;
  readonly score: FoldScore;
  /** The error of the trivial prediction. Only with the first λ. */
  readonly baseline?: number;
}

export type PathApi = {
  /** Resolves to undefined at a pause, and at the end to the message of a solver that failed. */
  trace(request: TraceRequest, call: Call<PathUpdate>): Promise<{ message?: string } | undefined>;
  planFolds(request: AboutFolds): Promise<{ plan: GridPlan; judging: Judging }>;
  solveFold(
    request: AboutFolds & { fold: number; lambda: number; start?: Factored },
    call: Call,
  ): Promise<FoldOutcome>;
  spectrum(request: AboutProblem & { x: Factored }): Promise<number[]>;
  knots(request: AboutProblem & { points: readonly PathSolution[] }, call: Call): Promise<Knot[]>;
  freedom(request: AboutProblem & PathSolution, call: Call): Promise<Freedom>;
  pointOfRank(request: RankRequest, call: Call): Promise<DrawnPoint>;
  sides(request: AboutProblem): Promise<NamedSides>;
};

export const spawnPath = () =>
  new Worker(new URL("../../workers/path.ts", import.meta.url), { type: "module" });
