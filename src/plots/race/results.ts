// What is known of a race so far. Its plots are drawn from this.
import { type KnownOptimum, type RunRecord, rowCount } from "../../experiment/record.ts";
import type { Experiment } from "../../experiment/schema.ts";
import type { Factored } from "../../linalg/factored.ts";
import type { LegendEntry } from "../legend.ts";
import type { Picture } from "../pictures.ts";

/** How many singular values are drawn. */
export const SPECTRUM_LENGTH = 30;

export interface Summary {
  readonly rows: number;
  readonly cols: number;
  readonly observations: number;
  readonly lambda: number;
  readonly lambdaMax: number;
  readonly lipschitz: number;
  /** Too large to hold once in each worker. */
  readonly isLarge: boolean;
  readonly hasTest: boolean;
  readonly takesLabels: boolean;
  readonly truthSpectrum?: number[];
}

/** The separate solve so far. */
export interface ReferenceReport extends KnownOptimum {
  readonly done: boolean;
  readonly rank: number;
  /** ‖X*‖F */
  readonly norm: number;
  readonly traceNorm: number;
  /** In a ball, the λ with the same optimum. */
  readonly equivalentLambda?: number;
  /** Of strict complementarity, once the solve is done. */
  readonly margin?: number;
}

/** One solver in the race: its record so far, and its place in the legend. */
export type Racer = RunRecord & LegendEntry;

/** One iterate as it is drawn. */
export interface Frame {
  /** A place in the experiment's list. */
  readonly solver: number;
  readonly k: number;
  /** The iteration asked for was not kept, and this is the nearest before it. */
  readonly isStandIn: boolean;
  readonly rank: number;
  readonly after: number[];
  readonly before?: number[];
  readonly level?: number;
  readonly estimate: Picture;
  /** What Huber's loss sets aside as outliers. */
  readonly sparse?: Picture;
  readonly factors?: Factored;
}

/** Everything that belongs to one experiment, and goes when it changes. */
export interface Results {
  readonly solverRuns: readonly Racer[];
  readonly summary?: Summary;
  readonly reference?: ReferenceReport;
  /** Why the separate solve for F* was given up. */
  readonly referenceFailure?: string;
}

/** A race that is kept for comparison, with the experiment that it ran. */
export type Pinned = Results & { readonly experiment?: Experiment };

/** −1 before the start is known. */
export const reached = (run: Racer) => rowCount(run) - 1;

export const headOf = (runs: readonly Racer[]) => Math.max(0, ...runs.map(reached));

export const isRunning = (run: Racer) => run.status === undefined && run.message === undefined;

/** A run that ended so can be continued. */
export const isAtLimit = ({ status, message }: Pick<RunRecord, "status" | "message">) =>
  (status === "iteration-limit" || status === "time-limit") && message === undefined;
