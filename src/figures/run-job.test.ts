import { expect, test } from "vitest";
import { loadInstance } from "../experiment/load.ts";
import { Run } from "../experiment/run.ts";
import { parseExperiment } from "../experiment/schema.ts";
import { distance } from "../linalg/factored.ts";
import { certify } from "../problems/certificate.ts";
import { condense } from "./condense.ts";
import { trialsOf } from "./job.ts";
import { reportOf } from "./report.ts";
import { runJob } from "./run-job.ts";
import { finishJob } from "./testing/run-plan.ts";

const synthetic = { rows: 8, cols: 6, rank: 2, observations: 180, noise: 0.5 };
const experiment = {
  version: 1,
  problem: { kind: "multitask", data: { synthetic } },
  lambda: { ofMax: 0.1 },
  solvers: [{ method: "pgm" }, { method: "agm" }],
  stop: { maxIterations: 5 },
};

test("a job fills in iteration by iteration, and can be left at any time", async () => {
  const lengths = [];
  for await (const { traces, isDone } of runJob({ name: "job", experiment })) {
    expect(isDone).toBe(false);
    if (lengths.push(traces[0]?.objective.length) === 4) break;
  }
  expect(lengths).toEqual([undefined, 1, 2, 3]);
});

test("trials draw new data, and a method can have its own stopping rule", async () => {
  const job = { name: "job", experiment, trials: 2, stops: { agm: { maxIterations: 2 } } };
  const [pgm, agm] = trialsOf(job, await finishJob(job));
  expect([...pgm, ...agm].map(({ objective }) => objective.length)).toEqual([6, 6, 3, 3]);
  expect(pgm[0].objective[0]).toBe(agm[0].objective[0]);
  expect(pgm[0].objective[0]).not.toBe(pgm[1].objective[0]);
});

test("cross-validation chooses a larger λ for noisier data, and the outcome records it", async () => {
  async function chosen(noise) {
    const problem = { kind: "multitask", data: { synthetic: { ...synthetic, noise } } };
    const outcome = await finishJob({ name: "job", experiment: { ...experiment, problem }, folds: 3 });
    return outcome.experiment.lambda.ofMax;
  }
  expect(await chosen(1.5)).toBeGreaterThan(4 * (await chosen(0.02)));
});

test("a run that is cut off by time is reported", async () => {
  const job = { name: "slow", experiment: { ...experiment, stop: { maxSeconds: 1e-9 } }, trials: 2 };
  const plan = { jobs: [job], panels: () => [], claims: () => [] };
  expect(reportOf(plan, [await finishJob(job)]).cutShort).toContain(
    "PGM reached the time limit of 1e-9 s: slow (2 of 2 trials).",
  );
});

test("with symmetric samples, the iterates reach the optimum that they are measured against", async () => {
  const data = { synthetic: { rows: 6, cols: 6, rank: 3, theta: 1, design: "wishart", test: 0 } };
  const problem = { kind: "classification", loss: "logistic", data };
  const solvers = [{ method: "agm", restart: true }];
  const { traces } = await finishJob({
    name: "job",
    experiment: { version: 1, problem, lambda: 1, solvers, stop: { relativeGap: 1e-7 } },
    reference: true,
  });
  expect(traces[0].distance.at(-1)).toBeLessThan(1e-3 * traces[0].distance[0]);
});

test("a condensed regression has the same iterates, objective and gap", async () => {
  const spec = parseExperiment({
    ...experiment,
    problem: { kind: "regression", scale: 3, data: { synthetic } },
  });
  const { problem } = await loadInstance(spec.problem);
  const [whole, small] = [problem, condense(problem)].map((one) =>
    new Run({ problem: one }, spec.solvers[1], { lambda: 20, stop: spec.stop }).finish(),
  );
  const gapOf = (run) => certify(run.instance.problem, run.iterate, 20).gap;
  expect(small.instance.problem.count).toBe(9 * 6);
  expect(distance(small.iterate.x, whole.iterate.x)).toBeLessThan(1e-10);
  expect(small.last.objective).toBeCloseTo(whole.last.objective, 8);
  expect(gapOf(small)).toBeCloseTo(gapOf(whole), 7);
});
