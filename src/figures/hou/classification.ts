import type { Figure } from "../figure.ts";
import { across, syntheticField } from "../job.ts";
import { errorPlots, linearClaims, MEASURES, rateTable } from "./linear.ts";

const FALL = 1e-6;

export const houClassification: Figure = {
  id: "hou-2",
  paper: "hou",
  label: "Figure 2",
  title: "Linear convergence in matrix classification",
  question: "Does the straight line survive the logistic loss?",
  caption:
    "The logistic loss is not strongly convex, and there are fewer samples than unknowns. The curves still end in straight lines. The rate is close to 1, and closer with more samples, so it takes thousands of iterations to show.",
  setup:
    "A symmetric 40 × 40 classifier of rank 3 labels ⌊θn²⌋/2 Wishart matrices. PGM with a backtracking step, the logistic loss and λ = 1 stops when F falls by less than 1e-6.",
  chosen: [
    "The text gives no θ. We take 0.1, 0.5 and 1.",
    "The classifier is indefinite with trace 0, since a semidefinite one labels every sample alike.",
    "The step doubles before each search and halves within it. A step that only shrinks takes many times longer.",
    "The paper's rule ends a run before its slowest mode has taken over. So it goes on, drawn faint, until F falls by less than 1e-9.",
    "No rate is predicted for a step that varies. So the slope over the second half of a run is held against that over the quarter before: a straight line keeps it, and 1/kᵖ halves it. From 0.6 to 0.8 of it, the run is too short to tell.",
    "The optimum is not unique, as the loss ignores X − Xᵀ. Errors are against the symmetric one, which is nearest the iterates.",
  ],
  reduced: "n is 16 in place of 40.",
  seeds: { quick: 3, full: 3 },
  fullSeconds: 270,
  plan({ full, seed }) {
    const n = full ? 40 : 16;
    const synthetic = { rows: n, cols: n, rank: 3, design: "wishart", test: 0, seed } as const;
    const jobs = across(
      {
        name: "Every θ",
        experiment: {
          version: 1,
          problem: { kind: "classification", loss: "logistic", data: { synthetic } },
          lambda: 1,
          solvers: [{ method: "pgm", step: "backtracking" }],
          stop: { absoluteChange: 1e-9 },
        },
        measures: MEASURES,
      },
      { field: syntheticField("theta"), values: [0.1, 0.5, 1] },
      (theta) => `θ = ${theta}`,
    );
    const named = Object.fromEntries(jobs.map((job) => [job.name, job]));
    return {
      jobs,
      panels: (of) => [...errorPlots(`n = ${n}`, named, of, FALL), rateTable(jobs, of, FALL)],
      claims: (of) => linearClaims(jobs, of),
    };
  },
};
