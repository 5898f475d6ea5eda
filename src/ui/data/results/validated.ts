// Version 1 of a homework pin may hold a validation apart from any path. This computes its plots again, to compare.
import { parseWith } from "../../../experiment/issues.ts";
import type { ProblemSpec } from "../../../experiment/problem-schema.ts";
import type { FitProgress, Validated } from "../../../fit/fit.ts";
import { choicesSchema } from "../../../fit/options.ts";
import type { Panel, Plot, Series } from "../../../plots/panel.ts";
import { InputError } from "../../../problems/input-error.ts";
import type { CallOptions } from "../../../rpc/protocol.ts";
import { withDataWorker } from "../worker.ts";
import { metricLabel, scoresTable } from "./scores.ts";

function releasedPlot(fit: Validated, scale: number): Plot {
  const { points, best, baseline } = fit.validation;
  const x = points.map(({ lambda }) => scale * lambda);
  const style = { colour: "purple", dash: "solid" } as const;
  const bars = (points[0].error === null ? [] : [1, -1]).map(
    (sign): Series => ({
      name: `${sign > 0 ? "+" : "−"} standard error`,
      x,
      y: points.map(({ score, error }) => score + sign * (error ?? 0)),
      style: { ...style, dash: "dot" },
      guide: true,
      inLegend: false,
    }),
  );
  return {
    kind: "plot",
    title: "Predicting the values held back",
    x: { label: "λ (simpler to the left)", log: true, reversed: true },
    y: { label: metricLabel(fit) },
    series: [
      { name: "this model", x, y: points.map(({ score }) => score), style, mark: "line+points" },
      ...bars,
      { name: fit.baselineLabel, x, y: x.map(() => baseline), style: { colour: "grey", dash: "dash" } },
    ],
    rules: [{ axis: "x", at: x[best], label: "best" }],
    note: `${fit.metric === "accuracy" ? "Higher" : "Lower"} is better.${bars.length > 0 ? " Dotted: one standard error over the folds." : ""}`,
  };
}

/** Validates again, from choices that may have come from a file. */
export async function validationPanels(
  problem: ProblemSpec,
  choices: unknown,
  options: CallOptions<FitProgress>,
): Promise<Panel[]> {
  const { data, scale } = problem;
  if (!("file" in data)) throw new InputError("problem.data: only a table from a file can be validated");
  const found = await withDataWorker((worker) =>
    worker.call(
      "validate",
      { problem: { ...problem, data }, choices: parseWith(choicesSchema, choices) },
      options,
    ),
  );
  const scores = scoresTable(scale, found);
  return [releasedPlot(found, scale), ...(scores ? [scores] : [])];
}
