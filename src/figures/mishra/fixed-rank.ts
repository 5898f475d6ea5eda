import { type Finding, isWithinNoise, reading, stated } from "../claim.ts";
import { curve, ITERATION, iterationsOf, plot, SECONDS } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import type { Job, Racer } from "../job.ts";
import { firstAtMost, last, short } from "../numbers.ts";
import { completion, SECTION, secondsToLoss, TRAINING_ERROR, workToLoss } from "./shared.ts";

const GOAL = 1e-10;

function claimsOf([tr, lmafit, lrgeom]: readonly Racer[]): Finding[] {
  const pace = (trace: Racer, cost: "seconds" | "products" = "seconds") =>
    last(trace[cost]) / iterationsOf(trace);
  const timeOver = (rival: Racer, level: number) => secondsToLoss(tr, level) / secondsToLoss(rival, level);
  const [own, rival] = [tr, lrgeom].map(({ loss }) => firstAtMost(loss, GOAL) - firstAtMost(loss, 1));
  const early = timeOver(lrgeom, 1e-3 * tr.loss[0]);
  return [
    {
      text: "The trust region is competitive with LMaFit: it takes at most twice the time.",
      source: reading(SECTION, "competitive"),
      measured: `${short(timeOver(lmafit, GOAL), 2)}× LMaFit's time`,
      work: workToLoss([tr, lmafit], GOAL),
      holds: timeOver(lmafit, GOAL) <= 2,
      isClose: isWithinNoise(timeOver(lmafit, GOAL), 2),
    },
    {
      text: "LMaFit's iterations are cheaper.",
      source: stated(SECTION),
      measured: `${short(pace(tr) / pace(lmafit), 2)}× cheaper`,
      work: `${short(pace(tr, "products") / pace(lmafit, "products"), 2)}× fewer multiply-adds`,
      holds: pace(lmafit) < pace(tr),
      isClose: isWithinNoise(pace(lmafit), pace(tr)),
    },
    {
      text: "LRGeom is ahead at first, over the first three decades.",
      source: reading(SECTION, "better in the initial phase"),
      measured: `the trust region takes ${short(early, 2)}× its time`,
      work: workToLoss([tr, lrgeom], 1e-3 * tr.loss[0]),
      holds: early > 1,
      isClose: isWithinNoise(early, 1, secondsToLoss(lrgeom, 1e-3 * tr.loss[0])),
    },
    {
      text: "The two trust regions finish alike: their last ten decades differ by at most two iterations.",
      source: reading("Figure 6.7", "a similar asymptotic rate"),
      measured: `${short(own)} against LRGeom's ${short(rival)}`,
      holds: Math.abs(own - rival) <= 2,
    },
  ];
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
  ],
  reduced: "3,000 × 3,000, at the same rank and oversampling.",
  seeds: { quick: 3, full: 3 },
  fullSeconds: 100,
  plan({ full, seed }) {
    const n = full ? 50_000 : 3000;
    const start = { spectral: 5 };
    const job: Job = {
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
    return {
      jobs: [job],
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
      claims: (of) => claimsOf(of(job).traces),
    };
  },
};
