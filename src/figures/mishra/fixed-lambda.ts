import type { Plot } from "../../plots/panel.ts";
import { type Finding, reading, stated } from "../claim.ts";
import { curve, ITERATION, logAxis, plot } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import type { FigureJob, Racer } from "../job.ts";
import { last, short } from "../numbers.ts";
import { quadraticClaim, quadraticJob, quadraticPlot } from "./quadratic.ts";
import { CERTIFIED, completion, DESCENT_RESTART, EXAMPLE, relativeGaps, SECTION } from "./shared.ts";

const LAMBDA = 1e-5;
const PUBLISHED_ERROR = 7.11e-8;

const excesses = ({ dualNorm }: Racer) => dualNorm.map((value) => Math.abs(value - LAMBDA));

function withRankSteps(title: string, label: string, trace: Racer, y: number[]): Plot {
  const x = trace.rank.flatMap((rank, k) => (rank > trace.rank[k - 1] ? [k] : []));
  const steps = curve(
    trace,
    x.map((k) => y[k]),
    { name: "Rank increased", x, mark: "points" },
  );
  return plot(title, ITERATION, logAxis(label), [curve(trace, y), steps]);
}

function claimsOf(trace: Racer): Finding[] {
  const { objective, rank, recoveryError } = trace;
  const rises = objective.filter((value, k) => value > objective[k - 1] * (1 + 1e-10)).length;
  const [gap, excess] = [last(relativeGaps(trace)), last(excesses(trace))];
  return [
    {
      text: "The cost never rises, through every increase of the rank.",
      source: stated("§4"),
      measured: `${rises} rises in ${objective.length - 1} iterations`,
      holds: rises === 0,
    },
    {
      text: "The relative gap falls below 1e-5.",
      source: stated(SECTION),
      measured: short(gap, 2),
      holds: gap <= 1e-5,
    },
    {
      text: "σ₁ of the gradient comes down to λ, within 1%.",
      source: reading("Figure 6.2", "convergence to the global solution"),
      measured: `|σ₁ − λ| = ${short(excess / LAMBDA, 2)} λ`,
      holds: excess <= 0.01 * LAMBDA,
    },
    {
      text: "It ends at the true rank, with a relative error below 1e-6.",
      source: reading("Figure 6.2", "recovery of the original low-rank matrix"),
      measured: `rank ${last(rank)}, error ${short(last(recoveryError), 2)}`,
      holds: last(rank) === 10 && last(recoveryError) < 1e-6,
    },
  ];
}

export const fixedLambda: Figure = {
  id: "mishra-6.2",
  paper: "mishra",
  label: "Figure 6.2",
  title: "Climbing to the optimal rank",
  question: "How does the method know when the rank is high enough?",
  caption:
    "The cost falls in a staircase: the trust region settles at one rank, and a rank-one step opens the next. Both certificates stay high until the true rank is reached, and then everything drops at once, quadratically.",
  setup:
    "A 100 × 100 matrix of rank 10, with 80% of its entries seen and λ = 1e-5. Each rank is solved until F changes by less than 1e-10, and the run stops at a relative gap of 1e-5.",
  chosen: [
    "It starts from X = 0, so the first step is the rank-one update.",
    "The gap is taken relative to F, and in the paper to the dual objective. Near the optimum they agree.",
    "The paper proves the quadratic rate and draws no figure of it. The last panel is a further run, at the fixed rank 10 and λ = 10.",
  ],
  seeds: { quick: 3, full: 5 },
  fullSeconds: 3,
  plan({ seed }) {
    const job: FigureJob = {
      name: "λ = 1e-5",
      experiment: {
        version: 1,
        problem: completion(EXAMPLE, seed),
        lambda: LAMBDA,
        solvers: [DESCENT_RESTART],
        stop: CERTIFIED,
      },
      measures: { gap: true, errors: true },
    };
    const fixedRank = quadraticJob(seed);
    return {
      jobs: [job, fixedRank],
      panels(of) {
        const [trace] = of(job).traces;
        return [
          withRankSteps("Descent and restart", "Cost", trace, trace.objective),
          withRankSteps("The duality gap", "Relative gap", trace, relativeGaps(trace)),
          withRankSteps("The optimality condition", "|σ₁ − λ|", trace, excesses(trace)),
          {
            ...withRankSteps("Recovery", "Relative reconstruction error", trace, trace.recoveryError),
            rules: [{ axis: "y", at: PUBLISHED_ERROR, label: `the paper's ${short(PUBLISHED_ERROR)}` }],
          },
          quadraticPlot(of(fixedRank)),
        ];
      },
      claims: (of) => [...claimsOf(of(job).traces[0]), quadraticClaim(of(fixedRank))],
    };
  },
};
