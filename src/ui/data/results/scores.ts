// What validation and a test file say of a fit, as tables.

import type { Judgement, Validated } from "../../../fit/fit.ts";
import { METRIC_LABELS } from "../../../fit/options.ts";
import { columnBaselineLabel, trustWords } from "../../../fit/words.ts";
import type { Table } from "../../../plots/panel.ts";
import type { ColumnScores, FitSummary } from "../../../rpc/results.ts";
import { formatNumber } from "../../kit/format.ts";

export function metricLabel({ metric, inDeviations }: Pick<Judgement, "metric" | "inDeviations">): string {
  return METRIC_LABELS[metric] + (inDeviations ? ", in standard deviations" : "");
}

/** One row for validation's best λ, and one for the test file at the λ in force. Undefined if there is neither. */
export function scoresTable(scale: number, validated?: Validated, current?: FitSummary): Table | undefined {
  const row = (fit: Judgement, on: string, ...numbers: number[]) => [
    on,
    metricLabel(fit),
    scale * fit.lambda,
    ...numbers,
  ];
  const rows = [];
  if (validated) {
    const { folds, points, best, baseline } = validated.validation;
    const { rank, score } = points[best];
    rows.push(row(validated, folds > 1 ? `${folds} folds` : "hold-out", rank, score, baseline));
  }
  if (current?.test)
    rows.push(row(current, "test file", current.rank, current.test.score, current.test.baseline));
  const fit = validated ?? current;
  if (!fit || rows.length === 0) return undefined;
  return {
    kind: "table",
    title: "How good the predictions are",
    columns: ["Scored on", "Measure", "λ", "Rank", "This model", "Baseline"],
    rows,
    note: `The baseline is ${fit.baselineLabel}.`,
  };
}

export const TRUST_TITLE = "How far to trust the fills";

export function trustTable({ columns, metric }: ColumnScores, lambda: number): Table {
  const short = (value: number) => Number(value.toPrecision(3));
  return {
    kind: "table",
    title: TRUST_TITLE,
    columns: [
      "Column",
      `${METRIC_LABELS[metric]} of the fills`,
      `Of its ${columnBaselineLabel(metric)}`,
      "Values held back",
      "The fills are",
    ],
    rows: columns.map(({ name, score, baseline, held, verdict }) => [
      name,
      short(score),
      short(baseline),
      held,
      verdict,
    ]),
    note: `${trustWords(columns, metric)} Known values were held back and predicted at λ = ${formatNumber(lambda, 3)}${metric === "accuracy" ? "" : "; errors are in each column’s own units"}.`,
  };
}
