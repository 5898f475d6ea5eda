import { curve, logAxis, PARAMETER_STYLES, plot, RANK } from "../drawing.ts";
import type { Figure, OutcomeOf } from "../figure.ts";
import { type Job, tracesOf } from "../job.ts";
import { last, listOf, percent } from "../numbers.ts";

const SHARES = [0, 0.02, 0.05, 0.1, 0.2];
const LOSSES = ["huber", "squared"] as const;
const NAMES = ["Huber loss", "Squared loss"];
const TRUE_RANK = 5;
/** The share of outliers whose runs are shown rank by rank. */
const SHOWN = 3;

export const gecoRobust: Figure = {
  id: "geco-robust",
  paper: "geco",
  label: "Second application",
  title: "Robust low-rank approximation",
  question: "Can a low-rank fit ignore one wild entry in five?",
  caption:
    "Every entry is seen, but some are wildly wrong. With the squared loss the best approximation is the SVD, which bends towards the outliers. The Huber loss grows only linearly, so GECO passes them by and finds the clean matrix.",
  setup:
    "The paper proposes GECO on the mean Huber loss as a robust stand-in for the SVD, and prints no experiment.",
  chosen: [
    "A 200 × 200 product of Gaussian factors of rank 5, with 5% noise. An outlier is moved by ten times the size of a typical entry.",
    "GECO goes to rank 5, with 20 replacement attempts at each rank. Errors are against the clean matrix.",
  ],
  reduced: "100 × 100.",
  fullSeconds: 5,
  plan({ full, seed }) {
    const n = full ? 200 : 100;
    const byLoss = LOSSES.map((loss, k) =>
      SHARES.map((outliers): Job => {
        const synthetic = {
          rows: n,
          cols: n,
          rank: TRUE_RANK,
          theta: 1,
          noise: 0.05,
          outliers,
          test: 0,
          seed,
        };
        return {
          name: `${NAMES[k]}, ${percent(outliers)} outliers`,
          experiment: {
            version: 1,
            problem: { kind: "completion", loss, scale: 1 / n ** 2, data: { synthetic } },
            solvers: [{ method: "geco", rank: TRUE_RANK }],
          },
          measures: { errors: true },
        };
      }),
    );
    const finalErrors = (of: OutcomeOf) =>
      byLoss.map((jobs) =>
        jobs.map((job) => (of(job).isDone ? last(of(job).traces[0].recoveryError) : Number.NaN)),
      );
    const look = (k: number) =>
      ({ name: NAMES[k], style: PARAMETER_STYLES[k], mark: "line+points" }) as const;
    const error = logAxis("Relative error");
    return {
      jobs: byLoss.flat(),
      panels: (of) => [
        plot(
          `By rank, with ${percent(SHARES[SHOWN])} outliers`,
          RANK,
          error,
          byLoss.map((jobs, k) => {
            const [trace] = tracesOf(jobs[SHOWN], of(jobs[SHOWN]));
            return curve(trace, trace.recoveryError, look(k));
          }),
        ),
        plot(
          `By outliers, at rank ${TRUE_RANK}`,
          { label: "Outliers, % of entries" },
          error,
          finalErrors(of).map((y, k) => ({ ...look(k), x: SHARES.map((share) => 100 * share), y })),
        ),
      ],
      claims(of) {
        const [huber, squared] = finalErrors(of);
        const gains = squared.map((value, k) => value / huber[k]);
        return [
          {
            text: `The squared loss is sensitive to outliers: ${percent(SHARES[1])} of them at least triple its error.`,
            paper: "Stated in words",
            measured: `${listOf([squared[1] / squared[0]], "×")} the error with none`,
            holds: squared[1] >= 3 * squared[0],
          },
          {
            text: "The Huber loss is more robust: its error is at most half as large at every share of outliers.",
            paper: "Stated in words",
            measured: `smaller by ${listOf(gains.slice(1), "×", 2)}`,
            holds: gains.slice(1).every((gain) => gain >= 2),
          },
        ];
      },
    };
  },
};
