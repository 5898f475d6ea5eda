import { describe, expect, test } from "vitest";
import { parseExperiment } from "../experiment/schema.ts";
import { plannedSamples } from "../problems/synthetic/options.ts";
import { FIGURES, figureWithId } from "./catalogue.ts";
import { caveatsOf, reportOf } from "./report.ts";
import { finishJob, finishPlan } from "./testing/run-plan.ts";

const QUICK = { full: false, seed: 3, data: {} };
const FULL = { ...QUICK, full: true };

/** The same job on a toy problem and for a few steps, to reach a figure's drawing and claims cheaply. */
function miniature(job) {
  const { problem, path, stop } = job.experiment;
  const { oversampling: _ratio, observations: _count, ...given } = problem.data.synthetic;
  const synthetic = { ...given, rows: 10, cols: 10, rank: 2, theta: given.design === "ratings" ? 0.2 : 0.8 };
  const experiment = {
    ...job.experiment,
    problem: { ...problem, data: { synthetic } },
    path: path && { count: 3, strategy: path.strategy },
    stop: { ...stop, maxIterations: 4 },
  };
  return { ...job, experiment, trials: 1, stops: undefined, folds: undefined };
}

test("the catalogue holds the 17 figures of the contract", () => {
  const mishra = Array.from({ length: 9 }, (_, k) => `mishra-6.${k + 1}`);
  const others = "ji-1 ji-table-1 ji-rates hou-1 hou-2 geco-1 geco-robust mishra-table-6.1".split(" ");
  expect(FIGURES.map(({ id }) => id).sort()).toEqual([...mishra, ...others].sort());
});

describe.each(FIGURES)("$id", (figure) => {
  const plan = figure.plan(QUICK);

  test("is made of valid experiments on the seed, and says so if it is reduced", () => {
    const full = figure.plan(FULL);
    for (const job of [...plan.jobs, ...full.jobs])
      expect(parseExperiment(job.experiment).problem.data.synthetic.seed).toBe(3);
    expect(new Set(plan.jobs.map(({ name }) => name)).size).toBe(plan.jobs.length);
    const isReduced = JSON.stringify(plan.jobs) !== JSON.stringify(full.jobs);
    expect(caveatsOf(figure, QUICK, reportOf(plan, [])).some((note) => note.startsWith("Reduced"))).toBe(
      isReduced,
    );
  });

  test("has the same panels at every stage, and verdicts only at the end", async () => {
    const outcomes = [];
    const titles = reportOf(plan, []).panels.map(({ title }) => title);
    for (const job of plan.jobs) {
      expect(reportOf(plan, outcomes).claims).toEqual([]);
      outcomes.push(await finishJob(miniature(job)));
    }
    const { panels, claims } = reportOf(plan, outcomes);
    expect(panels.map(({ title }) => title)).toEqual(titles);
    for (const { x, y } of panels.flatMap((panel) => panel.series ?? [])) expect(x).toHaveLength(y.length);
    for (const { rows = [], columns } of panels)
      for (const row of rows) expect(row).toHaveLength(columns.length);
    expect(claims.length).toBeGreaterThan(0);
    expect(JSON.stringify(claims)).not.toMatch(/undefined|NaN/);
  });
});

test.each(["mishra-6.7", "mishra-6.8"])("%s at full size is the paper's 50,000 × 50,000", (id) => {
  const { synthetic } = parseExperiment(figureWithId(id).plan(FULL).jobs[0].experiment).problem.data;
  expect(synthetic).toMatchObject({ rows: 50_000, cols: 50_000, rank: 5 });
  expect(plannedSamples("completion", synthetic).train).toBe(3_999_800);
});

test("verdicts follow the run: Figure 6.2 holds, and fails when its run is cut off", async () => {
  const plan = figureWithId("mishra-6.2").plan(QUICK);
  const verdicts = (outcomes) => reportOf(plan, outcomes).claims.map(({ holds }) => holds);
  expect(verdicts(await finishPlan(plan))).toEqual([true, true, true, true, true]);
  const [job] = plan.jobs;
  const early = await finishJob({ ...job, experiment: { ...job.experiment, stop: { maxIterations: 8 } } });
  expect(verdicts([early])).toEqual([true, false, false, false, false]);
});
