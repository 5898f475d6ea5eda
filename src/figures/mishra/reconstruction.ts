import { iterationsOf } from "../drawing.ts";
import type { Figure, OutcomeOf } from "../figure.ts";
import { type Job, type Trace, trialsOf } from "../job.ts";
import { isWithinFactor, last, listOf, mean, short } from "../numbers.ts";
import { CERTIFIED, completion, DESCENT_RESTART, EXAMPLE, relativeGaps } from "./shared.ts";

const LAMBDAS = [10, 1e-2, 1e-5, 1e-8];

const row = (name: string, published: number[], value: (trace: Trace) => number) => ({
  name,
  published,
  value,
});
const ROWS = [
  row("Reconstruction error", [6.33e-2, 7.42e-5, 7.11e-8, 6.89e-11], (trace) => last(trace.recoveryError)),
  row("Recovered rank", [10, 10, 10, 10], (trace) => last(trace.rank)),
  row("Iterations", [113, 120, 119, 123], iterationsOf),
  row("Seconds", [2.7, 2.8, 2.9, 2.9], (trace) => last(trace.seconds)),
];

const spread = (values: number[]) => Math.max(...values) / Math.min(...values);

export const reconstruction: Figure = {
  id: "mishra-table-6.1",
  paper: "mishra",
  label: "Table 6.1",
  title: "The error is proportional to λ",
  question: "How exactly can the trace norm recover a matrix?",
  caption:
    "With no noise, the only error left is the bias of the penalty, so dividing λ by a thousand divides the error by a thousand. The rank is right throughout, and a tiny λ costs little more than a large one.",
  setup:
    "A 100 × 100 matrix of rank 10, with 80% of its entries seen. Each run stops at a relative gap of 1e-5, and the table gives means of five runs.",
  chosen: [
    "Each run draws a new matrix, and starts from X = 0.",
    "A run also stops when rounding allows no more progress.",
  ],
  reduced: "One run in place of five.",
  fullSeconds: 5,
  plan({ full, seed }) {
    const jobs = LAMBDAS.map(
      (lambda): Job => ({
        name: `λ = ${short(lambda)}`,
        experiment: {
          version: 1,
          problem: completion(EXAMPLE, seed),
          lambda,
          solvers: [DESCENT_RESTART],
          stop: CERTIFIED,
        },
        trials: full ? 5 : 1,
        measures: { gap: true, errors: true },
      }),
    );
    const means = (of: OutcomeOf, value: (trace: Trace) => number) =>
      jobs.map((job) => mean(trialsOf(job, of(job))[0].map(value)));
    const cells = (values: number[]) =>
      values.map((value) => (Number.isNaN(value) ? null : Number(value.toPrecision(3))));
    return {
      jobs,
      panels: (of) => [
        {
          kind: "table",
          title: "Reconstruction by λ",
          columns: ["Measure", "From", ...jobs.map((job) => job.name)],
          rows: ROWS.flatMap(({ name, published, value }) => [
            [name, "this run", ...cells(means(of, value))],
            [name, "the paper", ...published],
          ]),
        },
      ],
      claims(of) {
        const [errors, ranks, iterations, seconds] = ROWS.map(({ value }) => means(of, value));
        const gaps = means(of, (trace) => last(relativeGaps(trace)));
        return [
          {
            text: "The reconstruction errors are the paper's, within a factor of 1.25.",
            paper: listOf(ROWS[0].published),
            measured: listOf(errors),
            holds: errors.every((error, k) => isWithinFactor(error, ROWS[0].published[k], 1.25)),
          },
          {
            text: "Every run recovers rank 10.",
            paper: listOf(ROWS[1].published),
            measured: listOf(ranks),
            holds: ranks.every((rank) => rank === 10),
          },
          {
            text: "It takes no more iterations than the paper.",
            paper: listOf(ROWS[2].published),
            measured: listOf(iterations),
            holds: iterations.every((count, k) => count <= ROWS[2].published[k]),
          },
          {
            text: "The time hardly depends on λ: the slowest column is within twice the fastest.",
            paper: `${short(spread(ROWS[3].published))}×`,
            measured: `${short(spread(seconds))}×`,
            holds: spread(seconds) <= 2,
          },
          {
            text: "The relative gap falls below 1e-5 at every λ.",
            paper: "Its stopping rule",
            measured: listOf(gaps, "", 2),
            holds: gaps.every((gap) => gap <= 1e-5),
          },
        ];
      },
    };
  },
};
