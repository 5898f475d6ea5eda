import type { Omitted, RealSet, SetShape, Settings } from "../figure.ts";
import type { FigureJob } from "../job.ts";
import { dataFor } from "../real-sets.ts";
import { choiceOf } from "../settings.ts";

export interface RatingSet extends RealSet {
  readonly published: SetShape;
  readonly quickShape: SetShape;
  /** How GECO's best error compares with JS's in the paper. */
  readonly words: string;
  readonly finding: string;
  agrees(ratio: number): boolean;
}

const SIDES = ["users", "films"] as const;

export const SETS: readonly RatingSet[] = [
  {
    name: "100k",
    label: "MovieLens 100K",
    source: "ml-100k.zip, or u.data in it, from grouplens.org.",
    pattern: /(?<!10m)100k|u\.data|latest-small/i,
    sides: SIDES,
    published: { rows: 943, cols: 1682, values: 100_000 },
    quickShape: { rows: 250, cols: 380, values: 16_000 },
    words: "slightly larger",
    finding: "above JS's by up to 5%",
    agrees: (ratio) => ratio > 1 && ratio <= 1.05,
  },
  {
    name: "1m",
    label: "MovieLens 1M",
    source: "ml-1m.zip, or ratings.dat in it, from grouplens.org.",
    pattern: /(?<!\d)1m(?![a-z])/i,
    sides: SIDES,
    published: { rows: 6040, cols: 3706, values: 1_000_209 },
    quickShape: { rows: 440, cols: 330, values: 36_000 },
    words: "slightly smaller",
    finding: "below JS's by up to 5%",
    agrees: (ratio) => ratio < 1 && ratio >= 0.95,
  },
  {
    name: "10m",
    label: "MovieLens 10M",
    source: "ml-10m.zip, or ratings.dat in it, from grouplens.org.",
    pattern: /10m/i,
    sides: SIDES,
    published: { rows: 69_878, cols: 10_677, values: 10_000_054 },
    quickShape: { rows: 800, cols: 350, values: 60_000 },
    words: "the same error",
    finding: "within 1% of JS's",
    agrees: (ratio) => Math.abs(ratio - 1) <= 0.01,
  },
];

const numbered = (values: number[]) => values.map((value) => ({ id: `${value}`, label: `${value}`, value }));

const STEPS: Omitted<number> = {
  name: "steps",
  label: "JS's steps",
  description: "JS goes on improving for a long time, so where it is stopped decides its lowest error.",
  choices: numbered([40, 150]),
  initial: "40",
};

const RADIUS: Omitted<number> = {
  name: "radius",
  label: "JS's radius",
  description:
    "The bound on the trace norm, over √(mn) times the standard deviation of the ratings. Without centring, the mean's own trace norm is added.",
  choices: numbered([0.25, 0.5, 1, 2]),
  initial: "0.5",
};

const CENTRING: Omitted<"mean" | undefined> = {
  name: "centre",
  label: "Centring",
  description:
    "Whether the mean rating is taken out first. If it stays in, each method must spend rank on it.",
  choices: [
    { id: "mean", label: "the mean taken out", value: "mean" },
    { id: "none", label: "none", value: undefined },
  ],
  initial: "mean",
};

export const OMITTED = [STEPS, RADIUS, CENTRING];

/** GECO and JS are separate jobs, so that a setting of JS alone does not run GECO again. */
export function ratingsJobs(set: RatingSet, settings: Settings): [geco: FigureJob, js: FigureJob] {
  const { full } = settings;
  const { rows, cols, values } = full ? set.published : set.quickShape;
  const observations = Math.ceil(values / 2);
  const standIn = { rows, cols, rank: 10, observations, design: "ratings", noise: 1.2, test: 1 } as const;
  const data = dataFor(set, settings, { share: 0.5 }, standIn);
  const centre = choiceOf(CENTRING, settings).value;
  const common = {
    version: 1,
    problem: { kind: "completion", scale: 2 / observations, centre, data },
  } as const;
  const runsOnce = set === SETS.at(-1) && (full || "file" in data) ? "in all" : undefined;
  return [
    {
      name: `${set.label}, GECO`,
      experiment: { ...common, solvers: [{ method: "geco", rank: 10, replacements: full ? 20 : 2 }] },
      measures: { errors: true },
      runsOnce,
      realSet: set.name,
    },
    {
      name: `${set.label}, JS`,
      experiment: {
        ...common,
        solvers: [{ method: "frank-wolfe", label: "JS" }],
        stop: { maxIterations: choiceOf(STEPS, settings).value },
      },
      settle: { radiusShare: choiceOf(RADIUS, settings).value },
      measures: { errors: true },
      runsOnce,
      realSet: set.name,
    },
  ];
}
