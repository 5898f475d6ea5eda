// Judges a figure's claims over its seeds and settings.
import { type Claim, type Finding, IN_WORDS, isOfPaper, NOT_STATED, type Shortfall } from "./claim.ts";
import {
  type Conclusion,
  conclusionOf,
  conclusionOnPaper,
  conclusionOverSeeds,
  conclusionOverSettings,
  isUndecided,
  verdictOverSeeds,
  verdictOverSettings,
} from "./conclusion.ts";
import type { Plan } from "./figure.ts";
import type { FigureJob } from "./job.ts";
import { departures } from "./settings.ts";
import { standIns } from "./stand-ins.ts";
import type { Outcomes, Study } from "./study.ts";

/** Whether one setting gives all of the paper's claims in a figure. Each may hold at a different one. */
export interface Together {
  /** How many claims the paper makes of its experiment. A theorem is not one. */
  readonly of: number;
  /** Those that the paper may have used: the one drawn, and each that differs from it in one omitted choice. */
  readonly settings: readonly {
    /** Empty if no setting is varied. */
    readonly label: string;
    readonly held: number;
    /** Too close to call there, or not tested. */
    readonly open: number;
  }[];
  readonly holdsAtOne: boolean;
}

type Findings = readonly (Finding | undefined)[];

/** By the means over those of these seeds that are done. None until the first is. */
function findingsOf(study: Study, outcomes: Outcomes, plan: Plan, trials: readonly number[]): Findings {
  const at = (trial: number) => (job: FigureJob) => study.outcomeOf(job, trial, outcomes);
  const isDone = (trial: number) =>
    plan.jobs.every((job) => study.placeOf(job, trial) === undefined || at(trial)(job).isDone);
  if (!isDone(trials[0])) return [];
  const done = trials.filter(isDone);
  return plan.claims(at(trials[0]), (job) => done.map((trial) => at(trial)(job)));
}

function shortfallsOf(study: Study, outcomes: Outcomes, { sets }: Finding): Shortfall[] {
  const { figure, settings } = study;
  const found: [Shortfall, boolean][] = [
    ["a stand-in", standIns(study, outcomes).some(({ set }) => sets?.includes(set.name) ?? true)],
    ["a reduced size", Boolean(figure.reduced) && !settings.full],
    ["another procedure than the paper's", departures(figure, settings).length > 0],
  ];
  return found.flatMap(([shortfall, applies]) => (applies ? [shortfall] : []));
}

function togetherOf(settings: readonly { label: string; results: (Conclusion | undefined)[] }[]): Together {
  const of = settings[0].results.length;
  const counted = settings.map(({ label, results }) => ({
    label,
    held: results.filter((result) => result === "reproduced").length,
    open: results.filter((result) => !result || isUndecided(result)).length,
  }));
  return { of, settings: counted, holdsAtOne: of > 0 && counted.some(({ held }) => held === of) };
}

export function judge(study: Study, outcomes: Outcomes): { claims: Claim[]; together: Together } {
  const { plan: drawn } = study;
  const trials = study.seeds.map((_, trial) => trial);
  const bySeed = trials.map((trial) => findingsOf(study, outcomes, drawn, [trial]));
  const byMeans = bySeed[0].some((one) => one?.isOfMeans) ? findingsOf(study, outcomes, drawn, trials) : [];
  const bySetting = study.ranges.map(({ omitted, choices }) => ({
    setting: omitted.label,
    isStated: omitted.stated !== undefined,
    choices: choices.map(({ label, plan }) => ({
      label: { alone: label, whole: `${omitted.label}: ${label}` },
      isDrawn: plan === drawn,
      found: plan === drawn ? bySeed[0] : findingsOf(study, outcomes, plan, [0]),
    })),
  }));
  const omitted = bySetting.filter(({ isStated }) => !isStated).flatMap(({ choices }) => choices);
  const elsewhere = omitted.filter(({ isDrawn }) => !isDrawn);

  const judged = bySeed[0].flatMap((first, k) => {
    if (!first) return [];
    const all = bySeed.flatMap((found) => found[k] ?? []);
    const means = first.isOfMeans ? byMeans[k] : undefined;
    const others = elsewhere.map(({ found }) => found[k]);
    const tried = others.filter((one) => one !== undefined);
    const asDrawn = conclusionOverSeeds(means ? [means] : all);
    const ofRuns = conclusionOverSettings(asDrawn, conclusionOf(first), tried.map(conclusionOf));
    const judgedOn = shortfallsOf(study, outcomes, first);
    const doubt = [means, ...all, ...tried].find((one) => one?.doubt)?.doubt;
    const { text, source, paper, measured, work, holds } = first;
    const ranges = bySetting.map(({ setting, isStated, choices }) => ({
      setting,
      isStated,
      values: choices.flatMap(({ label, isDrawn, found: { [k]: one } }) =>
        one
          ? {
              label: label.alone,
              verdict: verdictOverSeeds([one]),
              isDrawn,
              conclusion: isDrawn ? asDrawn : conclusionOf(one),
              measured: one.measured,
            }
          : [],
      ),
    }));
    const claim: Claim = {
      text,
      source,
      paper: paper ?? (isOfPaper(first) ? IN_WORDS : NOT_STATED),
      measured,
      work,
      holds,
      means: means && { measured: means.measured, work: means.work, holds: means.holds },
      reason: ofRuns === "no-verdict" ? doubt : undefined,
      ...conclusionOnPaper(ofRuns, first, judgedOn, all.length),
      verdict: verdictOverSettings(
        [all, ...omitted.flatMap(({ found: { [k]: one } }) => (one ? [[one]] : []))].map(verdictOverSeeds),
      ),
      seeds: { held: all.filter((one) => one.holds).length, of: all.length },
      bySeed: all.map((one) => ({ conclusion: conclusionOf(one), measured: one.measured, work: one.work })),
      unclear: all.filter(({ isClose }) => isClose).length,
      ranges: ranges.filter(({ values }) => values.length > 1),
      judgedOn,
    };
    return { claim, bySetting: [asDrawn, ...others.map((one) => one && conclusionOf(one))] };
  });

  const ofPaper = judged.filter(({ claim }) => isOfPaper(claim) && !claim.source.isTheorem);
  const labels = [
    omitted.flatMap(({ isDrawn, label }) => (isDrawn ? label.whole : [])).join("; "),
    ...elsewhere.map(({ label }) => label.whole),
  ];
  return {
    claims: judged.map(({ claim }) => claim),
    together: togetherOf(
      labels.map((label, s) => ({ label, results: ofPaper.map((one) => one.bySetting[s]) })),
    ),
  };
}
