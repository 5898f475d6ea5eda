// The two panels and the claims that both of Hou et al.'s figures share.

import { fitLinearRate } from "../../experiment/rates.ts";
import { errorsOf, fittedRateOf, predictedRateOf } from "../../experiment/readings.ts";
import type { Plot, Table } from "../../plots/panel.ts";
import { type Finding, reading, stated } from "../claim.ts";
import { curve, errorPlot, ITERATION, logAxis, PARAMETER_STYLES, plot } from "../drawing.ts";
import type { OutcomeOf } from "../figure.ts";
import type { FigureJob, Outcome, Racer } from "../job.ts";
import { factors, short } from "../numbers.ts";
import { areStraight, STEEP_ENOUGH, slopeKept } from "./tail.ts";

type Errors = (trace: Racer) => number[];

export const MEASURES = { reference: true, distance: true, predictedRate: true };

const solutionErrors: Errors = (trace) => trace.distance;

/** The iteration at which a rule on the fall of F would have stopped the run, or else its last. */
function stopOf({ objective }: Racer, fall: number): number {
  const at = objective.findIndex((value, k) => Math.abs(objective[k - 1] - value) <= fall);
  return at < 0 ? objective.length - 1 : at;
}

/** NaN where there is none. `ofDistance` is read off ‖Xₖ − X*‖ itself, where the fitted rate comes from F − F*. */
function ratesOf({ traces: [trace] }: Outcome) {
  return {
    fitted: fittedRateOf(trace).rate ?? Number.NaN,
    ofDistance: fitLinearRate(trace.distance)?.rate ?? Number.NaN,
    predicted: predictedRateOf(trace).rate ?? Number.NaN,
  };
}

/** A run that goes on past the paper's rule, a fall of F below `fall`, is drawn faint from there. */
export function errorPlots(
  heading: string,
  jobs: Record<string, FigureJob>,
  of: OutcomeOf,
  fall: number,
): Plot[] {
  const series = (errors: Errors) =>
    Object.entries(jobs).flatMap(([name, job], k) => {
      const [trace] = of(job).traces;
      const whole = curve(trace, errors(trace), { name, style: PARAMETER_STYLES[k] });
      const stop = stopOf(trace, fall);
      const part = (from: number, to?: number) => ({
        ...whole,
        x: whole.x.slice(from, to),
        y: whole.y.slice(from, to),
      });
      return stop < whole.y.length - 1
        ? [part(0, stop + 1), { ...part(stop), faint: true, inLegend: false }]
        : whole;
    });
  return [
    errorPlot(`Objective error, ${heading}`, series(errorsOf), Object.values(jobs).map(of)),
    plot(`Solution error, ${heading}`, ITERATION, logAxis("‖Xₖ − X*‖F"), series(solutionErrors)),
  ];
}

export function rateTable(jobs: readonly FigureJob[], of: OutcomeOf, fall: number): Table {
  return {
    kind: "table",
    title: "Fitted rates",
    columns: [
      "Problem",
      "Iterations",
      "Highest rank",
      "Last rank",
      "Fitted rate",
      "Measured on ‖Xₖ − X*‖",
      "Predicted rate",
    ],
    rows: jobs.map((job) => {
      const [trace] = of(job).traces;
      if (!trace.status) return [job.name, ...Array<null>(6).fill(null)];
      const highest = trace.rank.reduce((most, value) => Math.max(most, value));
      const stop = stopOf(trace, fall);
      const rates = Object.values(ratesOf(of(job)));
      return [job.name, stop, highest, trace.rank[stop], ...rates.map((rate) => rate || null)];
    }),
    note: "Iterations are those to the paper's rule. A rate is the factor by which one iteration shrinks the distance to the optimum. It is fitted over the lower half of the fall of F − F*, which shrinks by its square. The prediction is the largest eigenvalue of a step's Jacobian at the optimum, and a step that varies has none.",
  };
}

export function linearClaims(jobs: readonly FigureJob[], of: OutcomeOf): Finding[] {
  const rates = jobs.map((job) => ratesOf(of(job)));
  // A tail that bends has no fitted rate to hold against the prediction.
  const isPredicted = rates.flatMap(Object.values).every((rate) => rate < 1);
  const kinds = [
    { name: "objective", errors: errorsOf, rate: "fitted" },
    { name: "solution", errors: solutionErrors, rate: "ofDistance" },
  ] as const;
  const linear = kinds.map(({ name, errors, rate }) => {
    const shares = isPredicted
      ? rates.map((one) => Math.log(one[rate]) / Math.log(one.predicted))
      : jobs.map((job) => slopeKept(errors(of(job).traces[0])));
    return {
      text: `The ${name}'s error keeps ${STEEP_ENOUGH} or more of its expected semi-log slope.`,
      source: reading("§5", "converge linearly"),
      measured: `${factors(...shares)} the ${isPredicted ? "predicted" : "earlier"} slope`,
      ...areStraight(shares),
    };
  });
  const rises = jobs.flatMap((job) => {
    const [{ objective }] = of(job).traces;
    return objective.filter((value, k) => value > objective[k - 1] * (1 + 1e-13));
  });
  const descent = {
    text: "Every step lowers F.",
    source: stated("inequality (9)"),
    measured: `${short(rises.length)} steps raise it`,
    holds: rises.length === 0,
  };
  return [...linear, descent];
}
