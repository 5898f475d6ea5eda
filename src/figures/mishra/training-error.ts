import { curve, ITERATION, iterationsOf, logAxis, plot } from "../drawing.ts";
import type { Claim, Figure } from "../figure.ts";
import { type Job, type Trace, tracesOf } from "../job.ts";
import { last, short } from "../numbers.ts";
import { CERTIFIED, completion, DESCENT_RESTART, FPCA, SOFT_IMPUTE, TRAINING_ERROR } from "./shared.ts";

/** A run shorter than this would hide against the axis without its points. */
const FEW = 5;

function claimsOf([tr, svt, fpca, soft, apg]: readonly Trace[]): Claim[] {
  const halfway = Math.floor(iterationsOf(tr) / 2);
  const early = (trace: Trace) => trace.loss[Math.min(halfway, iterationsOf(trace))];
  const arrival = tr.rank.indexOf(last(tr.rank));
  const [before, after] = [tr.loss[0] / tr.loss[arrival], tr.loss[arrival] / last(tr.loss)].map(Math.log10);
  const finishers = [tr, fpca, svt];
  return [
    {
      text: "APG starts fast, slows down, and runs into the iteration limit.",
      paper: "500 iterations",
      measured: `${iterationsOf(apg)} iterations, ending at a training error of ${short(last(apg.loss), 2)}`,
      holds: apg.status === "iteration-limit",
    },
    {
      text: "Soft-Impute is ahead at first: halfway through the trust region's run.",
      paper: "before iteration 60",
      measured: `training error ${short(early(soft), 2)} against ${short(early(tr), 2)} at iteration ${halfway}`,
      holds: early(soft) < early(tr),
    },
    {
      text: "Soft-Impute goes to a different solution: it ends more than 1% from the true matrix.",
      paper: "Stated in words",
      measured: `relative error ${short(last(soft.recoveryError), 2)}, at rank ${last(soft.rank)}`,
      holds: last(soft.recoveryError) > 0.01,
    },
    {
      text: "Descent-restart + TR, FPCA and SVT converge within the limit.",
      paper: "Stated in words",
      measured: `${finishers.map(iterationsOf).join(", ")} iterations`,
      holds: finishers.every(({ status }) => status === "converged"),
    },
    {
      text: "The trust region sweeps through the ranks, and makes most of its fall at the last.",
      paper: "Stated in words",
      measured: `${short(before, 2)} decades in ${arrival} iterations, then ${short(after, 2)} in ${iterationsOf(tr) - arrival}`,
      holds: after > before,
    },
  ];
}

export const trainingError: Figure = {
  id: "mishra-6.5",
  paper: "mishra",
  label: "Figure 6.5",
  title: "Five methods fit the same entries",
  question: "Does fitting the observed entries mean finding the matrix?",
  caption:
    "The methods minimise different things, so they are compared on how well they fit the observed entries. A good fit is not a recovery: the second panel shows that a method can match what it sees with the wrong matrix. APG does so in one step, by copying the observed entries, and the stopping rule ends it there.",
  setup:
    "A 150 × 300 matrix of rank 10 with oversampling 5, and λ = 1e-5. The methods stop when the training error changes by less than 1e-10, or after 500 iterations; the trust region stops at a relative gap of 1e-5. SVT has its default τ and step, and Soft-Impute computes 20 singular values.",
  chosen: [
    "Every method starts from X = 0.",
    "FPCA uses continuation, and APG computes every singular value above its threshold.",
  ],
  reduced: "75 × 150 and rank 5, with the same share of the entries seen.",
  fullSeconds: 8,
  plan({ full, seed }) {
    const [rows, rank] = full ? [150, 10] : [75, 5];
    const solvers = [DESCENT_RESTART, { method: "svt" }, FPCA, SOFT_IMPUTE, { method: "apg" }] as const;
    const job: Job = {
      name: "five methods",
      experiment: {
        version: 1,
        problem: completion({ rows, cols: 2 * rows, rank, oversampling: 5 }, seed),
        lambda: 1e-5,
        solvers: [...solvers],
        stop: { lossChange: 1e-10, maxIterations: 500 },
      },
      stops: { "trust-region": CERTIFIED },
      measures: { errors: true },
    };
    return {
      jobs: [job],
      panels(of) {
        const series = (column: "loss" | "recoveryError") =>
          tracesOf(job, of(job)).map((trace) =>
            curve(trace, trace[column], { mark: iterationsOf(trace) < FEW ? "line+points" : "line" }),
          );
        return [
          plot("Training error", ITERATION, TRAINING_ERROR, series("loss")),
          plot("Recovery", ITERATION, logAxis("Relative reconstruction error"), series("recoveryError")),
        ];
      },
      claims: (of) => claimsOf(of(job).traces),
    };
  },
};
