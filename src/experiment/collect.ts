import { type ExecuteOptions, execute, type Progress } from "./execute.ts";
import type { Reference } from "./reference.ts";
import { resultOf, type SolverResult } from "./result.ts";
import type { Experiment } from "./schema.ts";
import type { Cell } from "./sweep.ts";

export interface CellResult extends Pick<Cell, "values" | "seed"> {
  readonly runs: SolverResult[];
}

export interface CollectOptions extends ExecuteOptions {
  /** Adds the factors of each final iterate. */
  readonly solution?: boolean;
  /** Adds the predicted and the fitted linear rate, which takes a separate solve for the optimum. */
  readonly rates?: boolean;
  readonly onEvent?: (progress: Progress) => void;
}

/** Runs an experiment to its end. Without a sweep there is one cell. */
export async function collect(experiment: Experiment, options: CollectOptions = {}): Promise<CellResult[]> {
  const cells: CellResult[] = [];
  let reference: Reference | undefined;
  for await (const progress of execute(experiment, { reference: options.rates, ...options })) {
    const { index, values, seed } = progress.cell;
    if (progress.type === "problem") cells.push({ values, seed, runs: [] });
    if (progress.type === "reference") ({ reference } = progress);
    if (progress.type === "end") cells[index].runs.push(resultOf(progress, options, reference));
    options.onEvent?.(progress);
  }
  return cells;
}
