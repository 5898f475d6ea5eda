import { describe, expect, test } from "vitest";
import { parseExperiment } from "../experiment/schema.ts";
import { cellsOf } from "../experiment/sweep.ts";
import { plannedSamples } from "../problems/synthetic/options.ts";
import { FIGURES, figureWithId } from "./catalogue.ts";
import { caveatsOf, reportOf } from "./report.ts";
import { JobRunner } from "./run-job.ts";
import { DEFAULT_SETTINGS } from "./settings.ts";
import { SKETCH, sketchOf } from "./sketch.ts";
import { Study } from "./study.ts";

const QUICK = { ...DEFAULT_SETTINGS, seed: 3 };
const FULL = { ...QUICK, full: true };

/** The same job on a toy problem and for a few steps, to reach a figure's drawing and claims cheaply. */
function miniature(job) {
  const { problem, path, solvers } = job.experiment;
  const { oversampling: _ratio, observations: _count, ...given } = problem.data.synthetic;
  const synthetic = { ...given, rows: 10, cols: 10, rank: 2, theta: given.design === "ratings" ? 0.2 : 0.8 };
  const experiment = {
    ...job.experiment,
    problem: { ...problem, data: { synthetic } },
    path: path && { count: 3, strategy: path.strategy },
    solvers: solvers.map((solver) => ({ ...solver, stop: { maxIterations: 4 } })),
  };
  return { ...job, experiment, settle: job.settle?.folds ? undefined : job.settle };
}

test("the catalogue holds the 17 figures of the contract, and the counterexample", () => {
  const mishra = Array.from({ length: 9 }, (_, k) => `mishra-6.${k + 1}`);
  const others = "ji-1 ji-table-1 ji-rates hou-1 hou-2 geco-1 geco-robust mishra-table-6.1".split(" ");
  expect(FIGURES.map(({ id }) => id).sort()).toEqual([...mishra, ...others, "hou-theorems"].sort());
});

describe.each(FIGURES.filter(({ seeds }) => seeds))("$id", (figure) => {
  test("is made of valid experiments on the seed, and says so if it is reduced", () => {
    const [quick, full] = [QUICK, FULL].map((settings) => new Study(figure, settings));
    for (const { job } of [...quick.parts, ...full.parts])
      expect(parseExperiment(job.experiment).problem.data.synthetic.seed).toBe(3);
    expect(new Set(quick.parts.map(({ name }) => name)).size).toBe(quick.parts.length);
    expect(quick.seeds.length).toBeGreaterThan(1);
    const isReduced = JSON.stringify(quick.plan.jobs) !== JSON.stringify(full.plan.jobs);
    expect(caveatsOf(quick, reportOf(quick, [])).some((note) => note.startsWith("Reduced"))).toBe(isReduced);
    for (const job of quick.plan.jobs.filter(({ family }) => family)) {
      const cells = cellsOf(parseExperiment(quick.sweepOf(job, [], true)));
      expect(cells.map(({ experiment }) => experiment)).toContainEqual(parseExperiment(job.experiment));
    }
  });

  test("has the same panels at every stage, and a thumbnail and verdicts at the end", async () => {
    const study = new Study({ ...figure, omitted: [] }, { ...QUICK, seeds: 1 });
    const titles = reportOf(study, []).panels.map(({ title }) => title);
    const outcomes = [];
    for (const { job } of study.parts) {
      expect(reportOf(study, outcomes).claims).toEqual([]);
      outcomes.push(await new JobRunner().run(miniature(job)));
    }
    const { panels, claims } = reportOf(study, outcomes);
    expect(panels.map(({ title }) => title)).toEqual(titles);
    for (const { x, y } of panels.flatMap((panel) => panel.series ?? [])) expect(x).toHaveLength(y.length);
    for (const { rows = [], columns } of panels)
      for (const row of rows) expect(row).toHaveLength(columns.length);
    expect(claims.length).toBeGreaterThan(0);
    expect(JSON.stringify([claims, sketchOf(panels.find(({ series }) => series))])).not.toMatch(
      /undefined|NaN/,
    );
  });
});

test.each(["mishra-6.7", "mishra-6.8"])("%s at full size is the paper's 50,000 × 50,000", (id) => {
  const { synthetic } = parseExperiment(figureWithId(id).plan(FULL).jobs[0].experiment).problem.data;
  expect(synthetic).toMatchObject({ rows: 50_000, cols: 50_000, rank: 5 });
  expect(plannedSamples("completion", synthetic).train).toBe(3_999_800);
});

test("a thumbnail follows its axes, and breaks where a value cannot be drawn", () => {
  const series = [{ x: [0, 1, 2, 3, 4], y: [100, 10, 0, 10, 1] }];
  const [{ path }] = sketchOf({ x: { reversed: true }, y: { log: true }, series });
  expect(SKETCH).toEqual({ width: 240, height: 96 });
  expect(path).toBe("M240.0 0.0L180.0 48.0M60.0 48.0L0.0 96.0");
});
