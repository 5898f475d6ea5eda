import type { Draw } from "../../experiment/problem-schema.ts";
import type { SolverInput } from "../../solvers/registry.ts";
import type { Omitted, RealSet, Settings } from "../figure.ts";
import type { FigureJob, Outcome } from "../job.ts";
import { percent } from "../numbers.ts";
import { dataFor } from "../real-sets.ts";
import { choiceOf } from "../settings.ts";

export interface TaskSet extends RealSet, Pick<Draw, "pairs"> {
  readonly tasks: number;
  /** Its real features differ in scale by orders of magnitude, so they are standardised. */
  readonly mixesUnits?: boolean;
  /** The stand-in's shape: features, and samples for each task before the 5% or 10% are drawn. */
  readonly features: number;
  readonly samples: number;
}

export const SHARES = [0.05, 0.1];

const SIDES = ["features", "tasks"] as const;

export const YEAST: TaskSet = {
  name: "yeast",
  label: "yeast",
  source: "yeast.arff from the Mulan library (Elisseeff and Weston): 103 features, then 14 labels.",
  pattern: /yeast/i,
  sides: SIDES,
  published: { rows: 103, cols: 14, values: 14 * 2417 },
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
    sides: SIDES,
    published: { rows: 128, cols: 8, values: 45_800 },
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
    sides: SIDES,
    published: { rows: 649, cols: 10, values: 10 * 2000 },
    tasks: 10,
    features: 649,
    samples: 2000,
  },
  {
    name: "dmoz",
    label: "dmoz",
    source:
      "We know of no public copy. Any multi-label text table can stand in, such as Ueda and Saito's Yahoo Arts.",
    pattern: /dmoz|\barts/i,
    sides: SIDES,
    tasks: 10,
    features: 462,
    samples: 2000,
  },
];

const LAMBDA: Omitted<number | undefined> = {
  name: "lambda",
  label: "λ",
  description:
    "The paper's Table 1 chooses λ by cross-validation, so that choice decides the verdicts. The others show how AGM's lead grows as λ falls.",
  choices: [
    { id: "validated", label: "cross-validated", value: undefined },
    { id: "0.1", label: "0.1 λmax", value: 0.1 },
    { id: "0.01", label: "0.01 λmax", value: 0.01 },
  ],
  initial: "validated",
  stated: "validated",
};

const LINE_SEARCH: Omitted<{ L0: number; gamma: number }> = {
  name: "search",
  label: "Line search",
  description:
    "The first guess of L, and the factor by which it grows. The paper gives neither. The second pair is the default in a public copy of its authors' SLEP code.",
  choices: [
    { id: "doubling", label: "L₀ = 1, γ = 2", value: { L0: 1, gamma: 2 } },
    { id: "slep", label: "L₀ = 100, γ = 1.1", value: { L0: 100, gamma: 1.1 } },
  ],
  initial: "doubling",
};

export const OMITTED = [LAMBDA, LINE_SEARCH];

export const SHARED_CHOICES = [
  "The squared loss, with labels of ±1, no intercept and features as given.",
  "Cross-validation has three folds. It chooses λ/λmax on the first seed, which is kept for the others.",
  "A stand-in has real-valued responses from a rank-3 matrix, noise of half their size, and a correlation of 0.9 between neighbouring features.",
];

/** EGM, AGM and any `rivals`. `shrink` divides the sides of a stand-in. */
export function taskJob(
  set: TaskSet,
  share: number,
  settings: Settings,
  { shrink = 1, maxSeconds = 60, rivals = [] as SolverInput[] } = {},
): FigureJob {
  const { tasks, pairs } = set;
  const data = dataFor(
    set,
    settings,
    { share, tasks, pairs },
    {
      rows: Math.round(set.features / shrink),
      cols: tasks,
      rank: 3,
      observations: tasks * Math.floor((share * set.samples) / shrink),
      noise: 0.5,
      correlation: 0.9,
      test: 0,
    },
  );
  const preparation = set.mixesUnits && "file" in data ? { standardise: true, intercept: true } : {};
  const [ofMax, search] = [choiceOf(LAMBDA, settings).value, choiceOf(LINE_SEARCH, settings).value];
  return {
    name: `${set.label}, ${percent(share)}`,
    experiment: {
      version: 1,
      problem: { kind: "multitask", data, ...preparation },
      lambda: { ofMax: ofMax ?? 1 },
      solvers: [{ method: "egm", ...search }, { method: "agm", ...search }, ...rivals],
      stop: { relativeChange: 1e-8, maxSeconds },
    },
    realSet: set.name,
    settle: ofMax ? undefined : { folds: 3 },
  };
}

/** λ/λmax, or NaN until it is known. */
export function lambdaShare({ experiment }: Outcome): number {
  return typeof experiment?.lambda === "object" ? experiment.lambda.ofMax : Number.NaN;
}
