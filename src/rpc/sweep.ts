// What passes between a sweep on the page and its workers.

import type { RunRecord } from "../experiment/record.ts";
import type { Experiment } from "../experiment/schema.ts";
import type { Call } from "./protocol.ts";

export interface CellRequest {
  /** One cell's. */
  readonly experiment: Experiment;
  /** Tells the versions of a data file apart. */
  readonly stamp: string;
  /** Errors and rates need F*, which takes a separate solve. */
  readonly withOptimum: boolean;
  /** About how many iterations of each run to keep, if not the usual number. */
  readonly rows?: number;
}

export type SweepApi = {
  /** A thinned record for each solver. */
  runCell(request: CellRequest, call: Call): Promise<RunRecord[]>;
};

export const spawnSweep = () =>
  new Worker(new URL("../../workers/sweep.ts", import.meta.url), { type: "module" });
