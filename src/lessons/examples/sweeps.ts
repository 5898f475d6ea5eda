import { type ExperimentInput, parseExperiment } from "../../experiment/schema.ts";
import { spaced } from "../../experiment/sweep-axis.ts";
import type { MeasureName } from "../../plots/sweep-measures.ts";

type Settings = Omit<ExperimentInput, "version" | "problem"> & Partial<ExperimentInput>;

const SMALL = { rows: 30, cols: 30, rank: 2, theta: 0.5, noise: 0.1 };

function preset(name: string, measure: MeasureName, text: string, settings: Settings) {
  const experiment = parseExperiment({
    version: 1,
    note: { title: `${name}.`, text },
    problem: { kind: "completion", data: { synthetic: SMALL } },
    lambda: { ofMax: 0.1 },
    stop: { maxIterations: 1500, relativeGap: 1e-7 },
    ...settings,
  });
  return { name, experiment, measure };
}

export const PRESETS = [
  preset(
    "The step, past 2/L",
    "iterations",
    "Each curve is one run of proximal gradient (ISTA), with a step between 0.25 and 3; $L$, the greatest curvature of the loss, is 1 here. Until just short of $2/L$, twice the step takes half the iterations. Theory promises nothing past $2/L$, and by 2.5 every run diverges. Raise θ to 1, and even a step of 2.25 always does.",
    {
      solvers: [{ method: "pgm", step: 1 }],
      sweep: {
        over: [{ field: "solvers.0.step", values: spaced({ min: 0.25, max: 3 }, 12) }],
        seeds: [1, 2, 3, 4, 5],
      },
    },
  ),
  preset(
    "Step × momentum",
    "rate",
    "Each cell is one run of proximal gradient with a constant momentum. Its measured rate stands beside the one predicted at the optimum. Momentum helps only up to a point, which comes sooner for a longer step. The prediction is local: near the edge, a run from 0 can diverge where it is still below 1.",
    {
      solvers: [{ method: "pgm", step: 1 }],
      sweep: {
        over: [
          { field: "solvers.0.step", values: spaced({ min: 0.2, max: 2.4 }, 12) },
          { field: "solvers.0.momentum", values: spaced({ min: 0, max: 0.9 }, 10) },
        ],
      },
    },
  ),
  preset(
    "ADMM’s ρ",
    "iterations",
    "ADMM converges for every penalty $\\rho > 0$, but the iterations form a V: far too small a $\\rho$ is as slow as far too large a one. Here the bottom lies between 0.1 and 0.5. Lower λ tenfold, and it moves to the left.",
    {
      solvers: [{ method: "admm", rho: 1 }],
      sweep: {
        over: [{ field: "solvers.0.rho", values: [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10] }],
        seeds: [1, 2, 3, 4, 5],
      },
    },
  ),
  preset(
    "Rank × θ",
    "recovery",
    "Each cell tries to recover a 30 × 30 matrix, without noise, from a share θ of its entries. Across an edge the error drops from over 10% to under 1% in most draws, and a higher rank moves the edge to a larger θ. Click a cell on each side, and open it in the Lab.",
    {
      problem: { kind: "completion", data: { synthetic: { ...SMALL, noise: 0, test: 0 } } },
      lambda: { ofMax: 1e-4 },
      solvers: [{ method: "auto" }],
      stop: { maxIterations: 2000, relativeGap: 1e-3 },
      sweep: {
        over: [
          { field: "problem.data.synthetic.theta", values: spaced({ min: 0.1, max: 0.9 }, 9) },
          { field: "problem.data.synthetic.rank", values: [1, 2, 3, 4, 5, 6, 7, 8] },
        ],
        seeds: [1, 2, 3],
      },
    },
  ),
];

export const DEFAULT_SWEEP = PRESETS[0].experiment;
