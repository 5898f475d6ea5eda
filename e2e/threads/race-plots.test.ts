import { expect, test } from "vitest";
import { errorsOf, fittedRateOf } from "../../src/experiment/readings.ts";
import { pickRows } from "../../src/experiment/record.ts";
import { coincidenceNote, errorsSoFar } from "../../src/plots/race/errors.ts";
import { measurePlot } from "../../src/plots/race/measures.ts";
import { objectivePlot } from "../../src/plots/race/objective.ts";
import { resultsTable } from "../../src/plots/race/table.ts";
import { comparisonNote } from "../../src/ui/race/advice.ts";
import { labOn, smallExperiment } from "./race-harness.ts";

const view = { axes: "semi-log", bounds: true, rates: true };
const finished = (changes, synthetic) => labOn(smallExperiment(changes, synthetic)).finished();
const named = (plot, name) => plot.series.find((series) => series.name === name);

const race = await finished({ stop: { relativeGap: 1e-11, maxIterations: 2000 } });

test("curves lie under their bounds and stop at the floor", () => {
  const plot = objectivePlot(race, view);
  for (const [label, order] of [
    ["PGM", "1/k"],
    ["EGM", "1/k"],
    ["AGM", "1/k²"],
  ]) {
    const [curve, bound] = [named(plot, label), named(plot, `${label} bound, ${order}`)];
    expect(curve.x.slice(1).every((k, i) => curve.y[i + 1] <= bound.y[k - 1])).toBe(true);
    expect(Math.min(...curve.y)).toBeGreaterThan(plot.rules[0].at);
  }
  expect(named(plot, "PGM").x.length).toBeLessThan(race.solverRuns[0].k.length);
  expect(named(plot, "PGM bound, 1/k").y[0]).toBeCloseTo(race.reference.norm ** 2 / 2, 9);
});

test("until F* is certified, the error is never understated", () => {
  const early = {
    solverRuns: race.solverRuns.map((run) => ({
      ...pickRows(run, run.k.slice(0, 10)),
      optimum: undefined,
    })),
  };
  const truth = errorsOf(race.solverRuns[0]);
  expect(errorsSoFar(early.solverRuns[0], early).every((error, k) => error >= truth[k])).toBe(true);
  expect(objectivePlot(early, view).note).toContain("lower bound");
});

test("the fitted rate is 1 − step when every entry is seen", async () => {
  const state = await finished({ solvers: [{ method: "pgm", step: 0.2 }] }, { theta: 1 });
  expect(fittedRateOf(state.solverRuns[0]).rate).toBeCloseTo(0.8, 3);
});

test("a bound starts from the solver's own start", async () => {
  const state = await finished({ solvers: [{ method: "pgm", start: { random: 50 } }] });
  const plot = objectivePlot(state, view);
  const [curve, bound] = [named(plot, "PGM"), named(plot, "PGM bound, 1/k")];
  expect(curve.y[1]).toBeGreaterThan(state.reference.norm ** 2 / 2);
  expect(curve.x.slice(1).every((k, i) => curve.y[i + 1] <= bound.y[k - 1])).toBe(true);
  expect(curve.detail).toBe("step 1/L, random start of size 50");
});

test("the predicted slope starts on the curve where the rank settles, and is the fitted one", () => {
  const plot = objectivePlot(race, { ...view, predicted: true });
  const { columns, rows } = resultsTable(race);
  for (const [i, { label, rank }] of race.solverRuns.slice(0, 2).entries()) {
    const { x, y } = named(plot, `${label}, predicted`);
    expect([rank[x[0] - 1] > race.reference.rank, rank[x[0]]]).toEqual([true, race.reference.rank]);
    expect(y[0]).toBe(named(plot, label).y[x[0]]);
    expect(Math.sqrt(y[1] / y[0])).toBeCloseTo(rows[i][columns.indexOf("Predicted rate")], 12);
    expect(Math.sqrt(y[1] / y[0])).toBeCloseTo(rows[i][columns.indexOf("Fitted rate")], 1);
  }
  expect(named(plot, "AGM, predicted")).toBeUndefined();
});

test("the other axes show the same values", () => {
  const [byK, logLog, byTime] = ["semi-log", "log-log", "time"].map((axes) => objectivePlot(race, { axes }));
  expect(named(logLog, "AGM").y).toEqual(named(byK, "AGM").y.slice(1));
  expect(logLog.x.log).toBe(true);
  expect(named(byTime, "AGM").x[7]).toBe(race.solverRuns[2].seconds[7]);
});

test("curves that coincide are named", async () => {
  expect(coincidenceNote(race.solverRuns)).toBeUndefined();
  const { solverRuns } = await finished({ solvers: [{ method: "pgm" }, { method: "egm" }] });
  expect(coincidenceNote(solverRuns)).toContain("PGM and EGM coincide");
});

test("a method with no λ is compared on the loss, with its rank increases marked", async () => {
  const state = await finished({ solvers: [{ method: "agm" }, { method: "geco", rank: 3 }] });
  expect(objectivePlot(state, {}).series.map(({ name }) => name)).toEqual(["AGM"]);
  expect(named(measurePlot("loss", state, view), "GECO, rank increase").x).toContain(2);
  expect(comparisonNote(state.solverRuns)).toContain("GECO: ");
  const { columns, rows } = resultsTable(state);
  expect(rows[1][columns.indexOf("Objective")]).toBeNull();
  expect(rows[1][columns.indexOf("Loss")]).toBe(state.solverRuns[1].loss.at(-1));
});
