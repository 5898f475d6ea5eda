import { curve, plot, RANK } from "../drawing.ts";
import type { Claim, Figure, OutcomeOf, RealSet, Settings } from "../figure.ts";
import { type Job, tracesOf } from "../job.ts";
import { firstAtMost, listOf, short } from "../numbers.ts";
import { dataLabel } from "../real-sets.ts";

type Shape = readonly [users: number, films: number, ratings: number];

interface RatingSet extends RealSet {
  readonly shape: Shape;
  readonly quickShape: Shape;
  /** How GECO's best error compares with JS's in the paper. */
  readonly finding: string;
  agrees(ratio: number): boolean;
}

const GECO_RANK = 10;
const JS_ITERATIONS = 60;

const SETS: readonly RatingSet[] = [
  {
    name: "100k",
    label: "MovieLens 100K",
    source: "ml-100k.zip, or u.data in it, from grouplens.org.",
    pattern: /100k|u\.data|latest-small/i,
    shape: [943, 1682, 100_000],
    quickShape: [300, 400, 24_000],
    finding: "slightly higher than JS's (by up to 5%)",
    agrees: (ratio) => ratio > 1 && ratio <= 1.05,
  },
  {
    name: "1m",
    label: "MovieLens 1M",
    source: "ml-1m.zip, or ratings.dat in it, from grouplens.org.",
    pattern: /(?<!\d)1m(?![a-z])/i,
    shape: [6040, 3706, 1_000_209],
    quickShape: [600, 500, 60_000],
    finding: "slightly lower than JS's (by up to 5%)",
    agrees: (ratio) => ratio < 1 && ratio >= 0.95,
  },
  {
    name: "10m",
    label: "MovieLens 10M",
    source: "ml-10m.zip, or ratings.dat in it, from grouplens.org.",
    pattern: /10m/i,
    shape: [69_878, 10_677, 10_000_054],
    quickShape: [1200, 600, 120_000],
    finding: "the same as JS's (within 1%)",
    agrees: (ratio) => Math.abs(ratio - 1) <= 0.01,
  },
];

function ratingsJob(set: RatingSet, { full, seed, data }: Settings): Job {
  const [rows, cols, ratings] = full ? set.shape : set.quickShape;
  const observations = Math.ceil(ratings / 2);
  const synthetic = {
    rows,
    cols,
    rank: 10,
    observations,
    design: "ratings",
    noise: 1.2,
    test: 1,
    seed,
  } as const;
  const files = data[set.name];
  return {
    name: set.label,
    experiment: {
      version: 1,
      problem: { kind: "completion", scale: 2 / observations, data: { synthetic } },
      solvers: [
        { method: "geco", rank: GECO_RANK, replacements: full ? 20 : 2 },
        { method: "frank-wolfe", label: "JS" },
      ],
      stop: { maxIterations: JS_ITERATIONS },
    },
    real: files?.length ? { files, share: 0.5 } : undefined,
    measures: { errors: true },
    radiusOverMean: 1.2,
  };
}

function claimsOf(jobs: readonly Job[], of: OutcomeOf): Claim[] {
  const runs = jobs.map((job) => {
    const [geco, js] = tracesOf(job, of(job)).map((trace) => trace.testError);
    const best = Math.min(...geco);
    return { geco, js, best, bestRank: geco.indexOf(best), jsBest: Math.min(...js) };
  });
  const [small] = runs;
  const catchUps = runs.map(({ js, best }) => firstAtMost(js, 1.05 * best));
  const arrivals = runs.map(({ geco, best }) => firstAtMost(geco, 1.05 * best));
  const last = small.geco.length - 1;
  return [
    {
      text: "GECO lowers the error much faster: JS needs at least three times the rank to come within 5% of GECO's best.",
      paper: "Seen in the figure",
      measured: `GECO at rank ${listOf(arrivals)}; JS at ${listOf(catchUps)}`,
      holds: catchUps.every((rank, k) => rank >= 3 * arrivals[k]),
    },
    ...SETS.map(({ label, finding, agrees }, k) => ({
      text: `At the size of ${label}, GECO's lowest error is ${finding}.`,
      paper: "Stated in words",
      measured: `${short(runs[k].best, 4)} against ${short(runs[k].jsBest, 4)}`,
      holds: agrees(runs[k].best / runs[k].jsBest),
    })),
    {
      text: "On the smallest set GECO overfits as the rank grows.",
      paper: "Stated in words",
      measured: `${short(small.best, 4)} at rank ${small.bestRank}, ${short(small.geco[last], 4)} at rank ${last}`,
      holds: small.bestRank < last,
    },
  ];
}

export const gecoRatings: Figure = {
  id: "geco-1",
  paper: "geco",
  label: "Figure 1",
  title: "GECO against Frank–Wolfe on ratings",
  caption:
    "Both methods add one singular pair at a time. GECO refits everything after each, so a rank of one or two already predicts well, and higher ranks can overfit. JS only blends the new pair in, and needs many. The horizontal line is the lowest error that JS reaches.",
  setup:
    "Three MovieLens sets, with the mean squared error as the loss. GECO uses sign vectors and replacement steps. JS is Frank–Wolfe on a ball of the trace norm, and its rank is counted as its iterations.",
  chosen: [
    "Half the ratings, drawn at random, are held out. They are not centred, and predictions are not clipped.",
    "GECO goes to rank 10, with 20 replacement attempts at each rank and 30 power iterations.",
    "JS takes 60 steps with an exact line search. Its radius is 1.2 times the trace norm of a matrix filled with the mean rating.",
    "A stand-in has long-tailed counts and half-star ratings, made of a mean, ten fading factors and noise of about 0.8 stars.",
  ],
  reduced: "Stand-ins of 24,000, 60,000 and 120,000 ratings, and 2 replacement attempts in place of 20.",
  fullSeconds: 900,
  realSets: SETS,
  plan(settings) {
    const jobs = SETS.map((set) => ratingsJob(set, settings));
    return {
      jobs,
      panels: (of) =>
        jobs.map((job, k) => {
          const traces = tracesOf(job, of(job));
          const series = traces.map((trace, which) => {
            const { x, y, ...rest } = curve(trace, trace.testError, { mark: which ? "line" : "line+points" });
            return { ...rest, x: x.slice(1), y: y.slice(1) };
          });
          const at = Math.min(...traces[1].testError);
          const { problem } = of(job);
          return plot(dataLabel(SETS[k], settings.data), RANK, { label: "Test RMSE" }, series, {
            rules: traces[1].status ? [{ axis: "y", at, label: "JS's lowest" }] : [],
            note:
              problem &&
              `${short(problem.rows)} × ${short(problem.cols)}, ${short(problem.count)} training ratings`,
          });
        }),
      claims: (of) => claimsOf(jobs, of),
    };
  },
};
