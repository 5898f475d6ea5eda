import { curve, errorPlot, ITERATION, logAxis, objectiveErrors, plot } from "../drawing.ts";
import type { Claim, Figure } from "../figure.ts";
import { type Job, type Outcome, tracesOf } from "../job.ts";
import { firstAtMost, last, listOf, percent, short } from "../numbers.ts";
import { CERTIFIED, completion, DESCENT_RESTART, FPCA, SOFT_IMPUTE } from "./shared.ts";

const LAMBDAS = [0.1, 1, 10];
const [TR, SAMPLED, SOFT, APG] = [0, 1, 2, 3];
const [MODERATE, HIGH] = [1e-2, 1e-8];

function claimsOf(outcomes: readonly Outcome[]): Claim[] {
  const excesses = outcomes.map(({ traces, reference }) =>
    traces.map(({ objective }) => objective.map((value) => value / (reference?.objective ?? Number.NaN) - 1)),
  );
  const reach = (level: number) => excesses.map((runs) => runs.map((run) => firstAtMost(run, level)));
  const leads = (method: number, level: number) => {
    const own = reach(level).map((counts) => counts[method]);
    const rivals = reach(level).map((counts) => Math.min(...counts.filter((_, k) => k !== method)));
    return {
      paper: "in all three",
      measured: `iterations: ${listOf(own)}; the best rival: ${listOf(rivals)}`,
      holds: own.every((count, k) => count < rivals[k]),
    };
  };
  const ends = (method: number) => excesses.map((runs) => Math.max(0, last(runs[method])));
  const settled = excesses[2][SAMPLED].slice(Math.floor(excesses[2][SAMPLED].length / 2));
  const rises = settled.filter((value, k) => value > settled[k - 1]).length / settled.length;
  return [
    { text: `Descent-restart + TR is first within ${short(HIGH)} of F*.`, ...leads(TR, HIGH) },
    {
      text: `APG is first to a moderate accuracy, within ${percent(MODERATE)} of F*.`,
      ...leads(APG, MODERATE),
    },
    {
      text: `FPCA is slow at the smallest λ: it never comes within ${percent(MODERATE)} of F*.`,
      paper: "Stated in words",
      measured: `it ends ${percent(ends(SAMPLED)[0])} above`,
      holds: !Number.isFinite(reach(MODERATE)[0][SAMPLED]),
    },
    {
      text: "FPCA fluctuates at the largest λ: a quarter or more of its later steps raise F.",
      paper: "Stated in words",
      measured: percent(rises),
      holds: rises >= 0.25,
    },
    {
      text: "Soft-Impute ends nearer F* than FPCA.",
      paper: "in all three",
      measured: `relative excess ${listOf(ends(SOFT), "", 2)} against ${listOf(ends(SAMPLED), "", 2)}`,
      holds: ends(SOFT).every((excess, k) => excess < ends(SAMPLED)[k]),
    },
  ];
}

export const varyingLambda: Figure = {
  id: "mishra-6.4",
  paper: "mishra",
  label: "Figure 6.4",
  title: "Four methods as λ varies",
  question: "Which methods suffer when λ is small, and which when it is large?",
  caption:
    "A threshold removes about λ from each spurious singular value per step, so the first-order methods slow down as λ shrinks. FPCA's sampled SVD leaves it fluctuating above the optimum. The trust region takes about as many iterations at every λ. Each λ is drawn twice: as the cost, and as its error.",
  setup:
    "A 100 × 100 matrix of rank 5 with oversampling 4. No method uses continuation or truncation, and Soft-Impute computes 20 singular values. They stop when F changes by less than 1e-10, or after 500 iterations; the trust region stops at a relative gap of 1e-5.",
  chosen: [
    "The text gives no λ. We take 0.1, 1 and 10, and start every method from X = 0.",
    "FPCA has its authors' settings for an easy problem, with the step 2/L.",
  ],
  reduced: "60 × 60 and rank 3, with the same share of the entries seen.",
  fullSeconds: 5,
  plan({ full, seed }) {
    const [rows, rank] = full ? [100, 5] : [60, 3];
    const jobs = LAMBDAS.map(
      (lambda): Job => ({
        name: `λ = ${lambda}`,
        experiment: {
          version: 1,
          problem: completion({ rows, rank, oversampling: 4 }, seed),
          lambda,
          solvers: [DESCENT_RESTART, { ...FPCA, continuation: false }, SOFT_IMPUTE, { method: "apg" }],
          stop: { absoluteChange: 1e-10, relativeChange: 1e-10, maxIterations: 500 },
        },
        stops: { "trust-region": CERTIFIED },
        reference: true,
      }),
    );
    return {
      jobs,
      panels: (of) =>
        jobs.flatMap((job) => {
          const traces = tracesOf(job, of(job));
          const costs = traces.map((trace) => curve(trace, trace.objective));
          const errors = traces.map((trace) => curve(trace, objectiveErrors(trace, of(job))));
          return [
            plot(job.name, ITERATION, logAxis("Cost"), costs),
            errorPlot(`${job.name}: error`, errors, [of(job)]),
          ];
        }),
      claims: (of) => claimsOf(jobs.map(of)),
    };
  },
};
