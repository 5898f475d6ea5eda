import { expect, test } from "vitest";
import { collect } from "../experiment/collect.ts";
import { parseExperiment } from "../experiment/schema.ts";
import { stated } from "./claim.ts";
import { across, emptyOutcome } from "./job.ts";
import { reportOf } from "./report.ts";
import { JobRunner } from "./run-job.ts";
import { choiceOf, DEFAULT_SETTINGS } from "./settings.ts";
import { Study } from "./study.ts";

const SIZE = {
  name: "size",
  label: "Size",
  choices: [1, 2, 3].map((value) => ({ id: `${value}`, label: `size ${value}`, value })),
  initial: "2",
};

const experimentOf = (seed, maxIterations) => ({
  version: 1,
  problem: {
    kind: "multitask",
    data: { synthetic: { rows: 8, cols: 6, rank: 2, observations: 180, noise: 0.5, seed } },
  },
  lambda: { ofMax: 0.1 },
  solvers: [{ method: "pgm" }, { method: "agm", stop: { maxIterations: 2 } }],
  stop: { maxIterations },
});

/** Its one claim holds where `holds(size, seed)` does. */
function toy(holds, extra = {}) {
  const plan = (settings) => {
    const job = {
      name: "job",
      experiment: experimentOf(settings.seed, choiceOf(SIZE, settings).value),
      ...extra,
    };
    const claims = (of) => {
      const { experiment } = of(job);
      const found =
        experiment && holds(experiment.stop.maxIterations, experiment.problem.data.synthetic.seed);
      return [experiment && { text: "It holds.", source: stated("§1"), measured: "", holds: found }];
    };
    return { jobs: [job], panels: () => [], claims };
  };
  return new Study({ omitted: [SIZE], seeds: { quick: 3 }, plan }, DEFAULT_SETTINGS);
}

const pretend = async (job) => ({ ...emptyOutcome(job), experiment: job.experiment, isDone: true });

function runReally(study, options = {}) {
  const runner = new JobRunner();
  return study.run((job, given) => runner.run(job, given), options);
}

test.each([
  ["reproduced", 3, true, () => true],
  ["not-reproduced", 0, false, () => false],
  ["depends", 3, true, (size) => size > 1],
  ["depends", 0, false, (size) => size > 2],
  ["too-close", 2, true, (_size, seed) => seed < 2000],
])("the verdict is %s, with %i of 3 seeds", async (verdict, held, holds, rule) => {
  const study = toy(rule);
  const [claim] = reportOf(study, await study.run(pretend, { workers: 2 })).claims;
  expect(claim).toMatchObject({ verdict, holds, seeds: { held, of: 3 } });
  expect(claim.ranges[0].values.map(({ label }) => label)).toEqual(["size 1", "size 2", "size 3"]);
});

test("verdicts come with the first seed, and a job that runs once counts once", async () => {
  const study = toy(() => true);
  const outcomes = await study.run(pretend, {});
  const counts = [0, 1, 2].map((done) => reportOf(study, outcomes.slice(0, done)).claims[0]?.seeds.of);
  expect(counts).toEqual([undefined, 1, 2]);
  const slow = toy(() => true, { runsOnce: "in all" });
  expect(slow.parts).toHaveLength(1);
  expect(reportOf(slow, await slow.run(pretend, {})).claims[0]).toMatchObject({
    seeds: { of: 1 },
    ranges: [],
  });
  expect(toy(() => true, { runsOnce: "for each setting" }).parts).toHaveLength(3);
});

test("the linked sweep gives the figure's own runs, with the λ that was cross-validated", async () => {
  const study = toy(() => true, { settle: { folds: 3 } });
  const [job] = study.plan.jobs;
  expect(study.sweepOf(job, [])).toBeUndefined();
  const outcomes = await runReally(study, { workers: 2 });
  const linked = parseExperiment(study.sweepOf(job, outcomes));
  expect(linked.lambda).not.toEqual(job.experiment.lambda);
  const cells = (await collect(linked)).map(({ runs }) => runs.map(({ trace }) => trace.objective));
  expect(cells).toEqual(outcomes.slice(0, 3).map(({ traces }) => traces.map(({ objective }) => objective)));
  expect(new Set(cells.map(([[start]]) => start)).size).toBe(3);
});

test("a job fills in iteration by iteration, counts its work, and can be cancelled", async () => {
  const job = { name: "job", experiment: experimentOf(1, 5) };
  const [pgm, agm] = (await new JobRunner().run(job)).traces;
  expect([pgm.objective.length, agm.objective.length]).toEqual([6, 3]);
  expect(pgm.svds[5]).toBeGreaterThanOrEqual(5);
  expect(pgm.products[5]).toBeGreaterThan(5 * 2 * 180 * 8);
  const controller = new AbortController();
  const lengths = [];
  const onUpdate = ({ traces }) =>
    lengths.push(traces[0].objective.length) === 4 && controller.abort("enough");
  await expect(new JobRunner().run(job, { signal: controller.signal, onUpdate })).rejects.toBe("enough");
  expect(lengths).toEqual([0, 1, 2, 3]);
});

test("a run that is cut off by time is reported", async () => {
  const job = { name: "slow", experiment: { ...experimentOf(1), stop: { maxSeconds: 1e-9 } } };
  const jobs = across(job, { field: "lambda", values: [1, 2] }, (lambda) => `λ = ${lambda}`);
  const plan = () => ({ jobs, panels: () => [], claims: () => [] });
  const study = new Study({ seeds: { quick: 1 }, plan }, DEFAULT_SETTINGS);
  expect(reportOf(study, await runReally(study)).cutShort).toEqual([
    "PGM reached the time limit of 1e-9 s: λ = 1; λ = 2.",
  ]);
});
