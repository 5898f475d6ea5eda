import { type Finding, reading, stated } from "../claim.ts";
import { curve, ITERATION, iterationsOf, plot, SECONDS } from "../drawing.ts";
import { type Effort, inTimeAndWork, isAboveOne } from "../effort.ts";
import type { Figure } from "../figure.ts";
import type { FigureJob, Racer } from "../job.ts";
import { factors, firstAtMost, last, short } from "../numbers.ts";
import { completion, raceToLoss, SECTION, TRAINING_ERROR } from "./shared.ts";

const GOAL = 1e-10;
/** The side of the matrix against which a large one is held. */
const SMALL = 500;
const SUFFERS = 1.25;

function claimsOf([tr, lmafit, lrgeom]: readonly Racer[], small: readonly Racer[]): Finding[] {
  const perIteration = (trace: Racer, effort: Effort) => last(trace[effort]) / iterationsOf(trace);
  const dearer = (effort: Effort) => perIteration(tr, effort) / perIteration(lmafit, effort);
  const [own, rival] = [tr, lrgeom].map(({ loss }) => firstAtMost(loss, GOAL) - firstAtMost(loss, 1));
  // Counted to the same share of the first error, as a larger matrix starts further from the same goal.
  const share = GOAL / small[1].loss[0];
  const [few, many] = [small[1], lmafit].map(({ loss }) => firstAtMost(loss, share * loss[0]));
  return [
    {
      text: "The trust region takes at most twice LMaFit's time.",
      source: reading("Figure 6.7", "competitive"),
      ...raceToLoss([tr, lmafit], GOAL, "less", 2),
    },
    {
      text: "LMaFit's iterations are cheaper.",
      source: stated("Figure 6.7"),
      ...inTimeAndWork((effort) => `${factors(dearer(effort))} cheaper`),
      ...isAboveOne(dearer),
    },
    {
      text: `For the same fall, LMaFit needs at least ${SUFFERS} times its iterations at ${SMALL} × ${SMALL}.`,
      source: reading("Figure 6.7", "seems to suffer for large-scale problems"),
      measured: `${short(many)} against ${short(few)} iterations`,
      holds: many >= SUFFERS * few,
    },
    {
      text: "The trust region takes longer than LRGeom.",
      source: reading("Figure 6.7", "the performance is poorer"),
      ...raceToLoss([tr, lrgeom], GOAL, "more"),
    },
    {
      text: "It takes longer than LRGeom over the first three decades.",
      source: reading(SECTION, "better in the initial phase"),
      ...raceToLoss([tr, lrgeom], 1e-3 * tr.loss[0], "more"),
    },
    {
      text: "Their last ten decades differ by at most two iterations.",
      source: reading("Figure 6.7", "a similar asymptotic rate"),
      measured: `${short(own)} against LRGeom's ${short(rival)}`,
      holds: Math.abs(own - rival) <= 2,
    },
  ];
}

function race(n: number, seed: number): FigureJob {
  const start = { spectral: 5 };
  return {
    name: `${short(n)} × ${short(n)}`,
    experiment: {
      version: 1,
      problem: completion({ rows: n, rank: 5, oversampling: 8 }, seed),
      lambda: 1e-10,
      solvers: [
        { method: "trust-region", rank: 5, precondition: "never", start },
        { method: "lmafit", rank: 5, start },
        { method: "lrgeom", rank: 5, start },
      ],
      stop: { loss: GOAL, maxIterations: 500 },
    },
  };
}

export const fixedRank: Figure = {
  id: "mishra-6.7",
  paper: "mishra",
  label: "Figure 6.7",
  title: "Fixed rank at 50,000 × 50,000",
  question: "Many cheap steps, or a few costly ones?",
  caption:
    "The rank is given, and the matrix is never formed. LMaFit takes many cheap steps and falls along a line. The two trust regions take a few costly ones, and each gains about two digits.",
  setup:
    "A 50,000 × 50,000 matrix of rank 5 with oversampling 8, which is 4 million entries. All start from the five leading singular triplets of the observed matrix, and stop at a training error of 1e-10 or after 500 iterations.",
  chosen: [
    "The trust region needs a λ, and gets 1e-10.",
    "The start is scaled to fit the observations, and is not on the clock.",
    "The paper remarks on LMaFit and size without a second size. We repeat the race at 500 × 500.",
  ],
  reduced: "3,000 × 3,000, at the same rank and oversampling.",
  seeds: { quick: 3, full: 3 },
  fullSeconds: 100,
  plan({ full, seed }) {
    const [job, small] = [full ? 50_000 : 3000, SMALL].map((n) => race(n, seed));
    return {
      jobs: [job, small],
      panels(of) {
        const traces = of(job).traces;
        return [
          plot(
            `By time, ${job.name}`,
            SECONDS,
            TRAINING_ERROR,
            traces.map((trace) => curve(trace, trace.loss, { x: trace.seconds })),
          ),
          plot(
            `By iteration, ${job.name}`,
            ITERATION,
            TRAINING_ERROR,
            traces.map((trace) => curve(trace, trace.loss)),
          ),
        ];
      },
      claims: (of) => claimsOf(of(job).traces, of(small).traces),
    };
  },
};
