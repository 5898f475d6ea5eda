import { curve, logAxis, plot, RANK, SECONDS } from "../drawing.ts";
import type { Figure, OutcomeOf } from "../figure.ts";
import { type Job, tracesOf } from "../job.ts";
import { last, listOf, percent, short } from "../numbers.ts";
import { CERTIFIED, completion, DESCENT_RESTART, secondsToLoss, TRAINING_ERROR } from "./shared.ts";

const RANKS = [2, 5, 10];
/** Training errors, as shares of the first. */
const [MODERATE, HIGH] = [1e-4, 1e-16];

function race(n: number, rank: number, seed: number): Job {
  return {
    name: `${short(n)} × ${short(n)}, rank ${rank}`,
    experiment: {
      version: 1,
      problem: completion({ rows: n, rank, oversampling: 8 }, seed),
      lambda: { ofMax: 1e-9 },
      solvers: [{ ...DESCENT_RESTART, continuation: true }, { method: "apgl" }],
      stop: { absoluteChange: 1e-10, relativeChange: 1e-10, maxIterations: 500 },
    },
    stops: { "trust-region": CERTIFIED },
  };
}

/** The trust region's time over APGL's. */
function timeRatio(job: Job, of: OutcomeOf, share: number): number {
  if (!of(job).isDone) return Number.NaN;
  const [own, apgl] = of(job).traces.map((trace) => secondsToLoss(trace, share * trace.loss[0]));
  return own / apgl;
}

export const againstApgl: Figure = {
  id: "mishra-6.8",
  paper: "mishra",
  label: "Figure 6.8",
  title: "Against APGL at 50,000 × 50,000",
  question: "What is the price of climbing through the ranks one by one?",
  caption:
    "Now the rank is unknown. APGL guesses it at once and falls steadily. The trust region first has to climb through the ranks below the true one, and then drops in a few steps. The last panel repeats the race on a smaller matrix at other ranks.",
  setup:
    "A 50,000 × 50,000 matrix of rank 5 with oversampling 8, and λ = 1e-9 λmax. Both methods use continuation in λ. APGL stops when F changes by less than 1e-10, the trust region at a relative gap of 1e-5, and either after 500 iterations.",
  chosen: [
    "The paper remarks on higher ranks without an experiment. We test that at 2,000 × 2,000, with ranks 2, 5 and 10.",
    "A moderate accuracy is a training error 1e-4 of the first, and a high one 1e-16.",
  ],
  reduced: "400 × 400, and 200 × 200 for the other ranks.",
  fullSeconds: 280,
  plan({ full, seed }) {
    const [n, small] = full ? [50_000, 2000] : [400, 200];
    const main = race(n, 5, seed);
    const byRank = RANKS.map((rank) => race(small, rank, seed));
    const ratios = (of: OutcomeOf) => byRank.map((job) => timeRatio(job, of, HIGH));
    return {
      jobs: [main, ...byRank],
      panels(of) {
        const traces = tracesOf(main, of(main));
        const timed = (column: "objective" | "loss" | "rank", mark?: "steps") =>
          traces.map((trace) => curve(trace, trace[column], { x: trace.seconds, mark }));
        const ratio = curve(traces[0], ratios(of), { x: RANKS, mark: "line+points" });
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
      claims(of) {
        const [{ rank, seconds }] = of(main).traces;
        const climbing = seconds[Math.max(0, rank.indexOf(last(rank)) - 1)] / last(seconds);
        const [moderate, high] = [MODERATE, HIGH].map((share) => timeRatio(main, of, share));
        return [
          {
            text: "To a high accuracy, the trust region is at least as fast as APGL.",
            paper: "competes favourably",
            measured: `${short(high, 2)}× APGL's time`,
            holds: high <= 1,
          },
          {
            text: "To a moderate accuracy, APGL is faster.",
            paper: "Stated in words",
            measured: `the trust region takes ${short(moderate, 2)}× its time`,
            holds: moderate > 1,
          },
          {
            text: "A third or more of the trust region's time goes on the lower ranks.",
            paper: "considerable time",
            measured: percent(climbing),
            holds: climbing >= 1 / 3,
          },
          {
            text: "APGL gains as the rank grows.",
            paper: "Stated in words",
            measured: `time over APGL's at ranks ${listOf(RANKS)}: ${listOf(ratios(of), "×", 2)}`,
            holds: last(ratios(of)) > ratios(of)[0],
          },
        ];
      },
    };
  },
};
