import type { SolverInput } from "../../solvers/registry.ts";
import type { RealSet, Settings } from "../figure.ts";
import type { Job, Outcome, RealData } from "../job.ts";
import { percent, short } from "../numbers.ts";

export interface TaskSet extends RealSet, Pick<RealData, "pairs"> {
  readonly tasks: number;
  /** Its real features differ in scale by orders of magnitude, so they are standardised. */
  readonly mixesUnits?: boolean;
  /** The stand-in's shape: features, and samples for each task before the 5% or 10% are drawn. */
  readonly features: number;
  readonly samples: number;
}

export const SHARES = [0.05, 0.1];

export const YEAST: TaskSet = {
  name: "yeast",
  label: "yeast",
  source: "yeast.arff from the Mulan library (Elisseeff and Weston): 103 features, then 14 labels.",
  pattern: /yeast/i,
  tasks: 14,
  features: 103,
  samples: 2417,
};

export const TASK_SETS: readonly TaskSet[] = [
  YEAST,
  {
    name: "letters",
    label: "letters",
    source: "The OCR letters of Kassel and Taskar, as a table of 128 pixels and the letter.",
    pattern: /letter|ocr/i,
    tasks: 8,
    pairs: ["ce", "gy", "mn", "ag", "ij", "ao", "ft", "hn"].map((pair) => [pair[0], pair[1]]),
    features: 128,
    samples: 5000,
  },
  {
    name: "digits",
    label: "digits",
    source: "Duin's Multiple Features, from the UCI repository: six tables, each with the digit last.",
    pattern: /mfeat|digit/i,
    joinsFiles: true,
    mixesUnits: true,
    tasks: 10,
    features: 649,
    samples: 2000,
  },
  {
    name: "dmoz",
    label: "dmoz",
    source:
      "We know of no public copy. Any multi-label text table will do, such as Ueda and Saito's Yahoo Arts.",
    pattern: /dmoz|\barts/i,
    tasks: 10,
    features: 462,
    samples: 2000,
  },
];

export const SHARED_CHOICES = [
  "The squared loss, with labels of ±1, no intercept and features as given.",
  "L₀ = 1 and γ = 2.",
  "λ is chosen by three-fold cross-validation on the training samples.",
  "A stand-in has real-valued responses from a rank-3 matrix, noise of half their size, and a correlation of 0.9 between neighbouring features.",
];

/** `shrink` divides the sides of a stand-in. */
export function taskJob(
  set: TaskSet,
  share: number,
  solvers: SolverInput[],
  { seed, data }: Settings,
  { shrink = 1, maxSeconds = 60 } = {},
): Job {
  const { tasks, pairs } = set;
  const synthetic = {
    rows: Math.round(set.features / shrink),
    cols: tasks,
    rank: 3,
    observations: tasks * Math.floor((share * set.samples) / shrink),
    noise: 0.5,
    correlation: 0.9,
    test: 0,
    seed,
  };
  const files = data[set.name];
  const preparation = set.mixesUnits && files?.length ? { standardise: true, intercept: true } : {};
  return {
    name: `${set.label}, ${percent(share)}`,
    experiment: {
      version: 1,
      problem: { kind: "multitask", data: { synthetic }, ...preparation },
      // Cross-validation replaces it.
      lambda: { ofMax: 0.01 },
      solvers,
      stop: { relativeChange: 1e-8, maxSeconds },
    },
    real: files?.length ? { files, share, tasks, pairs } : undefined,
    folds: 3,
  };
}

export function describeLambda({ experiment }: Outcome): string | undefined {
  const lambda = experiment?.lambda;
  return typeof lambda === "object" ? `λ = ${short(lambda.ofMax, 2)} λmax` : undefined;
}
