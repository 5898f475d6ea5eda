// A race or a path as a homework report shows it. Times are left out, since no second run gives them again.

import { chooseLambdas } from "../experiment/path/choice.ts";
import { totalOf } from "../experiment/readings.ts";
import type { RunRecord } from "../experiment/record.ts";
import type { Experiment } from "../experiment/schema.ts";
import { STATUS_WORDS } from "../experiment/stopping.ts";
import { legendOf } from "./legend.ts";
import type { Panel, Table } from "./panel.ts";
import { validationCurves } from "./path/validation.ts";
import { type Axes, costOf } from "./run-curve.ts";
import { MEASURES, PREDICTED_RATE } from "./sweep-measures.ts";
import { medianPlots } from "./sweep-medians.ts";

const COLUMNS = [
  MEASURES.error,
  MEASURES.rank,
  MEASURES.rate,
  PREDICTED_RATE,
  MEASURES.test,
  MEASURES.recovery,
];

/** Empty unless the run is a path with folds. */
function validationPanels(record: RunRecord): Panel[] {
  const { lambda, validationError: validation, standardError, rank } = record;
  const curve = validation.map((error, i) => ({ lambda: lambda[i], error, standardError: standardError[i] }));
  if (curve.length === 0) return [];
  const { best, oneStandardError } = chooseLambdas(curve);
  const points = curve.map(({ lambda, ...held }, i) => ({ lambda, validation: held, rank: rank[i] }));
  const plot = validationCurves({ curve: points, isUnshrunk: false }, "error on held-out values", points, {
    lambdas: lambda,
  });
  const rows = Object.entries({ "best λ": best, "within 1 s.e.": oneStandardError }).map(([label, at]) => {
    const i = lambda.indexOf(at);
    return [label, at, rank[i], validation[i], standardError[i]];
  });
  const note = "For the fits as they are, without undoing their shrinkage.";
  const columns = ["choice", "λ", "rank", "error", "standard error"];
  return [plot, { kind: "table", title: "What validation chooses", columns, rows, note }];
}

export function racePanels(experiment: Experiment, runs: RunRecord[], asked: Axes): Panel[] {
  const legend = legendOf(experiment.solvers);
  const axes = costOf(asked) === "seconds" ? undefined : asked;
  const plots = medianPlots({ experiment, outcomes: [runs] }, [], axes).filter(
    ({ series }) => series.length > 0,
  );
  const measures = COLUMNS.filter(({ value }) => runs.some((run) => Number.isFinite(value(run))));
  const table: Table = {
    kind: "table",
    title: "How each run ended",
    columns: ["solver", "status", "iterations", ...measures.map(({ label }) => label)],
    rows: runs.map((run, i) => [
      legend[i].label,
      STATUS_WORDS[run.status ?? "failed"],
      totalOf(run, "k") ?? null,
      ...measures.map(({ value }) => value(run) ?? null),
    ]),
    // Apart from the numbers, as each browser words an error in its own way.
    note:
      runs.flatMap(({ message }, i) => (message ? `${legend[i].label}: ${message}.` : [])).join(" ") ||
      undefined,
  };
  return [...validationPanels(runs[0]), ...plots, table];
}
