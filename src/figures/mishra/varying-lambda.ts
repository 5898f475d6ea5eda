import { errorsOf } from "../../experiment/readings.ts";
import { type Finding, reading, SIMILAR } from "../claim.ts";
import { curve, errorPlot, ITERATION, iterationsOf, logAxis, plot } from "../drawing.ts";
import type { Figure, Omitted } from "../figure.ts";
import { across, type Outcome } from "../job.ts";
import { firstAtMost, last, listOf, percent, spread } from "../numbers.ts";
import { choiceOf } from "../settings.ts";
import { CERTIFIED_DESCENT, completion, FPCA, SECTION, SOFT_IMPUTE } from "./shared.ts";

const LAMBDAS: Omitted<number[]> = {
  name: "lambdas",
  label: "Values of λ",
  description: "The paper's text speaks of three values, from small to large, and gives none of them.",
  choices: [
    { id: "wide", value: [0.01, 1, 30] },
    { id: "middle", value: [0.1, 1, 10] },
    { id: "large", value: [1, 10, 30] },
    { id: "narrow", value: [1, 3, 10] },
  ].map((choice) => ({ ...choice, label: `{${choice.value.join(", ")}}` })),
  initial: "middle",
};

const [TR, SAMPLED, SOFT, APG] = [0, 1, 2, 3];
const MODERATE = 1e-2;

function claimsOf(outcomes: readonly Outcome[]): Finding[] {
  const excesses = outcomes.map(({ traces, reference }) =>
    traces.map(({ objective }) => objective.map((value) => value / (reference?.objective ?? Number.NaN) - 1)),
  );
  const toModerate = excesses.map((runs) => runs.map((run) => firstAtMost(run, MODERATE)));
  const toStop = outcomes.map(({ traces }) => traces.map(iterationsOf));
  const leads = (method: number, counts: readonly number[][]) => {
    const own = counts.map((row) => row[method]);
    const rivals = counts.map((row) => Math.min(...row.filter((_, k) => k !== method)));
    return {
      measured: `iterations: ${listOf(own)}; the best rival: ${listOf(rivals)}`,
      holds: own.every((count, k) => count < rivals[k]),
    };
  };
  const apgCounts = toModerate.map((counts) => counts[APG]);
  const ends = (method: number) => excesses.map((runs) => Math.max(0, last(runs[method])));
  const settled = excesses[2][SAMPLED].slice(Math.floor(excesses[2][SAMPLED].length / 2));
  const rises = settled.filter((value, k) => value > settled[k - 1]).length / settled.length;
  return [
    {
      text: "Descent-restart + TR stops in the fewest iterations, at every λ.",
      source: reading(SECTION, "with minimal number of iterations"),
      ...leads(TR, toStop),
    },
    {
      text: `APG is first within ${percent(MODERATE)} of F*, at every λ.`,
      source: reading(SECTION, "for moderate accuracy it outperforms all other algorithms"),
      ...leads(APG, toModerate),
    },
    {
      text: `APG's iterations to that accuracy differ by at most a factor of ${SIMILAR}.`,
      source: reading(SECTION, "robust to the change in values of λ"),
      measured: `${listOf(apgCounts)} iterations`,
      holds: spread(apgCounts) <= SIMILAR,
    },
    {
      text: `At the smallest λ, FPCA never comes within ${percent(MODERATE)} of F*.`,
      source: reading(SECTION, "a slow convergence for a small λ"),
      measured: `it ends ${percent(ends(SAMPLED)[0])} above`,
      holds: !Number.isFinite(toModerate[0][SAMPLED]),
    },
    {
      text: "At the largest λ, a quarter or more of FPCA's later steps raise F.",
      source: reading(SECTION, "the algorithm fluctuates"),
      measured: percent(rises),
      holds: rises >= 0.25,
    },
    {
      text: "Soft-Impute ends nearer F* than FPCA, at every λ.",
      source: reading(SECTION, "a better convergence in all three cases"),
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
    "Every method starts from X = 0.",
    "FPCA has its authors' settings for an easy problem, with the step 2/L. APG computes as many singular values as its authors' code does.",
  ],
  reduced: "60 × 60 and rank 3, with the same share of the entries seen.",
  omitted: [LAMBDAS],
  seeds: { quick: 2, full: 3 },
  fullSeconds: 15,
  plan(settings) {
    const { full, seed } = settings;
    const [rows, rank] = full ? [100, 5] : [60, 3];
    const jobs = across(
      {
        name: "Every λ",
        experiment: {
          version: 1,
          problem: completion({ rows, rank, oversampling: 4 }, seed),
          solvers: [CERTIFIED_DESCENT, { ...FPCA, continuation: false }, SOFT_IMPUTE, { method: "apg" }],
          stop: { absoluteChange: 1e-10, relativeChange: 1e-10, maxIterations: 500 },
        },
        measures: { reference: true },
      },
      { field: "lambda", values: choiceOf(LAMBDAS, settings).value },
      (lambda) => `λ = ${lambda}`,
    );
    return {
      jobs,
      panels: (of) =>
        jobs.flatMap((job) => {
          const traces = of(job).traces;
          const costs = traces.map((trace) => curve(trace, trace.objective));
          const errors = traces.map((trace) => curve(trace, errorsOf(trace)));
          return [
            plot(job.name, ITERATION, logAxis("Cost"), costs),
            errorPlot(`${job.name}: error`, errors, [of(job)]),
          ];
        }),
      claims: (of) => claimsOf(jobs.map(of)),
    };
  },
};
