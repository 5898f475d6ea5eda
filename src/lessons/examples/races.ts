// The Lab's examples. races.test.ts tries what each note says on ten seeds.
import { SCRATCHED_PHOTO } from "../../data/photo/example.ts";
import { type ExperimentInput, parseExperiment } from "../../experiment/schema.ts";
import { TWO_UNKNOWNS } from "../../plots/landscape/example.ts";
import type { Preset } from "./preset.ts";

function preset(name: string, experiment: Omit<ExperimentInput, "version">): Preset {
  return { name, experiment: parseExperiment({ version: 1, ...experiment }) };
}

/** A guess that starts below a completion's L = 1 and rises gently. From L₀ = 1, EGM would hide behind PGM. */
const SEARCH = { L0: 0.5, gamma: 1.2 };

export const PRESETS: readonly Preset[] = [
  preset("Three methods race", {
    note: {
      title: "Three methods race.",
      text: "PGM takes safe steps, EGM searches for their length, and AGM adds momentum. The trace norm $\\|X\\|_*$ keeps the rank low. Drag $\\lambda$ down: the estimate nears the truth, but every method needs more steps.",
    },
    problem: { kind: "completion", data: { synthetic: { rows: 60, cols: 60, rank: 2, theta: 0.35 } } },
    lambda: { ofMax: 0.05 },
    solvers: [{ method: "pgm" }, { method: "egm", ...SEARCH }, { method: "agm", ...SEARCH }],
  }),
  preset("Two unknowns", TWO_UNKNOWNS),
  preset("Momentum and restart", {
    note: {
      title: "Momentum overshoots.",
      text: "AGM’s error ripples. A restart drops the momentum whenever it points uphill, which calms the ripples and finishes first. Under “More about the problem”, set Correlation to 0: all three need fewer steps, and the restart still wins.",
    },
    problem: {
      kind: "regression",
      data: { synthetic: { rows: 24, cols: 16, rank: 3, theta: 2, noise: 0.1, correlation: 0.6 } },
    },
    lambda: { ofMax: 0.01 },
    solvers: [
      { method: "pgm" },
      { method: "agm" },
      { method: "agm", restart: true, label: "AGM, restarted" },
    ],
  }),
  preset("Many related tasks", {
    note: {
      title: "The safe step is short here.",
      text: "The logistic loss is flatter near the optimum than its worst case $L$, so PGM’s step of $1/L$ is too cautious. In PGM’s options, set the step rule to backtracking, which tries a longer step each time: PGM then needs less than half as many iterations.",
    },
    problem: {
      kind: "multitask",
      loss: "logistic",
      data: { synthetic: { rows: 30, cols: 30, rank: 2, theta: 1.5, noise: 0.1 } },
    },
    lambda: { ofMax: 0.2 },
    solvers: [{ method: "pgm" }, { method: "egm" }, { method: "agm" }],
  }),
  preset("Wishart classification", {
    note: {
      title: "A badly conditioned problem.",
      text: "Auto needs by far the fewest iterations, but each does more work: choose the time axis to compare fairly. In PGM’s options, set the step rule to fixed: at the safe step $1/L$ it crawls.",
    },
    problem: {
      kind: "classification",
      loss: "logistic",
      data: { synthetic: { rows: 20, cols: 20, rank: 3, theta: 1, design: "wishart" } },
    },
    lambda: { ofMax: 0.3 },
    solvers: [{ method: "pgm", step: "backtracking" }, { method: "agm", restart: true }, { method: "auto" }],
  }),
  preset("Outliers, Huber loss", {
    note: {
      title: "One entry in twenty is far off.",
      text: "Huber’s loss sets such entries aside in the sparse part, and the low-rank part stays near the truth. Under “More about the problem”, change Loss to Squared: the outliers pull the estimate away, and the recovery error more than doubles, whichever $\\lambda$ you choose.",
    },
    problem: {
      kind: "completion",
      loss: "huber",
      data: { synthetic: { rows: 50, cols: 50, rank: 2, theta: 0.8, outliers: 0.05 } },
    },
    lambda: { ofMax: 0.25 },
    solvers: [{ method: "pgm" }, { method: "agm" }, { method: "admm" }],
  }),
  preset("A scratched photo", SCRATCHED_PHOTO),
  preset("50,000 × 50,000", {
    note: {
      title: "A matrix that is never formed.",
      text: "Whole, it would take 20 GB. Auto keeps only its factors, and is not told the rank. From 0.16% of the entries it ends at rank 5, with almost no recovery error. Another seed does the same. $F^*$ follows once the run ends.",
    },
    problem: {
      kind: "completion",
      data: { synthetic: { rows: 50_000, cols: 50_000, rank: 5, observations: 4_000_000, test: 0.02 } },
    },
    lambda: 1e-5,
    solvers: [{ method: "auto" }],
    stop: { relativeGap: 1e-3, maxIterations: 5000 },
  }),
];

export const DEFAULT_EXPERIMENT = PRESETS[0].experiment;
