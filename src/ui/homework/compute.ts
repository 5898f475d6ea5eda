// The plots of a report. The student's and the teacher's come from this one function, so they can be compared.
import type { RunRecord } from "../../experiment/record.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { cellsOf } from "../../experiment/sweep.ts";
import type { Panel } from "../../plots/panel.ts";
import { racePanels } from "../../plots/report-plots.ts";
import { axesNamed } from "../../plots/run-curve.ts";
import { isAbort } from "../../rpc/errors.ts";
import { figurePanels } from "../../rpc/figure.ts";
import { Pool } from "../../rpc/pool.ts";
import { type ReportApi, spawnReport } from "../../rpc/report.ts";
import type { CompareRequest } from "../../rpc/sandbox-compare.ts";
import { validationPanels } from "../data/results/validated.ts";
import { AXES_FIELD } from "../race/AxesControl.tsx";
import "../editor/output.ts";
import { sweepPanels } from "../sweep-results/pinned.ts";
import type { Subject } from "./subject.ts";

export interface ComputeOptions {
  readonly signal: AbortSignal;
  /** With the share that is done. */
  onUpdate?(share: number): void;
  /** Takes one worker at a time, and leaves the others to other reports. */
  readonly isSerial?: boolean;
}

/** Workers, and all that they have computed, so that a run which many reports share is made once. */
export class ReportRunner {
  private readonly pool = new Pool<ReportApi>(spawnReport);
  private readonly results = new Map<string, Promise<unknown>>();

  get size(): number {
    return this.pool.size;
  }

  private async once<Result>(request: unknown, work: () => Promise<Result>): Promise<Result> {
    const key = JSON.stringify(request);
    const begun = this.results.get(key) as Promise<Result> | undefined;
    try {
      if (begun) return await begun;
    } catch (error) {
      // Whoever began it gave up, which says nothing of the run.
      if (!isAbort(error)) throw error;
    }
    const result = work();
    this.results.set(key, result);
    return result;
  }

  /** A record for each solver of each cell. Solvers run apart, as a class shares the lab's and not its own. */
  async recordsOf(whole: Experiment, withOptimum: boolean, options: ComputeOptions): Promise<RunRecord[][]> {
    const { signal, onUpdate, isSerial } = options;
    const cells = cellsOf({ ...whole, note: undefined });
    let done = 0;
    const run = async ({ solvers, ...rest }: Experiment) => {
      const records: RunRecord[] = [];
      for (const solver of solvers) {
        const request = { experiment: { ...rest, solvers: [solver] }, stamp: "", withOptimum };
        records.push(...(await this.once(request, () => this.pool.call("runCell", request, { signal }))));
        onUpdate?.(++done / (cells.length * solvers.length));
      }
      return records;
    };
    const results: Promise<RunRecord[]>[] = [];
    for (const { experiment } of cells) {
      results.push(run(experiment));
      if (isSerial) await results.at(-1);
    }
    return Promise.all(results);
  }

  compare(request: CompareRequest, { signal }: ComputeOptions) {
    return this.once(request, () => this.pool.call("compare", request, { signal }));
  }

  async panelsOf(subject: Subject, options: ComputeOptions): Promise<Panel[]> {
    const { signal } = options;
    const settings = new URLSearchParams(subject.settings);
    if ("figure" in subject)
      return this.once(subject, () => figurePanels(subject.figure, settings, { signal }));
    const { experiment, validation } = subject;
    if (experiment.sweep)
      return sweepPanels(experiment, settings, (withOptimum) =>
        this.recordsOf(experiment, withOptimum, options),
      );
    const { problem } = experiment;
    const validated = validation
      ? await this.once([problem, validation], () => validationPanels(problem, validation, { signal }))
      : [];
    const [runs] = await this.recordsOf(experiment, true, options);
    return [...validated, ...racePanels(experiment, runs, axesNamed(settings.get(AXES_FIELD)))];
  }

  dispose(): void {
    this.pool.dispose();
  }
}

export function withRunner<Result>(work: (runner: ReportRunner) => Promise<Result>): Promise<Result> {
  const runner = new ReportRunner();
  return work(runner).finally(() => runner.dispose());
}
