import { expect, test } from "vitest";
import { noRows, setRow } from "../experiment/record.ts";
import { parseExperiment } from "../experiment/schema.ts";
import { racePanels } from "./report-plots.ts";

test("a report shows a path's validation with its ranks, bars and both choices of λ", () => {
  const experiment = parseExperiment({
    version: 1,
    problem: { kind: "completion", data: { file: "marks.csv" } },
    path: { folds: 5 },
    solvers: [{ method: "auto" }],
  });
  const record = { ...noRows(), solver: experiment.solvers[0] };
  const errors = [3, 1.25, 1, 2];
  for (const [rank, validationError] of errors.entries())
    setRow(record, { lambda: 8 / 2 ** rank, rank, objective: 1, validationError, standardError: 0.5 });
  const [plot, table] = racePanels(experiment, [record], "semi-log");
  expect(plot.series).toMatchObject([{ x: [8, 4, 2, 1], y: errors, errorBars: [0.5, 0.5, 0.5, 0.5] }]);
  expect(plot.top.ticks.map(({ label }) => label)).toEqual(["0", "1", "2", "3"]);
  expect(plot.rules.map(({ at }) => at)).toEqual([2, 4]);
  expect(table.rows).toEqual([
    ["best λ", 2, 2, 1, 0.5],
    ["within 1 s.e.", 4, 1, 1.25, 0.5],
  ]);
});
