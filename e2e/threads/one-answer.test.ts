import { expect, test } from "vitest";
import { collect } from "../../src/experiment/collect.ts";
import { cellsOf } from "../../src/experiment/sweep.ts";
import { objectivePlot } from "../../src/plots/race/objective.ts";
import { resultsTable } from "../../src/plots/race/table.ts";
import { racePanels } from "../../src/plots/report-plots.ts";
import { runsTable } from "../../src/plots/sweep-plots.ts";
import { sweepApi } from "../../workers/sweep-api.ts";
import { labOn, smallExperiment } from "./race-harness.ts";

const SHARED = ["iterations", "rank", "fitted rate", "predicted rate", "recovery error"];

const numbersIn = ({ columns, rows }) =>
  rows.map((row) => SHARED.map((name) => row[columns.findIndex((title) => title.toLowerCase() === name)]));

test("one race has the same numbers in the Lab, a sweep, a report and the command line", async () => {
  const experiment = smallExperiment({
    solvers: [
      { method: "pgm" },
      { method: "pgm", step: 1.5, momentum: 0.2 },
      { method: "pgm", step: "backtracking" },
      { method: "pgm", step: 5 },
      { method: "egm", L0: 0.3 },
      { method: "agm" },
      { method: "subgradient" },
    ],
    stop: { relativeGap: 1e-9, maxIterations: 700 },
  });
  const [{ runs }] = await collect(experiment, { rates: true });
  const printed = runs.map((run) => [
    run.iterations,
    run.rank,
    run.fittedRate,
    run.predictedRate,
    run.recoveryError,
  ]);
  expect(printed[0].every((value) => value > 0)).toBe(true);

  const lab = await labOn(experiment).finished();
  const records = await sweepApi().runCell({ experiment, stamp: "", withOptimum: true }, {});
  const [plot, table] = racePanels(experiment, records, "semi-log");
  expect(numbersIn(resultsTable(lab))).toEqual(printed);
  expect(numbersIn(runsTable({ experiment, outcomes: [records] }, cellsOf(experiment)))).toEqual(printed);
  expect(numbersIn(table)).toEqual(printed);

  const [drawn] = objectivePlot(lab, { axes: "semi-log" }).series;
  expect(plot.series[0].y).toEqual(plot.series[0].x.map((k) => drawn.y[k]));
});
