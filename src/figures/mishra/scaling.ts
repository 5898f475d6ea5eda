import { CLOCK_NOISE, type Finding, isWithinNoise, reading } from "../claim.ts";
import { curve, iterationsOf, logAxis, plot, secondsOf } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import { across, meansOver, type Outcome, type Racer, SIDE } from "../job.ts";
import { short, spread } from "../numbers.ts";
import { workText } from "../work.ts";
import { CERTIFIED_DESCENT, completion, FPCA } from "./shared.ts";

const RATIOS = [6, 8];

function claimsOf(outcomes: readonly Outcome[]): Finding[] {
  /** Whether it is ahead of both rivals, by this factor, in most cases. */
  const wins = (value: (trace: Racer) => number, factor = 1) => {
    const cases = outcomes.map(({ traces }) => traces.map(value));
    const won = cases.filter(([own, ...rivals]) => factor * own < Math.min(...rivals)).length;
    return {
      source: reading("Figure 6.6", "usually outperforms"),
      measured: `in ${won} of ${cases.length} cases`,
      holds: won > cases.length / 2,
    };
  };
  const widest = Math.max(...outcomes.map(({ traces }) => spread(traces.map(secondsOf))));
  const work = workText(outcomes.flatMap(({ traces }) => traces));
  return [
    {
      text: "Descent-restart + TR is the fastest of the three in most cases.",
      ...wins(secondsOf),
      work,
      isClose: wins(secondsOf, CLOCK_NOISE).holds !== wins(secondsOf, 1 / CLOCK_NOISE).holds,
    },
    { text: "It takes the fewest iterations in most cases.", ...wins(iterationsOf) },
    {
      text: "The three perform similarly: their times are within a factor of 5.",
      source: reading("Figure 6.6", "similar performances"),
      measured: `up to ${short(widest, 2)}× apart`,
      work,
      holds: widest <= 5,
      isClose: isWithinNoise(widest, 5, Math.min(...outcomes.flatMap(({ traces }) => traces.map(secondsOf)))),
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
  fullSeconds: 900,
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
      claims: (of) => claimsOf(jobs.map(of)),
    };
  },
};
