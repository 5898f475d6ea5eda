import { requireFigure } from "../figures/catalogue.ts";
import type { FigureJob, Outcome } from "../figures/job.ts";
import { settingsIn } from "../figures/link.ts";
import type { Recognition } from "../figures/recognise.ts";
import { reportOf } from "../figures/report.ts";
import { type Outcomes, Study, type StudyOptions } from "../figures/study.ts";
import type { Panel } from "../plots/panel.ts";
import { Pool } from "./pool.ts";
import type { Call } from "./protocol.ts";
import { firstOf } from "./signals.ts";

/** Files for a figure, and the set that they were chosen for, if any. */
export interface Offer {
  readonly id: string;
  readonly files: readonly File[];
  readonly set?: string;
}

export type FigureApi = {
  run(job: FigureJob, call: Call<Outcome>): Promise<Outcome>;
  recognise(input: Offer): Promise<Recognition>;
  slowness(input: undefined): Promise<number>;
};

/** Figures compare times, so a worker must not share its core with the page or the collector. */
export const figureWorkers = () => Math.min(4, Math.max(1, Math.floor(navigator.hardwareConcurrency / 2)));

/** A pool of its own, as only ending a worker gives back the memory that a large figure took. */
async function withPool<Result>(work: (pool: Pool<FigureApi>) => Promise<Result>): Promise<Result> {
  const pool = new Pool<FigureApi>(spawnFigure, figureWorkers());
  try {
    return await work(pool);
  } finally {
    pool.dispose();
  }
}

export async function runStudy(study: Study, { signal, onUpdate }: StudyOptions): Promise<Outcomes> {
  // When one part fails, the others must not start workers anew.
  const ended = new AbortController();
  const both = firstOf(signal, ended.signal);
  return withPool((pool) =>
    study
      .run((job, options) => pool.call("run", job, options), {
        signal: both,
        onUpdate,
        workers: pool.size,
      })
      .finally(() => ended.abort()),
  );
}

/** Reads the files without keeping them. */
export function recogniseOffer(offer: Offer): Promise<Recognition> {
  return withPool((pool) => pool.call("recognise", offer));
}

let slowness: Promise<number> | undefined;

/** This browser's, measured once. */
export function readersSlowness(): Promise<number> {
  slowness ??= withPool((pool) => pool.call("slowness", undefined));
  return slowness;
}

/** What #/figures/ID?QUERY draws, without the runs that only its verdicts need. */
export async function figurePanels(
  id: string,
  query: URLSearchParams,
  options: Pick<StudyOptions, "signal"> = {},
): Promise<Panel[]> {
  const figure = requireFigure(id);
  const { settings } = settingsIn(figure, query);
  const study = new Study(
    { ...figure, omitted: [] },
    figure.drawsMeans ? settings : { ...settings, seeds: 1 },
  );
  return reportOf(study, await runStudy(study, options)).panels;
}

const spawnFigure = () => new Worker(new URL("../../workers/figure.ts", import.meta.url), { type: "module" });
