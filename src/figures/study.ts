// All the runs behind a figure's verdicts: its jobs at several seeds, and at each choice of what the paper omits.
import { type ExperimentInput, parseExperiment } from "../experiment/schema.ts";
import { cellsOf } from "../experiment/sweep.ts";
import type { Figure, Omitted, Plan, Settings } from "./figure.ts";
import { emptyOutcome, type FigureJob, type Outcome } from "./job.ts";
import type { JobOptions } from "./run-job.ts";
import { choiceOf, seedsOf } from "./settings.ts";

/** A job at one of the seeds. */
export interface Part {
  readonly job: FigureJob;
  /** A place in the list of seeds. */
  readonly trial: number;
  readonly name: string;
}

/** Outcomes follow a study's parts. Any of them may be unfinished or missing. */
export type Outcomes = readonly (Outcome | undefined)[];

const keyOf = ({ experiment, settle, measures }: FigureJob, trial: number) =>
  JSON.stringify([experiment, settle, measures, trial]);

export class Study {
  readonly figure: Figure;
  readonly settings: Settings;
  readonly seeds: number[];
  /** The one that is drawn. */
  readonly plan: Plan;
  /** Each omitted setting is varied alone, at the first seed. */
  readonly ranges: { omitted: Omitted; choices: { label: string; plan: Plan }[] }[];
  /** What is drawn comes first. A job that a choice leaves as it was is not run again. */
  readonly parts: Part[] = [];
  private readonly places = new Map<string, number>();

  constructor(figure: Figure, settings: Settings) {
    this.figure = figure;
    this.settings = settings;
    this.seeds = seedsOf(figure, settings);
    this.plan = figure.plan(settings);
    this.ranges = (figure.omitted ?? []).map((omitted) => ({
      omitted,
      choices: omitted.choices.map(({ id, label }) => ({
        label,
        plan:
          id === choiceOf(omitted, settings).id
            ? this.plan
            : figure.plan({ ...settings, choices: { ...settings.choices, [omitted.name]: id } }),
      })),
    }));
    for (const job of this.plan.jobs) this.add(job, 0, job.name);
    for (const [trial, seed] of this.seeds.entries())
      for (const job of this.plan.jobs) if (!job.runsOnce) this.add(job, trial, `${job.name}, seed ${seed}`);
    for (const { omitted, choices } of this.ranges)
      for (const { label, plan } of choices)
        for (const job of plan.jobs)
          if (job.runsOnce !== "in all") this.add(job, 0, `${job.name} (${omitted.label}: ${label})`);
  }

  /** Undefined if it is not run. */
  placeOf(job: FigureJob, trial: number): number | undefined {
    return this.places.get(keyOf(job, trial));
  }

  /** Empty if it has not started. */
  outcomeOf(job: FigureJob, trial: number, outcomes: Outcomes): Outcome {
    return outcomes[this.placeOf(job, trial) ?? -1] ?? emptyOutcome(job);
  }

  /** The run that is drawn, with what its data decided. Undefined until that is known. */
  experimentOf(job: FigureJob, outcomes: Outcomes): ExperimentInput | undefined {
    return job.settle ? outcomes[this.placeOf(job, 0) as number]?.experiment : job.experiment;
  }

  /** The same at every seed, and with `whole` also the other jobs of its family. */
  sweepOf(job: FigureJob, outcomes: Outcomes, whole = false): ExperimentInput | undefined {
    const experiment = this.experimentOf(job, outcomes);
    const over = whole && job.family ? [job.family.axis] : undefined;
    return experiment && { ...experiment, sweep: { over, seeds: this.seeds } };
  }

  /** Does the parts in order, so many at a time. `onUpdate` gets one growing list. */
  async run(
    runJob: (job: FigureJob, options: JobOptions) => Promise<Outcome>,
    { signal, onUpdate, workers = 1 }: StudyOptions,
  ): Promise<Outcomes> {
    const outcomes: (Outcome | undefined)[] = this.parts.map(() => undefined);
    const started: Promise<void>[] = [];
    const doPart = async (place: number) => {
      const { job, trial } = this.parts[place];
      const keep = (outcome: Outcome) => {
        outcomes[place] = outcome;
        onUpdate?.(outcomes, place);
      };
      if (trial === 0) return keep(await runJob(job, { signal, onUpdate: keep }));
      if (job.settle) await started[this.placeOf(job, 0) as number];
      const { experiment } = cellsOf(parseExperiment(this.sweepOf(job, outcomes)))[trial];
      keep(await runJob({ ...job, experiment, settle: undefined }, { signal, onUpdate: keep }));
    };
    const work = async () => {
      while (started.length < this.parts.length) {
        const part = doPart(started.length);
        started.push(part);
        await part;
      }
    };
    await Promise.all(Array.from({ length: workers }, work));
    return outcomes;
  }

  private add(job: FigureJob, trial: number, name: string): void {
    const key = keyOf(job, trial);
    if (!this.places.has(key)) this.places.set(key, this.parts.push({ job, trial, name }) - 1);
  }
}

export interface StudyOptions {
  readonly signal?: AbortSignal;
  readonly workers?: number;
  onUpdate?(outcomes: Outcomes, changed: number): void;
}
