import * as z from "zod";
import { parseWith } from "../experiment/issues.ts";
import type { DataSource } from "../experiment/load.ts";
import { parseExperiment } from "../experiment/schema.ts";
import { requireFigure } from "../figures/catalogue.ts";
import type { Settings } from "../figures/figure.ts";
import { checkFiles } from "../figures/real-sets.ts";
import { type FigureResult, reportOf, resultOf } from "../figures/report.ts";
import { JobRunner } from "../figures/run-job.ts";
import { allChoices, MAX_SEED, MAX_SEEDS } from "../figures/settings.ts";
import { type Outcomes, Study } from "../figures/study.ts";

export type { Claim } from "../figures/claim.ts";
export type { Conclusion, Verdict } from "../figures/conclusion.ts";
export type { FigureResult };

export interface FigureOptions extends Partial<Settings> {
  /** Reads the files that `data` names. */
  readonly source?: DataSource;
  readonly signal?: AbortSignal;
  /** Called after every iteration, with the run that it belongs to and how many came before. */
  onProgress?(progress: { done: number; of: number; name: string; activity?: string }): void;
}

const settingsSchema = z.strictObject({
  full: z.boolean().default(false),
  seed: z.int().min(0).max(MAX_SEED).default(1),
  seeds: z.int().min(1).max(MAX_SEEDS).optional(),
  choices: z.record(z.string(), z.union([z.string(), z.number()]).transform(String)).default({}),
  data: z.record(z.string(), z.array(z.string().min(1))).default({}),
});

/** Computes a paper's figure and judges its claims, as `tracelab figure ID --json` does. */
export async function computeFigure(
  id: string,
  { source, signal, onProgress, ...given }: FigureOptions = {},
): Promise<FigureResult> {
  signal?.throwIfAborted();
  const figure = requireFigure(id);
  const { choices, data, ...rest } = parseWith(settingsSchema, given);
  const settings = { ...rest, choices: allChoices(figure, choices), data: checkFiles(figure, data) };
  const study = new Study(figure, settings);
  const runner = new JobRunner(source);
  // A bad file is refused at once, and not when its turn comes.
  for (const { experiment } of study.plan.jobs)
    if ("file" in experiment.problem.data) await runner.load(parseExperiment(experiment).problem);
  const { parts } = study;
  const onUpdate = (outcomes: Outcomes, done: number) =>
    onProgress?.({ done, of: parts.length, name: parts[done].name, activity: outcomes[done]?.activity });
  const outcomes = await study.run((job, options) => runner.run(job, options), { signal, onUpdate });
  return resultOf(study, reportOf(study, outcomes));
}
