import { errorsOf } from "../../experiment/readings.ts";
import type { Axis, Series, Table } from "../../plots/panel.ts";
import { reading, SAME_SIZE, stated } from "../claim.ts";
import { curve, errorPlot, ITERATION, iterationsOf, plot } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import type { Outcome } from "../job.ts";
import { cell, factors, percent, short, stepsToCommonLevel } from "../numbers.ts";
import { dataLabel } from "../real-sets.ts";
import { lambdaShare, OMITTED, SHARED_CHOICES, SHARES, taskJob, YEAST } from "./sets.ts";

/** Iterations of EGM and AGM at each share. The paper's caption has the two names the wrong way round. */
const PUBLISHED = [
  [1122, 81],
  [773, 108],
];
const EARLY = 30;
const SKIPPED = 8;

/** The first few steps make most of the fall, and would flatten the rest. */
function objectiveAxis(series: readonly Series[]): Axis {
  const top = series[0].y[SKIPPED];
  const bottom = Math.min(...series.flatMap(({ y }) => y.slice(-1)));
  return { label: "Objective", range: top > bottom ? [bottom - (top - bottom) / 20, top] : undefined };
}

/** EGM's iterations over AGM's, to the lowest F that both reach. */
function leadAtEqualError({ traces }: Outcome): number {
  const [egm, agm] = stepsToCommonLevel(traces.map(({ objective }) => objective));
  return egm / agm;
}

const countsText = (counts: readonly number[][]) =>
  `${counts.map(([egm, agm]) => `${short(agm)} against ${short(egm)}`).join(" and ")} iterations`;

function countTable(outcomes: readonly Outcome[]): Table {
  return {
    kind: "table",
    title: "Iterations, beside the paper's",
    columns: ["Share", "From", "λ/λmax", "EGM", "AGM", "EGM ÷ AGM", "The same at equal error"],
    rows: outcomes.flatMap((outcome, k) => {
      const counts = ([egm, agm]: number[]) => [egm, agm, egm / agm].map(cell);
      const ours = outcome.isDone
        ? [...counts(outcome.traces.map(iterationsOf)), cell(leadAtEqualError(outcome))]
        : Array<null>(4).fill(null);
      return [
        [percent(SHARES[k]), "this run", cell(lambdaShare(outcome)), ...ours],
        [percent(SHARES[k]), "the paper", null, ...counts(PUBLISHED[k]), null],
      ];
    }),
    note: "The paper's rule can stop AGM at the turn of a ripple, further from F* than EGM. The last column counts iterations to the lowest F that both reach.",
  };
}

export const jiConvergence: Figure = {
  id: "ji-1",
  paper: "ji",
  label: "Figure 1",
  title: "What momentum buys on yeast",
  question: "How many fewer iterations does AGM need than EGM?",
  caption:
    "Both methods take the same kind of step on the same problem. AGM takes it from a point carried ahead by momentum, and levels out while EGM is still falling. The first few steps are above the frame. The next two panels show the same runs as errors, where AGM's ripples appear.",
  setup:
    "Multi-task learning on 14 tasks, with 5% and 10% of each task's samples. Both methods stop at a relative change of F below 1e-8.",
  chosen: [
    "The paper says how λ is chosen only under Table 1. We take the figure to show that table's yeast runs, and cross-validate.",
    ...SHARED_CHOICES,
  ],
  omitted: OMITTED,
  seeds: { quick: 3, full: 5 },
  fullSeconds: 12,
  realSets: [YEAST],
  plan(settings) {
    const jobs = SHARES.map((share) => ({
      ...taskJob(YEAST, share, settings),
      measures: { reference: true },
    }));
    const titles = SHARES.map((share) => `${dataLabel(YEAST, settings.data)}, ${percent(share)}`);
    return {
      jobs,
      panels: (of) => [
        ...jobs.map((job, k) => {
          const series = of(job).traces.map((trace) => curve(trace, trace.objective));
          const share = lambdaShare(of(job));
          return plot(titles[k], ITERATION, objectiveAxis(series), series, {
            note: share ? `λ = ${short(share, 2)} λmax` : undefined,
          });
        }),
        ...jobs.map((job, k) => {
          const series = of(job).traces.map((trace) => curve(trace, errorsOf(trace)));
          return errorPlot(`${titles[k]}: error`, series, [of(job)]);
        }),
        countTable(jobs.map(of)),
      ],
      claims(of) {
        const pairs = jobs.map((job) => of(job).traces);
        const counts = pairs.map((pair) => pair.map(iterationsOf));
        const [published, ratios] = [PUBLISHED, counts].map((all) => all.map(([egm, agm]) => egm / agm));
        const leads = pairs.map((pair, k) => {
          const at = Math.min(EARLY, ...counts[k]);
          const [egm, agm] = pair.map((trace) => errorsOf(trace)[at]);
          return egm / agm;
        });
        const evenLeads = jobs.map((job) => leadAtEqualError(of(job)));
        return [
          {
            text: "AGM stops before EGM, at both shares.",
            source: stated("Figure 1"),
            paper: countsText(PUBLISHED),
            measured: countsText(counts),
            holds: ratios.every((ratio) => ratio > 1),
            fallsShort: ratios.some((ratio, k) => SAME_SIZE * ratio < published[k]),
          },
          {
            text: `At iteration ${EARLY}, EGM's error is at least twice AGM's.`,
            source: reading("§5", "especially at early iterations"),
            measured: factors(...leads),
            holds: leads.every((lead) => lead >= 2),
          },
          {
            text: "To the same error, EGM needs at least twice AGM's iterations.",
            source: reading("§5", "much faster"),
            measured: factors(...evenLeads),
            holds: evenLeads.every((lead) => lead >= 2),
          },
        ];
      },
    };
  },
};
