import type { Figure } from "../figure.ts";
import type { Job } from "../job.ts";
import { errorPlots, linearClaims, rateTable } from "./linear.ts";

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
    "The optimum is not unique, as the loss ignores X − Xᵀ. Errors are against the symmetric one, which is nearest the iterates.",
  ],
  reduced: "n is 16 in place of 40.",
  fullSeconds: 50,
  plan({ full, seed }) {
    const n = full ? 40 : 16;
    const jobs = [0.1, 0.5, 1].map(
      (theta): Job => ({
        name: `θ = ${theta}`,
        experiment: {
          version: 1,
          problem: {
            kind: "classification",
            loss: "logistic",
            data: { synthetic: { rows: n, cols: n, rank: 3, theta, design: "wishart", test: 0, seed } },
          },
          lambda: 1,
          solvers: [{ method: "pgm", step: "backtracking" }],
          stop: { absoluteChange: 1e-6 },
        },
        reference: true,
      }),
    );
    const named = Object.fromEntries(jobs.map((job) => [job.name, job]));
    return {
      jobs,
      panels: (of) => [...errorPlots(`n = ${n}`, named, of), rateTable(jobs, of)],
      claims: (of) => linearClaims(jobs, of),
    };
  },
};
