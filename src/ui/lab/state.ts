import type { Backdrop } from "../../../workers/lab/pictures.ts";
import { type Frame, isLimit, type ReferenceReport, type Summary } from "../../../workers/lab/protocol.ts";
import type { Sample } from "../../experiment/run.ts";
import type { Experiment } from "../../experiment/schema.ts";
import type { Status } from "../../experiment/stopping.ts";
import type { RateBound } from "../../solvers/method.ts";
import type { LegendEntry } from "../experiment/legend.ts";

/** One solver in the race. */
export interface Lane extends LegendEntry {
  /** samples[k] is the state after k iterations. */
  readonly samples: readonly Sample[];
  readonly status?: Status;
  readonly bound?: RateBound;
  /** Why the method declined the problem, or could not go on. */
  readonly failure?: string;
}

/** Why the whole race ended early. */
export interface Halt {
  readonly cause: "input" | "worker" | "cancelled";
  readonly message: string;
}

/** Everything that belongs to one experiment, and goes when it changes. */
export interface Results {
  readonly lanes: readonly Lane[];
  readonly summary?: Summary;
  readonly reference?: ReferenceReport;
  /** Why the separate solve for F* was given up. */
  readonly referenceFailure?: string;
}

/** Iterations a second. "normal" starts slowly enough to follow and gathers pace, so that long runs end too. */
export type Speed = number | "normal";

export interface LabState extends Results {
  readonly experiment?: Experiment;
  readonly backdrop?: Backdrop;
  readonly frame?: Frame;
  readonly halt?: Halt;
  readonly playing: boolean;
  readonly speed: Speed;
  /** The past iteration on show. Without it, the latest. */
  readonly cursor?: number;
  /** The lane whose spectrum and matrices are on show. */
  readonly focus: number;
  readonly pinned?: Results;
}

/** −1 before the start is known. */
export const reached = (lane: Lane) => lane.samples.length - 1;

export const isRunning = (lane: Lane) => lane.status === undefined && lane.failure === undefined;

export const isAtLimit = (lane: Lane) => isLimit(lane.status);

export function headOf(lanes: readonly Lane[]): number {
  return Math.max(0, ...lanes.map(reached));
}

/** The chosen lane, or the first that has something to show if that one has not. */
export function shownLane({ lanes, focus }: Pick<LabState, "lanes" | "focus">): number {
  const hasIterates = (lane?: Lane) => lane !== undefined && (!lane.failure || lane.samples.length > 0);
  return hasIterates(lanes[focus]) ? focus : Math.max(0, lanes.findIndex(hasIterates));
}
