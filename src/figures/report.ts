import { STATUS_WORDS } from "../experiment/stopping.ts";
import type { Claim, Figure, Plan, Settings } from "./figure.ts";
import { emptyOutcome, type Job, type Outcome } from "./job.ts";
import { last, short } from "./numbers.ts";
import type { Panel } from "./panel.ts";

export interface Report {
  readonly panels: Panel[];
  /** Empty until every job is done. */
  readonly claims: Claim[];
  /** Runs that did not end by the paper's rule. */
  readonly cutShort: string[];
}

function cutShort(job: Job, { traces }: Outcome): string[] {
  const ended = traces.filter(({ status }) => status === "time-limit" || status === "diverged");
  const lines = ended.map(({ label, status = "diverged", seconds }) => {
    const limit = job.experiment.stop?.maxSeconds ?? last(seconds);
    return `${job.name}: ${label} ${STATUS_WORDS[status]}${status === "time-limit" ? ` of ${short(limit)} s` : ""}`;
  });
  return [...new Set(lines)].map((line) =>
    job.trials && job.trials > 1
      ? `${line} in ${lines.filter((other) => other === line).length} of ${job.trials} trials.`
      : `${line}.`,
  );
}

/** `outcomes` follows the plan's jobs. Any of them may be unfinished or missing. */
export function reportOf(plan: Plan, outcomes: readonly (Outcome | undefined)[]): Report {
  const of = (job: Job) => outcomes[plan.jobs.indexOf(job)] ?? emptyOutcome();
  return {
    panels: plan.panels(of),
    claims: plan.jobs.every((job) => of(job).isDone) ? plan.claims(of) : [],
    cutShort: plan.jobs.flatMap((job) => cutShort(job, of(job))),
  };
}

/** The real sets for which synthetic data stands in. */
export function standIns({ realSets = [] }: Figure, { data }: Settings) {
  return realSets.filter(({ name }) => !data[name]?.length);
}

/** How this run falls short of the paper's, a sentence each. */
export function caveatsOf(figure: Figure, settings: Settings, { cutShort }: Report): string[] {
  const synthetic = standIns(figure, settings).map(({ label }) => label);
  return [
    ...(figure.reduced && !settings.full ? [`Reduced: ${figure.reduced}`] : []),
    ...(synthetic.length > 0 ? [`Synthetic data stands in for ${synthetic.join(", ")}.`] : []),
    ...cutShort,
  ];
}

/** As `tracelab figure --json` prints it. */
export function resultOf(figure: Figure, settings: Settings, report: Report) {
  const { id, title, caption, setup, chosen } = figure;
  const { panels, claims } = report;
  return {
    id,
    title,
    caption,
    setup,
    chosen,
    ...settings,
    notes: caveatsOf(figure, settings, report),
    panels,
    claims,
  };
}
