import { iterationsOf, logAxis, plot } from "../drawing.ts";
import type { Figure, OutcomeOf } from "../figure.ts";
import { emptyTrace, type Job, type Trace, trialsOf } from "../job.ts";
import { last, mean, short } from "../numbers.ts";
import { CERTIFIED, completion, DESCENT_RESTART, FPCA } from "./shared.ts";

const SOLVERS = [DESCENT_RESTART, { method: "svt" }, FPCA] as const;
const RATIOS = [6, 8];

const secondsOf = (trace: Trace) => last(trace.seconds);
const means = (job: Job, of: OutcomeOf, value: (trace: Trace) => number) =>
  trialsOf(job, of(job)).map((traces) => mean(traces.map(value)));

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
  reduced: "n is 60, 90 and 120 and the rank is 3, with one run in place of five.",
  fullSeconds: 900,
  plan({ full, seed }) {
    const [sizes, rank] = full ? [[200, 1200, 2200], 10] : [[60, 90, 120], 3];
    const byRatio = RATIOS.map((oversampling) =>
      sizes.map(
        (n): Job => ({
          name: `n = ${short(n)}, oversampling ${oversampling}`,
          experiment: {
            version: 1,
            problem: completion({ rows: n, rank, oversampling }, seed),
            lambda: 1e-5,
            solvers: [...SOLVERS],
            stop: { lossChange: 1e-10, maxIterations: 500 },
          },
          stops: { "trust-region": CERTIFIED },
          trials: full ? 5 : 1,
        }),
      ),
    );
    const jobs = byRatio.flat();
    return {
      jobs,
      panels: (of) =>
        byRatio.flatMap((row, r) =>
          Object.entries({ Seconds: secondsOf, Iterations: iterationsOf }).map(([label, value]) => {
            const series = SOLVERS.map((solver, k) => {
              const { label: name, style } = emptyTrace(solver);
              return {
                name,
                style,
                x: sizes,
                y: row.map((job) => means(job, of, value)[k]),
                mark: "line+points" as const,
              };
            });
            return plot(
              `${label}, oversampling ${RATIOS[r]}`,
              { label: "n", integer: true },
              logAxis(label),
              series,
            );
          }),
        ),
      claims(of) {
        const wins = (value: (trace: Trace) => number) => {
          const won = jobs
            .map((job) => means(job, of, value))
            .filter(([own, ...rivals]) => own < Math.min(...rivals));
          return {
            paper: "usually",
            measured: `in ${won.length} of ${jobs.length} cases`,
            holds: won.length > jobs.length / 2,
          };
        };
        const times = jobs.map((job) => means(job, of, secondsOf));
        const widest = Math.max(...times.map((all) => Math.max(...all) / Math.min(...all)));
        return [
          { text: "Descent-restart + TR is the fastest of the three.", ...wins(secondsOf) },
          { text: "It takes the fewest iterations.", ...wins(iterationsOf) },
          {
            text: "The three perform similarly: their times are within a factor of 5.",
            paper: "Stated in words",
            measured: `up to ${short(widest, 2)}× apart`,
            holds: widest <= 5,
          },
        ];
      },
    };
  },
};
