import { type Finding, reading, SIMILAR } from "../claim.ts";
import { curve, iterationsOf, logAxis, plot, secondsOf } from "../drawing.ts";
import { atLeast, type Effort, inTimeAndWork, isAboveOne } from "../effort.ts";
import type { Figure } from "../figure.ts";
import { across, meansOver, type Outcome, SIDE } from "../job.ts";
import { factors, last, short, spread } from "../numbers.ts";
import { CERTIFIED_DESCENT, completion, FPCA } from "./shared.ts";

const RATIOS = [6, 8];

function claimsOf(byCase: readonly (readonly Outcome[])[]): Finding[] {
  const cases = byCase.map((trials) => ({
    seconds: meansOver(trials, secondsOf),
    products: meansOver(trials, ({ products }) => last(products)),
    iterations: meansOver(trials, iterationsOf),
  }));
  const lead = ([own, ...rivals]: readonly number[]) => Math.min(...rivals) / own;
  const wins = (column: Effort | "iterations") => cases.filter((one) => lead(one[column]) > 1).length;
  const winsText = (column: Effort | "iterations") => `in ${wins(column)} of ${cases.length} cases`;
  const each = (ratio: (efforts: readonly number[]) => number) =>
    cases.map((one) => isAboveOne((effort) => ratio(one[effort]), Math.min(...one.seconds)));
  const most = Math.floor(cases.length / 2) + 1;
  const usually = { source: reading("Figure 6.6", "usually outperforms"), isOfMeans: true };
  return [
    {
      ...usually,
      text: "Descent-restart + TR is the fastest of the three in most cases.",
      ...inTimeAndWork(winsText),
      ...atLeast(most, each(lead)),
    },
    {
      ...usually,
      text: "It takes the fewest iterations in most cases.",
      measured: winsText("iterations"),
      holds: wins("iterations") >= most,
    },
    {
      text: `Their times are within a factor of ${SIMILAR} in every case.`,
      source: reading("Figure 6.6", "similar performances"),
      isOfMeans: true,
      ...inTimeAndWork(
        (effort) => `up to ${factors(Math.max(...cases.map((one) => spread(one[effort]))))} apart`,
      ),
      ...atLeast(
        cases.length,
        each((efforts) => SIMILAR / spread(efforts)),
      ),
    },
  ];
}

export const scaling: Figure = {
  id: "mishra-6.6",
  paper: "mishra",
  label: "Figure 6.6",
  title: "Time and iterations as n grows",
  question: "What does a larger, sparser matrix cost each method?",
  caption:
    "At a fixed oversampling a larger matrix is sparser. The trust region's count of iterations barely moves, so its time grows about as the number of entries does. FPCA's step does not grow as the entries thin out, so it needs more and more iterations.",
  setup:
    "n × n matrices of rank 10, with n from 200 to 2,200 and λ = 1e-5. The methods stop when the training error changes by less than 1e-10, or after 500 iterations; the trust region stops at a relative gap of 1e-5. Means of five runs.",
  chosen: [
    "The text gives neither the steps in n nor the oversampling ratios. We take n = 200, 1,200 and 2,200, and ratios of 6 and 8.",
  ],
  reduced: "n is 60, 90 and 120 and the rank is 3, with two runs in place of five.",
  seeds: { quick: 2, full: 5 },
  drawsMeans: true,
  fullSeconds: 550,
  plan({ full, seed }) {
    const [sizes, rank] = full ? [[200, 1200, 2200], 10] : [[60, 90, 120], 3];
    const byRatio = RATIOS.map((oversampling) =>
      across(
        {
          name: `Every n, oversampling ${oversampling}`,
          experiment: {
            version: 1,
            problem: completion({ rows: sizes[0], rank, oversampling }, seed),
            lambda: 1e-5,
            solvers: [CERTIFIED_DESCENT, { method: "svt" }, FPCA],
            stop: { lossChange: 1e-10, maxIterations: 500 },
          },
        },
        { ...SIDE, values: sizes },
        (n) => `n = ${short(n)}, oversampling ${oversampling}`,
      ),
    );
    const jobs = byRatio.flat();
    return {
      jobs,
      panels: (of, trials) =>
        byRatio.flatMap((row, r) =>
          Object.entries({ Seconds: secondsOf, Iterations: iterationsOf }).map(([label, value]) => {
            const means = row.map((job) => meansOver(trials(job), value));
            const series = of(row[0]).traces.map((trace, k) =>
              curve(
                trace,
                means.map((values) => values[k]),
                { x: sizes, mark: "line+points" },
              ),
            );
            return plot(
              `${label}, oversampling ${RATIOS[r]}`,
              { label: "n", integer: true },
              logAxis(label),
              series,
            );
          }),
        ),
      claims: (_of, trials) => claimsOf(jobs.map(trials)),
    };
  },
};
