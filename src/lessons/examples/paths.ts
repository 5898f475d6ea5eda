import { type ExperimentInput, parseExperiment } from "../../experiment/schema.ts";

/** How the path of a real table starts: validated, on a grid that ends itself. Its noise makes further digits idle. */
export const TABLE_PATH = {
  path: { folds: "auto" },
  solvers: [{ method: "auto" }],
  stop: { maxIterations: 2000, relativeGap: 1e-4 },
} satisfies Partial<ExperimentInput>;

function preset(
  name: string,
  text: string,
  experiment: Omit<ExperimentInput, "version" | "solvers"> & Partial<ExperimentInput>,
) {
  const solvers = [{ method: "auto" }];
  const stop = { maxIterations: 5000, relativeGap: 1e-5 };
  return {
    name,
    experiment: parseExperiment({
      version: 1,
      note: { title: `${name}.`, text },
      solvers,
      stop,
      ...experiment,
    }),
  };
}

export const PRESETS = [
  preset(
    "Noise and overfitting",
    "A noisy matrix of rank 3 is completed at 60 values of $\\lambda$. Drag $\\lambda$ to the left: the training error only falls, but the test error turns up again as the fit begins to follow the noise. Take the noise away, and the smallest $\\lambda$ is the best.",
    {
      problem: {
        kind: "completion",
        data: {
          synthetic: {
            rows: 40,
            cols: 40,
            rank: 3,
            theta: 0.75,
            noise: 0.8,
            condition: 2,
            test: 0.33,
            cleanTest: true,
          },
        },
      },
      path: { count: 60 },
    },
  ),
  preset(
    "Mishra et al.’s 270 values",
    "A matrix of rank 10, without noise. As $\\lambda$ falls the rank climbs to 10 and stays there, and the test error falls all the way. Add the plot of iterations: predicting each start from the last two solutions takes fewer than starting from the last one.",
    {
      problem: {
        kind: "completion",
        scale: 2,
        data: { synthetic: { rows: 100, cols: 100, rank: 10, theta: 0.8 } },
      },
      path: { from: 1000, to: 0.001, ratio: 0.95 },
      solvers: [{ method: "trust-region" }],
    },
  ),
  preset(
    "Related tasks, few samples",
    "Twenty regressions share 3 directions among 20 features, and each has only 30 samples. At the left they are fitted almost separately; the best $\\lambda$ ties them together, and predicts better. Raise θ for more samples, and that gain shrinks.",
    {
      problem: {
        kind: "multitask",
        data: { synthetic: { rows: 20, cols: 20, rank: 3, theta: 1.5, noise: 0.5, condition: 2, test: 1 } },
      },
      path: { count: 80 },
    },
  ),
  preset(
    "Greedy against convex",
    "Look at the error by rank; the truth has rank 4. GECO adds one direction at a time, and is at its best near that rank. The trace norm shrinks what it keeps, so its best $\\lambda$ lies at a far higher rank.",
    {
      problem: {
        kind: "completion",
        data: { synthetic: { rows: 50, cols: 50, rank: 4, theta: 0.5, noise: 0.4, condition: 3, test: 0.5 } },
      },
      path: { count: 40, ratio: 0.92 },
      solvers: [{ method: "auto" }, { method: "geco" }],
    },
  ),
  preset(
    "What the factors mean",
    "Rows are U.S. presidents’ annual messages, and columns their commonest words. Further down, the first factor runs from the old words to the new. What do the next two tell apart?",
    {
      problem: {
        kind: "completion",
        standardise: true,
        data: { file: "samples/state-of-the-union.csv", read: { roles: { name: ["speech"] } } },
      },
      ...TABLE_PATH,
    },
  ),
];

export const DEFAULT_PATH = PRESETS[0].experiment;
