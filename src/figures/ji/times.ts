import type { Plot, Table } from "../../plots/panel.ts";
import { curve, iterationsOf, logAxis, plot, published, secondsOf } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import { type FigureJob, meansOver, type Outcome, type Racer } from "../job.ts";
import { cell, last, mean, percent } from "../numbers.ts";
import { dataLabel } from "../real-sets.ts";
import { isOnPapersData } from "../stand-ins.ts";
import { lambdaShare, OMITTED, SHARED_CHOICES, SHARES, TASK_SETS, taskJob } from "./sets.ts";
import { AGM, EGM, MFL, PUBLISHED, timeClaims } from "./time-claims.ts";

const overAgm = (times: number[][], method: number) => times.map((row) => row[method] / row[AGM]);

/** How far each method's last objective is above the best of the three, averaged over the finished trials. */
function shortfalls(trials: readonly Outcome[]): number[] {
  const ends = trials
    .filter(({ isDone }) => isDone)
    .map(({ traces }) => traces.map((one) => last(one.objective)));
  return [EGM, AGM, MFL].map((method) => mean(ends.map((row) => row[method] / Math.min(...row) - 1)));
}

function leadPlot(traces: readonly Racer[], times: number[][]): Plot {
  const x = PUBLISHED.map((_, k) => k + 1);
  const series = [EGM, MFL].flatMap((method) => [
    curve(traces[method], overAgm(times, method), { x, mark: "line+points" }),
    published(`${traces[method].label} in the paper`, x, overAgm(PUBLISHED, method), traces[method].style),
  ]);
  return plot("Time over AGM's", { label: "Row of the table", integer: true }, logAxis("Ratio"), series, {
    rules: [{ axis: "y", at: 1, label: "as fast as AGM" }],
  });
}

export const jiTimes: Figure = {
  id: "ji-table-1",
  paper: "ji",
  label: "Table 1",
  title: "EGM, AGM and MFL on four data sets",
  question: "Is AGM the fastest way to train a multi-task model, and by how much?",
  caption:
    "Three methods solve one problem under one stopping rule. Machines differ, so compare the ratios to AGM's time. The second table shows what a rule on the change of F hides: the methods do not stop equally near the optimum.",
  setup:
    "Four multi-task sets, with 5% and 10% of each task's samples. λ comes from cross-validation, and times are means of ten trials. Every method stops at a relative change of F below 1e-8.",
  chosen: [
    ...SHARED_CHOICES,
    "The real digits are the exception: their six tables have different units, so they are standardised and get an intercept.",
    "The letter pairs are c/e, g/y, m/n, a/g, i/j, a/o, f/t and h/n. A file with more labels than tasks gives its commonest.",
    "The paper gives no shapes. The stand-ins have those of the public sets, and for dmoz that of a Yahoo Arts table.",
    "When two or more of the paper's sets are given, the claims are judged on those alone.",
    "A run is cut off after 20 s, and the page says so: its time is then a lower bound.",
  ],
  reduced:
    "Two trials in place of ten, stand-ins with a seventh of the features and samples, and a cut-off of 2 s.",
  omitted: OMITTED,
  seeds: { quick: 2, full: 10 },
  drawsMeans: true,
  fullSeconds: 270,
  realSets: TASK_SETS,
  plan(settings) {
    const { full, data } = settings;
    const limits = full ? { maxSeconds: 20 } : { shrink: 7, maxSeconds: 2 };
    const cases = TASK_SETS.flatMap((set) => SHARES.map((share) => ({ set, share })));
    const jobs = cases.map(({ set, share }) =>
      taskJob(set, share, settings, { ...limits, rivals: [{ method: "mfl" }] }),
    );
    const table = (
      title: string,
      columns: string[],
      cells: (job: FigureJob, k: number) => number[],
    ): Table => ({
      kind: "table",
      title,
      columns: ["Data", "Share", ...columns],
      rows: cases.map(({ set, share }, k) => [
        dataLabel(set, data),
        percent(share),
        ...cells(jobs[k], k).map(cell),
      ]),
    });
    return {
      jobs,
      panels: (of, trials) => [
        table(
          "Seconds to train",
          ["EGM", "AGM", "MFL", "EGM ÷ AGM", "Paper's EGM ÷ AGM", "MFL ÷ AGM", "Paper's MFL ÷ AGM"],
          (job, k) => {
            const both = [meansOver(trials(job), secondsOf), PUBLISHED[k]];
            return [...both[0], ...overAgm(both, EGM), ...overAgm(both, MFL)];
          },
        ),
        table(
          "Iterations, and the last F relative to the best of the three",
          ["λ/λmax", "EGM", "AGM", "MFL", "EGM's excess", "AGM's excess", "MFL's excess"],
          (job) => [
            lambdaShare(of(job)),
            ...meansOver(trials(job), iterationsOf),
            ...shortfalls(trials(job)),
          ],
        ),
        leadPlot(
          of(jobs[0]).traces,
          jobs.map((job) => meansOver(trials(job), secondsOf)),
        ),
      ],
      claims: (of, trials) =>
        timeClaims(
          jobs.map((job, k) => ({
            set: cases[k].set.name,
            isPapersOwn: isOnPapersData(cases[k].set, job, of(job)),
            trials: trials(job),
          })),
        ),
    };
  },
};
