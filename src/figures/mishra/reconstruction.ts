import { ourCheck, reading, stated } from "../claim.ts";
import {
  curve,
  iterationsOf,
  LAMBDA,
  logAxis,
  PARAMETER_STYLES,
  plot,
  published,
  secondsOf,
} from "../drawing.ts";
import { type Effort, inTimeAndWork, isAboveOne } from "../effort.ts";
import type { Figure } from "../figure.ts";
import { across, meansOver, type Racer } from "../job.ts";
import { cell, factors, isWithinFactor, last, listOf, short, spread } from "../numbers.ts";
import { CERTIFIED, completion, DESCENT_RESTART, EXAMPLE, relativeGaps, SECTION } from "./shared.ts";

const LAMBDAS = [10, 1e-2, 1e-5, 1e-8];

const row = (name: string, published: number[], value: (trace: Racer) => number) => ({
  name,
  published,
  value,
});
const ROWS = [
  row("Reconstruction error", [6.33e-2, 7.42e-5, 7.11e-8, 6.89e-11], (trace) => last(trace.recoveryError)),
  row("Recovered rank", [10, 10, 10, 10], (trace) => last(trace.rank)),
  row("Iterations", [113, 120, 119, 123], iterationsOf),
  row("Seconds", [2.7, 2.8, 2.9, 2.9], secondsOf),
];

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
  seeds: { quick: 5, full: 5 },
  drawsMeans: true,
  fullSeconds: 5,
  plan({ seed }) {
    const jobs = across(
      {
        name: "Every λ",
        experiment: {
          version: 1,
          problem: completion(EXAMPLE, seed),
          solvers: [DESCENT_RESTART],
          stop: CERTIFIED,
        },
        measures: { gap: true, errors: true },
      },
      { field: "lambda", values: LAMBDAS },
      (lambda) => `λ = ${short(lambda)}`,
    );
    return {
      jobs,
      panels(of, trials) {
        const means = ROWS.map(({ value }) => jobs.map((job) => meansOver(trials(job), value)[0]));
        return [
          {
            kind: "table",
            title: "Reconstruction by λ",
            columns: ["Measure", "From", ...jobs.map((job) => job.name)],
            rows: ROWS.flatMap((row, k) => [
              [row.name, "this run", ...means[k].map(cell)],
              [row.name, "the paper", ...row.published],
            ]),
          },
          plot("The error against λ", LAMBDA, logAxis(ROWS[0].name), [
            curve(of(jobs[0]).traces[0], means[0], { x: LAMBDAS, mark: "line+points" }),
            published("The paper", LAMBDAS, ROWS[0].published, PARAMETER_STYLES[0]),
          ]),
        ];
      },
      claims(_of, trials) {
        const means = (value: (trace: Racer) => number) =>
          jobs.map((job) => meansOver(trials(job), value)[0]);
        const [errors, ranks, iterations, seconds] = ROWS.map(({ value }) => means(value));
        const gaps = means((trace) => last(relativeGaps(trace)));
        const apart = (effort: Effort) => spread(means((trace) => last(trace[effort])));
        const findings = [
          {
            text: "The errors are the paper's, within a factor of 1.25.",
            source: reading("Table 6.1"),
            paper: listOf(ROWS[0].published),
            measured: listOf(errors),
            holds: errors.every((error, k) => isWithinFactor(error, ROWS[0].published[k], 1.25)),
          },
          {
            text: "It recovers rank 10 at every λ.",
            source: stated("Table 6.1"),
            paper: listOf(ROWS[1].published),
            measured: listOf(ranks),
            holds: ranks.every((rank) => rank === 10),
          },
          {
            text: "It takes no more iterations than the paper.",
            source: ourCheck("Table 6.1"),
            paper: listOf(ROWS[2].published),
            measured: listOf(iterations),
            holds: iterations.every((count, k) => count <= ROWS[2].published[k]),
          },
          {
            text: "The slowest λ takes at most twice the time of the fastest.",
            source: reading("Table 6.1"),
            paper: factors(spread(ROWS[3].published)),
            ...inTimeAndWork((effort) => factors(apart(effort))),
            ...isAboveOne((effort) => 2 / apart(effort), Math.min(...seconds)),
          },
          {
            text: "The relative gap falls below 1e-5 at every λ.",
            source: ourCheck(SECTION),
            measured: listOf(gaps, "", 2),
            holds: gaps.every((gap) => gap <= 1e-5),
          },
        ];
        return findings.map((finding) => ({ ...finding, isOfMeans: true }));
      },
    };
  },
};
