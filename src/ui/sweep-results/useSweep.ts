import { useEffect, useMemo, useState } from "react";
import type { RunRecord } from "../../experiment/record.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { type Cell, cellsOf } from "../../experiment/sweep.ts";
import { type SweepGrid, seedCount } from "../../plots/sweep-grid.ts";
import { InputError } from "../../problems/input-error.ts";
import { Pool } from "../../rpc/pool.ts";
import { type SweepApi, spawnSweep } from "../../rpc/sweep.ts";
import { useDataStamp } from "../data/index.ts";
import { useCodeStamp } from "../editor/index.ts";
import { type Job, useJob } from "../kit/useJob.ts";

export interface LiveSweep extends SweepGrid {
  readonly cells: readonly Cell[];
  readonly job: Job;
  readonly finished: number;
  /** Why the sweep cannot be run. */
  readonly refusal?: string;
}

interface SweepOptions {
  /** Errors, rates and their curves need F*, which takes a separate solve. */
  readonly withOptimum?: boolean;
  /** Nothing runs while this is false. */
  readonly isWanted?: boolean;
}

/** A slider may move on before the workers have got anywhere. */
const DELAY_MILLISECONDS = 80;

/** A large sweep keeps shorter curves, to fit in memory. */
const MANY_RUNS = 1500;
const ROWS_OF_MANY = 40;

type Finished = Map<string, { withOptimum: boolean; runs: RunRecord[] }>;

/** The last sweep's cells outlive its view, so that opening one in the Lab and coming back costs nothing. */
let last: { common: string; finished: Finished } | undefined;

function finishedCellsOf(common: string): Finished {
  if (last?.common !== common) last = { common, finished: new Map() };
  return last.finished;
}

function expand(experiment: Experiment): { cells: Cell[]; refusal?: string } {
  try {
    return { cells: cellsOf(experiment) };
  } catch (error) {
    if (error instanceof InputError) return { cells: [], refusal: error.message };
    throw error;
  }
}

/** Runs a sweep's cells on the pool. Finished cells are kept, so more values or seeds cost only the new ones. */
export function useSweep(
  experiment: Experiment,
  { withOptimum = false, isWanted = true }: SweepOptions = {},
): LiveSweep {
  const [pool] = useState(() => new Pool<SweepApi>(spawnSweep));
  useEffect(() => () => pool.dispose(), [pool]);
  const stamp = useDataStamp(experiment.problem) + useCodeStamp(experiment);
  const { cells, refusal } = useMemo(() => expand(experiment), [experiment]);
  // A cell is known by what it changes, as its whole experiment may hold much data or code.
  const { sweep, note: _note, ...base } = experiment;
  const common = JSON.stringify([base, stamp, sweep?.over?.map(({ field, also }) => [field, also])]);
  const known = useMemo(() => finishedCellsOf(common), [common]);
  const keyOf = ({ values, seed }: Cell) => JSON.stringify([values, seed]);

  const key = isWanted && !refusal ? JSON.stringify([common, sweep, withOptimum]) : undefined;
  const job = useJob<void, number>(
    key,
    async ({ signal, onUpdate }) => {
      const seeds = seedCount(experiment);
      // Seed by seed, so that the whole picture comes first and is then refined.
      const wanted = cells
        .filter((cell) => !known.has(keyOf(cell)) || (withOptimum && !known.get(keyOf(cell))?.withOptimum))
        .sort((a, b) => (a.index % seeds) - (b.index % seeds));
      const rows = cells.length * experiment.solvers.length > MANY_RUNS ? ROWS_OF_MANY : undefined;
      const queue = wanted.entries();
      const work = async () => {
        for (const [count, cell] of queue) {
          const runs = await pool.call(
            "runCell",
            { experiment: cell.experiment, stamp, withOptimum, rows },
            { signal },
          );
          known.set(keyOf(cell), { withOptimum, runs });
          onUpdate(count);
        }
      };
      await Promise.all(Array.from({ length: pool.size }, work));
    },
    DELAY_MILLISECONDS,
  );

  // biome-ignore lint/correctness/useExhaustiveDependencies: `known` changes in place, and the job tells when
  const outcomes = useMemo(
    () =>
      cells.map((cell) => {
        const kept = known.get(keyOf(cell));
        return kept && (kept.withOptimum || !withOptimum) ? kept.runs : undefined;
      }),
    [cells, known, withOptimum, job.update, job.status],
  );
  return { experiment, cells, outcomes, job, refusal, finished: outcomes.filter(Boolean).length };
}
