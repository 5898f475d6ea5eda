// What passes between the Lab and its workers.
import type { PredictedRate } from "../experiment/predicted-rate.ts";
import type { RunRecord, Sample } from "../experiment/record.ts";
import type { DeltaAdvice } from "../experiment/robust.ts";
import type { Experiment } from "../experiment/schema.ts";
import type { Stop } from "../experiment/stopping.ts";
import type { Factored } from "../linalg/factored.ts";
import type { Backdrop } from "../plots/pictures.ts";
import type { Frame, ReferenceReport, Summary } from "../plots/race/results.ts";
import type { Solver } from "../solvers/registry.ts";
import type { Call } from "./protocol.ts";

/** The error of a worker that was replaced in the middle of an experiment. */
export const SESSION_LOST = "The worker lost its state.";

export interface Advance {
  /** A place in the experiment's list. */
  readonly solver: number;
  /** The rule now in force for it, whose limits may have been raised. */
  readonly stop: Stop;
  /** The last iteration wanted. The worker may answer sooner. */
  readonly until: number;
  /** How long it may work before it answers, where the page would not show an earlier answer. */
  readonly milliseconds?: number;
}

export interface Report extends Pick<RunRecord, "status" | "bound" | "message"> {
  /** They take the place of any earlier samples of the same iterations. */
  readonly samples: Sample[];
}

export interface FrameRequest {
  readonly solver: number;
  readonly k: number;
  readonly withFactors: boolean;
}

/** What depends on the problem alone, and so outlasts a change of λ or of a solver. */
export interface Description {
  readonly backdrop: Backdrop;
  readonly deltaAdvice?: DeltaAdvice;
}

/** Calls work on the experiment last opened. Solvers go only as far as they are asked, so the page sets the pace. */
export type LabApi = {
  /** `stamp` tells the versions of a data file apart. */
  open(input: { experiment: Experiment; stamp: string }): Promise<Summary>;
  describe(input: undefined): Promise<Description>;
  advance(input: Advance, call: Call): Promise<Report>;
  frame(input: FrameRequest): Promise<Frame | undefined>;
  /** The separate solve for F* and X*. */
  certify(input: undefined, call: Call<ReferenceReport>): Promise<{ report: ReferenceReport; x: Factored }>;
  /** Takes X*, and gives ‖Xₖ − X*‖F by solver and iteration for the iterates that came before it. */
  adopt(optimum: Factored): Promise<Map<number, Map<number, number>>>;
  /** Needs this worker's `certify` to have ended. */
  predict(input: { solver: Solver; lastStep?: number }): Promise<PredictedRate>;
};

export const spawnLab = () =>
  new Worker(new URL("../../workers/lab.ts", import.meta.url), { type: "module" });
