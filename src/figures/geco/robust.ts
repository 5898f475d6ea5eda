import { reading, theorem } from "../claim.ts";
import { curve, logAxis, PARAMETER_STYLES, plot, RANK } from "../drawing.ts";
import type { Figure, OutcomeOf } from "../figure.ts";
import { across, syntheticField } from "../job.ts";
import { last, listOf, percent, short } from "../numbers.ts";
import { lossBounds } from "./bound.ts";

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
    "Theorem 1 bounds the loss at rank r by f(A) + 2β‖A‖*²/(r + 1) for any matrix A, with β = 1/n². We take the best A among the multiples of GECO's own iterates, and no allowance for an inexact singular pair.",
  ],
  reduced: "100 × 100.",
  seeds: { quick: 2, full: 3 },
  fullSeconds: 15,
  plan({ full, seed }) {
    const n = full ? 200 : 100;
    const synthetic = { rows: n, cols: n, rank: TRUE_RANK, theta: 1, noise: 0.05, test: 0, seed };
    const scale = 1 / n ** 2;
    const byLoss = LOSSES.map((loss, k) =>
      across(
        {
          name: NAMES[k],
          experiment: {
            version: 1,
            problem: { kind: "completion", loss, scale, data: { synthetic } },
            solvers: [{ method: "geco", rank: TRUE_RANK }],
          },
          measures: { errors: true },
        },
        { field: syntheticField("outliers"), values: SHARES },
        (outliers) => `${NAMES[k]}, ${percent(outliers)} outliers`,
      ),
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
            const [trace] = of(jobs[SHOWN]).traces;
            return curve(trace, trace.recoveryError, look(k));
          }),
        ),
        plot(
          `By outliers, at rank ${TRUE_RANK}`,
          { label: "Outliers, % of entries" },
          error,
          finalErrors(of).map((y, k) => ({ ...look(k), x: SHARES.map((share) => 100 * share), y })),
        ),
        plot(
          "The loss under Theorem 1's bound, with no outliers",
          RANK,
          { label: "Loss" },
          byLoss.flatMap(([job], k) => {
            const [trace] = of(job).traces;
            const bound = { name: `${NAMES[k]}: bound`, style: PARAMETER_STYLES[k], faint: true };
            return [curve(trace, trace.loss, look(k)), curve(trace, lossBounds(trace, scale), bound)];
          }),
        ),
      ],
      claims(of) {
        const [huber, squared] = finalErrors(of);
        const gains = squared.map((value, k) => value / huber[k]);
        const margins = byLoss.flat().flatMap((job) => {
          const [trace] = of(job).traces;
          const [start] = trace.loss;
          return lossBounds(trace, scale)
            .map((bound, rank) => (start - trace.loss[rank]) / (start - bound))
            .slice(1);
        });
        return [
          {
            text: `${percent(SHARES[1])} of outliers at least triple the squared loss's error.`,
            source: reading("§5", "sensitive to outliers"),
            measured: `${listOf([squared[1] / squared[0]], "×")} the error with none`,
            holds: squared[1] >= 3 * squared[0],
          },
          {
            text: "The Huber loss at least halves that error, at every share of outliers.",
            source: reading("§5", "more robust"),
            measured: `smaller by ${listOf(gains.slice(1), "×", 2)}`,
            holds: gains.slice(1).every((gain) => gain >= 2),
          },
          {
            text: "At every rank of every run, the loss is under the theorem's bound.",
            source: theorem("Theorem 1"),
            paper: "ε = O(‖A‖*²/r)",
            measured: `the loss has fallen at least ${short(Math.min(...margins))}× as far as is guaranteed`,
            holds: margins.every((margin) => margin >= 1),
          },
        ];
      },
    };
  },
};
