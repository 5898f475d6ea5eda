import { curve, plot, RANK } from "../drawing.ts";
import type { Claim, Figure, OutcomeOf, RealSet, Settings } from "../figure.ts";
import { type Job, tracesOf } from "../job.ts";
import { short } from "../numbers.ts";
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
const JS_ITERATIONS = 40;

const SETS: readonly RatingSet[] = [
  {
    name: "100k",
    label: "MovieLens 100K",
    source: "ml-100k.zip, or u.data in it, from grouplens.org.",
    pattern: /(?<!10m)100k|u\.data|latest-small/i,
    shape: [943, 1682, 100_000],
    quickShape: [400, 600, 40_000],
    finding: "slightly higher than JS's (by up to 5%)",
    agrees: (ratio) => ratio > 1 && ratio <= 1.05,
  },
  {
    name: "1m",
    label: "MovieLens 1M",
    source: "ml-1m.zip, or ratings.dat in it, from grouplens.org.",
    pattern: /(?<!\d)1m(?![a-z])/i,
    shape: [6040, 3706, 1_000_209],
    quickShape: [800, 600, 120_000],
    finding: "slightly lower than JS's (by up to 5%)",
    agrees: (ratio) => ratio < 1 && ratio >= 0.95,
  },
  {
    name: "10m",
    label: "MovieLens 10M",
    source: "ml-10m.zip, or ratings.dat in it, from grouplens.org.",
    pattern: /10m/i,
    shape: [69_878, 10_677, 10_000_054],
    quickShape: [1600, 700, 240_000],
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
      problem: { kind: "completion", scale: 2 / observations, centre: "mean", data: { synthetic } },
      solvers: [
        { method: "geco", rank: GECO_RANK, replacements: full ? 20 : 2 },
        { method: "frank-wolfe", label: "JS" },
      ],
      stop: { maxIterations: JS_ITERATIONS },
    },
    real: files?.length ? { files, share: 0.5 } : undefined,
    measures: { errors: true },
    radiusShare: 0.5,
  };
}

function claimsOf(jobs: readonly Job[], of: OutcomeOf): Claim[] {
  const runs = jobs.map((job) => {
    const [geco, js] = tracesOf(job, of(job)).map((trace) => trace.testError);
    const best = Math.min(...geco);
    const bestRank = geco.indexOf(best);
    const leads = geco.slice(1, bestRank + 1).filter((error, k) => error < js[k + 1]).length;
    return { geco, js, best, bestRank, leads, jsBest: Math.min(...js) };
  });
  const [small] = runs;
  const jsTurn = small.js.indexOf(small.jsBest);
  const last = small.geco.length - 1;
  return [
    {
      text: "GECO lowers the error faster: it is ahead of JS at every rank up to its own best.",
      paper: "Stated in words",
      measured: `ahead at ${runs.map(({ leads, bestRank }) => `${leads} of ${bestRank}`).join(", ")} ranks`,
      holds: runs.every(({ leads, bestRank }) => bestRank > 0 && leads === bestRank),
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
    {
      text: "On the smallest set JS overfits too, but later: its error rises again by 0.2% or more.",
      paper: "Stated in words",
      measured: `${short(small.jsBest, 4)} at step ${jsTurn}, ${short(small.js[small.js.length - 1], 4)} at the last`,
      holds: jsTurn > small.bestRank && small.js[small.js.length - 1] > 1.002 * small.jsBest,
    },
  ];
}

export const gecoRatings: Figure = {
  id: "geco-1",
  paper: "geco",
  label: "Figure 1",
  title: "GECO against Frank–Wolfe on ratings",
  question: "How low a rank is enough to predict film ratings?",
  caption:
    "Both methods add one singular pair at a time. GECO refits everything after each, so its error falls within a few ranks, and then it can overfit. JS only blends the new pair in, and needs many. The horizontal line is the lowest error that JS reaches.",
  setup:
    "Three MovieLens sets, with the mean squared error as the loss. GECO uses sign vectors and replacement steps. JS is Frank–Wolfe on a ball of the trace norm, and its rank is counted as its iterations.",
  chosen: [
    "Half the ratings, drawn at random, are held out. The mean is subtracted first, without which JS is far from its best after hundreds of steps.",
    "GECO goes to rank 10, with 20 replacement attempts at each rank and 30 power iterations.",
    "JS takes 40 steps with an exact line search. Its radius is half the standard deviation of the ratings times √(mn).",
    "A stand-in has long-tailed counts and half-star ratings, made of a mean, ten fading factors and noise of about 0.8 stars.",
  ],
  reduced: "Stand-ins of 40,000, 120,000 and 240,000 ratings, and 2 replacement attempts in place of 20.",
  fullSeconds: 300,
  realSets: SETS,
  plan(settings) {
    const jobs = SETS.map((set) => ratingsJob(set, settings));
    return {
      jobs,
      panels: (of) =>
        jobs.map((job, k) => {
          const traces = tracesOf(job, of(job));
          const series = traces.map((trace, which) =>
            curve(trace, trace.testError, { mark: which ? "line" : "line+points" }),
          );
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
