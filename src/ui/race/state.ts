import { rowCount } from "../../experiment/record.ts";
import type { Experiment } from "../../experiment/schema.ts";
import type { Frame, Pinned, Racer, Results } from "../../plots/race/results.ts";
import type { Description } from "../../rpc/lab.ts";
import { isCode } from "../../solvers/own/custom.ts";

/** Why the whole race ended early. */
export interface Halt {
  readonly cause: "input" | "worker" | "cancelled";
  readonly message: string;
}

/** Iterations a second. "normal" starts slowly enough to follow and gathers pace, so that long runs end too. */
export type Speed = number | "normal";

export interface LabState extends Results, Partial<Description> {
  readonly experiment?: Experiment;
  readonly frame?: Frame;
  readonly halt?: Halt;
  readonly playing: boolean;
  readonly speed: Speed;
  /** The past iteration on show. Without it, the latest. */
  readonly cursor?: number;
  /** The solver whose spectrum and matrices are on show. */
  readonly focus: number;
  readonly pinned?: Pinned;
}

/** The chosen solver, or the first that has something to show if that one has not. */
export function shownSolver({ solverRuns, focus }: Pick<LabState, "solverRuns" | "focus">): number {
  const hasIterates = (run: Racer) => rowCount(run) > 0;
  const chosen = solverRuns[focus];
  // A built-in method is only a moment behind the others, but a reader's code may never start.
  const isComing = chosen && !chosen.message && !isCode(chosen.solver);
  return isComing || (chosen && hasIterates(chosen)) ? focus : Math.max(0, solverRuns.findIndex(hasIterates));
}
