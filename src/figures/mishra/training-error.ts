import { type Finding, reading, stated } from "../claim.ts";
import { curve, ITERATION, iterationsOf, logAxis, plot } from "../drawing.ts";
import type { Figure, Omitted } from "../figure.ts";
import type { FigureJob, Racer } from "../job.ts";
import { last, short } from "../numbers.ts";
import { choiceOf } from "../settings.ts";
import { CERTIFIED_DESCENT, completion, FPCA, SECTION, SOFT_IMPUTE, TRAINING_ERROR } from "./shared.ts";

/** A run shorter than this would hide against the axis without its points. */
const FEW = 5;

const COUNT: Omitted<{ exact?: boolean; maxRank?: number }> = {
  name: "count",
  label: "APG's singular values",
  description:
    "How many APG computes at a step. The paper gives this only for Soft-Impute, as 20. The authors' code adds five to the last rank, up to a limit that its user may set.",
  choices: [
    { id: "20", label: "at most 20", value: { maxRank: 20 } },
    { id: "rule", label: "its authors' rule", value: {} },
    { id: "all", label: "all", value: { exact: true } },
  ],
  initial: "rule",
};

/** How far the training error falls before an iteration, and after it. */
const decadesAround = ({ loss }: Racer, at: number) =>
  [loss[0] / loss[at], loss[at] / last(loss)].map(Math.log10);

function claimsOf([tr, _svt, fpca, soft, apg]: readonly Racer[]): Finding[] {
  const halfway = Math.floor(iterationsOf(tr) / 2);
  const early = (trace: Racer) => trace.loss[Math.min(halfway, iterationsOf(trace))];
  const arrival = tr.rank.indexOf(last(tr.rank));
  const [before, after] = decadesAround(tr, arrival);
  const halves = [tr, fpca].map((trace) => decadesAround(trace, Math.floor(iterationsOf(trace) / 2)));
  return [
    {
      text: "APG runs into the limit of 500 iterations.",
      source: stated(SECTION),
      measured: `${iterationsOf(apg)} iterations, ending at a training error of ${short(last(apg.loss), 2)}`,
      holds: apg.status === "iteration-limit",
    },
    {
      text: "Soft-Impute is ahead of the trust region at half the latter's iterations.",
      source: reading(SECTION, "a faster convergence in the initial phase"),
      paper: "before iteration 60",
      measured: `training error ${short(early(soft), 2)} against ${short(early(tr), 2)} at iteration ${halfway}`,
      holds: early(soft) < early(tr),
    },
    {
      text: "Soft-Impute ends more than 1% from the true matrix.",
      source: reading(SECTION, "a different solution"),
      measured: `relative error ${short(last(soft.recoveryError), 2)}, at rank ${last(soft.rank)}`,
      holds: last(soft.recoveryError) > 0.01,
    },
    {
      text: "The trust region and FPCA fall further in the second half of their runs than in the first.",
      source: reading(SECTION, "converge faster at a later stage"),
      measured: `${halves.map(([first, second]) => `${short(first, 2)} then ${short(second, 2)}`).join(", and ")} decades`,
      holds: halves.every(([first, second]) => second > first),
    },
    {
      text: "The trust region makes most of its fall at its last rank.",
      source: reading(SECTION, "where the convergence is accelerated"),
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
    "The methods minimise different things, so they are compared on how well they fit the observed entries. A good fit is not a recovery: the second panel shows that a method can match what it sees with the wrong matrix. APG does so once it computes enough singular values to copy the observed entries, and the stopping rule ends it there.",
  setup:
    "A 150 × 300 matrix of rank 10 with oversampling 5, and λ = 1e-5. The methods stop when the training error changes by less than 1e-10, or after 500 iterations; the trust region stops at a relative gap of 1e-5. SVT has its default τ and step, and Soft-Impute computes 20 singular values.",
  chosen: ["Every method starts from X = 0.", "FPCA uses continuation."],
  reduced: "75 × 150 and rank 5, with the same share of the entries seen.",
  omitted: [COUNT],
  seeds: { quick: 2, full: 3 },
  fullSeconds: 40,
  plan(settings) {
    const { full, seed } = settings;
    const [rows, rank] = full ? [150, 10] : [75, 5];
    const apg = { method: "apg", ...choiceOf(COUNT, settings).value } as const;
    const job: FigureJob = {
      name: "five methods",
      experiment: {
        version: 1,
        problem: completion({ rows, cols: 2 * rows, rank, oversampling: 5 }, seed),
        lambda: 1e-5,
        solvers: [CERTIFIED_DESCENT, { method: "svt" }, FPCA, SOFT_IMPUTE, apg],
        stop: { lossChange: 1e-10, maxIterations: 500 },
      },
      measures: { errors: true },
    };
    return {
      jobs: [job],
      panels(of) {
        const series = (column: "loss" | "recoveryError") =>
          of(job).traces.map((trace) =>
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
