import { type Finding, reading, stated } from "../claim.ts";
import { curve, logAxis, plot, RANK, SECONDS } from "../drawing.ts";
import { type Effort, inTimeAndWork, isAboveOne } from "../effort.ts";
import type { Figure, Omitted, Settings } from "../figure.ts";
import { across, type FigureJob, type Outcome, syntheticField } from "../job.ts";
import { factors, last, listOf, percent, short } from "../numbers.ts";
import { choiceOf } from "../settings.ts";
import {
  CERTIFIED_DESCENT,
  completion,
  effortToLoss,
  raceToLoss,
  SECTION,
  TRAINING_ERROR,
} from "./shared.ts";

const RANKS = [5, 7, 10];
/** Training errors, as shares of the first. */
const [MODERATE, HIGH] = [1e-4, 1e-16];

const CAP: Omitted<(rank: number) => number> = {
  name: "cap",
  label: "APGL's singular values",
  description:
    "The most that APGL computes at a step. The paper does not say. The authors' code allows 150 unless its user sets a limit, and spurious ones take most of its time.",
  choices: [
    { id: "150", label: "at most 150", value: () => 150 },
    { id: "tight", label: "at most the rank plus 3", value: (rank) => rank + 3 },
  ],
  initial: "150",
};

function race(n: number, rank: number, settings: Settings): FigureJob {
  return {
    name: `${short(n)} × ${short(n)}`,
    experiment: {
      version: 1,
      problem: completion({ rows: n, rank, oversampling: 8 }, settings.seed),
      lambda: { ofMax: 1e-9 },
      solvers: [
        { ...CERTIFIED_DESCENT, continuation: true },
        { method: "apgl", maxRank: choiceOf(CAP, settings).value(rank) },
      ],
      stop: { absoluteChange: 1e-10, relativeChange: 1e-10, maxIterations: 500 },
    },
  };
}

/** The trust region's effort over APGL's, to a high accuracy. */
function overApgl({ isDone, traces }: Outcome, effort: Effort = "seconds"): number {
  if (!isDone) return Number.NaN;
  const [own, apgl] = traces.map((trace) => effortToLoss(trace, HIGH * trace.loss[0], effort));
  return own / apgl;
}

function raceClaims({ traces }: Outcome): Finding[] {
  const [tr] = traces;
  const arrival = Math.max(0, tr.rank.indexOf(last(tr.rank)) - 1);
  const climbing = (effort: Effort) => tr[effort][arrival] / last(tr[effort]);
  return [
    {
      text: "To a high accuracy, the trust region is faster than APGL.",
      source: reading(SECTION, "we compete favorably"),
      ...raceToLoss(traces, HIGH * tr.loss[0], "less"),
    },
    {
      text: "To a moderate accuracy, it is slower.",
      source: reading(SECTION, "for moderate accuracy, APGL performs extremely well"),
      ...raceToLoss(traces, MODERATE * tr.loss[0], "more"),
    },
    {
      text: "A third or more of its time goes on the lower ranks.",
      source: reading("Figure 6.8", "considerable time"),
      ...inTimeAndWork((effort) => percent(climbing(effort))),
      ...isAboveOne((effort) => 3 * climbing(effort)),
    },
  ];
}

function rankClaim(byRank: readonly Outcome[]): Finding {
  const ratios = (effort: Effort) => byRank.map((outcome) => overApgl(outcome, effort));
  return {
    text: `APGL gains as the rank grows through ${listOf(RANKS)}.`,
    source: stated(SECTION),
    ...inTimeAndWork((effort, noun) => `${factors(...ratios(effort))} APGL's ${noun}`),
    ...isAboveOne((effort) => last(ratios(effort)) / ratios(effort)[0]),
  };
}

export const againstApgl: Figure = {
  id: "mishra-6.8",
  paper: "mishra",
  label: "Figure 6.8",
  title: "Against APGL at 50,000 × 50,000",
  question: "What is the price of climbing through the ranks one by one?",
  caption:
    "Now the rank is unknown. APGL adds a singular value at each step, cuts the spurious ones, and falls steadily. The trust region first has to climb through the ranks below the true one, and then drops in a few steps. The last panel repeats the race on a smaller matrix at other ranks.",
  setup:
    "A 50,000 × 50,000 matrix of rank 5 with oversampling 8, and λ = 1e-9 λmax. Both methods use continuation in λ. APGL stops when F changes by less than 1e-10, the trust region at a relative gap of 1e-5, and either after 500 iterations.",
  chosen: [
    "The paper remarks on higher ranks without an experiment. We test that at 2,000 × 2,000, with ranks 5, 7 and 10. APGL never truncates below rank 5, so a lower one would not be fair to it.",
    "A moderate accuracy is a training error 1e-4 of the first, and a high one 1e-16.",
    "At full size the large race runs on the first seed only.",
  ],
  reduced: "400 × 400, and 200 × 200 for the other ranks.",
  omitted: [CAP],
  seeds: { quick: 2, full: 3 },
  fullSeconds: 400,
  plan(settings) {
    const { full } = settings;
    const [n, small] = full ? [50_000, 2000] : [400, 200];
    const main: FigureJob = { ...race(n, 5, settings), runsOnce: full ? "for each setting" : undefined };
    const nameOf = (rank: number) => `${short(small)} × ${short(small)}, rank ${rank}`;
    const isOneSweep = new Set(RANKS.map(choiceOf(CAP, settings).value)).size === 1;
    const byRank = isOneSweep
      ? across(race(small, 5, settings), { field: syntheticField("rank"), values: RANKS }, nameOf)
      : RANKS.map((rank) => ({ ...race(small, rank, settings), name: nameOf(rank) }));
    return {
      jobs: [main, ...byRank],
      panels(of) {
        const traces = of(main).traces;
        const timed = (column: "objective" | "loss" | "rank", mark?: "steps") =>
          traces.map((trace) => curve(trace, trace[column], { x: trace.seconds, mark }));
        const ratios = byRank.map((job) => overApgl(of(job)));
        const ratio = curve(traces[0], ratios, { x: RANKS, mark: "line+points" });
        return [
          plot(`Cost, ${main.name}`, SECONDS, logAxis("Cost"), timed("objective")),
          plot("Training error", SECONDS, TRAINING_ERROR, timed("loss")),
          plot("Rank", SECONDS, RANK, timed("rank", "steps")),
          plot(
            `Other ranks, ${short(small)} × ${short(small)}`,
            RANK,
            { label: "Time over APGL's" },
            [ratio],
            {
              rules: [{ axis: "y", at: 1, label: "as fast as APGL" }],
              note: "Times to a high accuracy.",
            },
          ),
        ];
      },
      claims: (of) => [
        ...(of(main).isDone ? raceClaims(of(main)) : Array<undefined>(3)),
        rankClaim(byRank.map(of)),
      ],
    };
  },
};
