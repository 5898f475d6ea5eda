import type { Figure } from "../figure.ts";
import type { Job } from "../job.ts";
import { errorPlots, linearClaims, rateTable } from "./linear.ts";

const THETAS = [0.1, 0.3, 0.5];

function completionJob(n: number, theta: number, seed: number): Job {
  return {
    name: `n = ${n}, θ = ${theta}`,
    experiment: {
      version: 1,
      problem: {
        kind: "completion",
        data: { synthetic: { rows: n, cols: n, rank: 3, theta, test: 0, seed } },
      },
      lambda: 1,
      solvers: [{ method: "pgm", step: 1 }],
      stop: { absoluteChange: 1e-8 },
    },
    reference: true,
  };
}

export const houCompletion: Figure = {
  id: "hou-1",
  paper: "hou",
  label: "Figure 1",
  title: "Linear convergence in matrix completion",
  question: "When does the proximal method stop crawling and straighten out?",
  caption:
    "Each curve crawls at first, while the iterates have nearly full rank. Once the spurious singular values are gone it turns and falls along a straight line, which on these axes is linear convergence. More observations bring the turn sooner and make the line steeper.",
  setup:
    "An n × n matrix of rank 3, of which ⌊θn²⌋ entries are seen. PGM at step 1 with λ = 1 stops when F falls by less than 1e-8.",
  chosen: [
    "The text gives neither n nor θ. We vary n over 100, 300 and 500 at θ = 0.3, and θ over 0.1, 0.3 and 0.5 at n = 500.",
    "The matrix is a product of Gaussian factors. F* and X* come from a separate, certified solve.",
  ],
  reduced: "n is 50, 100 and 150, and θ is 0.2, 0.3 and 0.5 at n = 100.",
  fullSeconds: 40,
  plan({ full, seed }) {
    const [sizes, n, thetas] = full ? [[100, 300, 500], 500, THETAS] : [[50, 100, 150], 100, [0.2, 0.3, 0.5]];
    const bySize = Object.fromEntries(sizes.map((size) => [`n = ${size}`, completionJob(size, 0.3, seed)]));
    const byTheta = Object.fromEntries(
      thetas.map((theta) => [
        `θ = ${theta}`,
        theta === 0.3 ? bySize[`n = ${n}`] : completionJob(n, theta, seed),
      ]),
    );
    const jobs = [...new Set([...Object.values(bySize), ...Object.values(byTheta)])];
    return {
      jobs,
      panels: (of) => [
        ...errorPlots("θ = 0.3", bySize, of),
        ...errorPlots(`n = ${n}`, byTheta, of),
        rateTable(jobs, of),
      ],
      claims: (of) => linearClaims(jobs, of),
    };
  },
};
