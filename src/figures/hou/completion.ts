import type { Figure } from "../figure.ts";
import { across, type FigureJob, SIDE, syntheticField } from "../job.ts";
import { errorPlots, linearClaims, MEASURES, rateTable } from "./linear.ts";

const FALL = 1e-8;

function completionJob(name: string, n: number, seed: number): FigureJob {
  return {
    name,
    experiment: {
      version: 1,
      problem: {
        kind: "completion",
        data: { synthetic: { rows: n, cols: n, rank: 3, theta: 0.3, test: 0, seed } },
      },
      lambda: 1,
      solvers: [{ method: "pgm", step: 1 }],
      stop: { absoluteChange: FALL },
    },
    measures: MEASURES,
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
  seeds: { quick: 2, full: 3 },
  fullSeconds: 85,
  plan({ full, seed }) {
    const [sizes, n] = full ? [[100, 300, 500], 500] : [[50, 100, 150], 100];
    const thetas = [full ? 0.1 : 0.2, 0.3, 0.5];
    const bySize = across(
      completionJob("Every n", n, seed),
      { ...SIDE, values: sizes },
      (size) => `n = ${size}, θ = 0.3`,
    );
    const byTheta = across(
      completionJob("Every θ", n, seed),
      { field: syntheticField("theta"), values: thetas },
      (theta) => `n = ${n}, θ = ${theta}`,
    );
    const jobs = [...bySize, ...byTheta.filter(({ name }) => !bySize.some((job) => job.name === name))];
    const named = (symbol: string, values: number[], family: FigureJob[]) =>
      Object.fromEntries(values.map((value, k) => [`${symbol} = ${value}`, family[k]]));
    return {
      jobs,
      panels: (of) => [
        ...errorPlots("θ = 0.3", named("n", sizes, bySize), of, FALL),
        ...errorPlots(`n = ${n}`, named("θ", thetas, byTheta), of, FALL),
        rateTable(jobs, of, FALL),
      ],
      claims: (of) => linearClaims(jobs, of),
    };
  },
};
