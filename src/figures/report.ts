import { STATUS_WORDS } from "../experiment/stopping.ts";
import type { Panel } from "../plots/panel.ts";
import type { Claim } from "./claim.ts";
import { tallyOf } from "./claim-text.ts";
import type { FigureJob } from "./job.ts";
import { judge, type Together } from "./judge.ts";
import { short } from "./numbers.ts";
import { allChoices, departures } from "./settings.ts";
import { type StandIn, standInSentences, standIns } from "./stand-ins.ts";
import type { Outcomes, Study } from "./study.ts";

export interface Report {
  readonly panels: Panel[];
  /** Empty until the first seed is done. They then rest on the seeds and settings that are. */
  readonly claims: Claim[];
  readonly together: Together;
  readonly standIns: StandIn[];
  /** Runs that did not end by the paper's rule. */
  readonly cutShort: string[];
}

/** A sentence for each method and way of ending, which names the runs where it happened. */
function cutShort({ parts }: Study, outcomes: Outcomes): string[] {
  const places = new Map<string, string[]>();
  for (const [k, { job, name }] of parts.entries()) {
    for (const { label, status } of outcomes[k]?.traces ?? []) {
      if (status !== "diverged" && status !== "oscillating" && status !== "time-limit") continue;
      const limit = `reached the time limit of ${short(job.experiment.stop?.maxSeconds ?? Number.NaN)} s`;
      const ending = `${label} ${status === "time-limit" ? limit : STATUS_WORDS[status]}`;
      places.set(ending, [...(places.get(ending) ?? []), name]);
    }
  }
  return [...places].map(([ending, names]) => `${ending}: ${names.join("; ")}.`);
}

export function reportOf(study: Study, outcomes: Outcomes): Report {
  const trials = (job: FigureJob) => study.seeds.map((_, trial) => study.outcomeOf(job, trial, outcomes));
  return {
    panels: study.plan.panels((job) => study.outcomeOf(job, 0, outcomes), trials),
    ...judge(study, outcomes),
    standIns: standIns(study, outcomes),
    cutShort: cutShort(study, outcomes),
  };
}

/** How this run falls short of the paper's, a sentence each. */
export function caveatsOf({ figure, settings }: Study, { standIns, cutShort }: Report): string[] {
  return [
    ...(figure.reduced && !settings.full ? [`Reduced: ${figure.reduced}`] : []),
    ...standInSentences(standIns),
    ...departures(figure, settings),
    ...cutShort,
  ];
}

/** As `tracelab figure --json` prints it. */
export function resultOf(study: Study, report: Report) {
  const { figure, settings, seeds } = study;
  const { id, title, caption, setup, chosen } = figure;
  const { panels, claims, together } = report;
  return {
    id,
    title,
    caption,
    setup,
    chosen,
    ...settings,
    seeds,
    choices: allChoices(figure, settings.choices),
    notes: caveatsOf(study, report),
    panels,
    claims,
    tally: tallyOf(claims),
    together,
  };
}

export type FigureResult = ReturnType<typeof resultOf>;
