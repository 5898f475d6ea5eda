import { expect, test } from "vitest";
import { EVERY_PROBLEM, small, table } from "../problems/testing/cases.ts";
import { runCode } from "../solvers/own/testing/run-code.ts";
import { collect } from "./collect.ts";
import { REFERENCE_SOLVER, referenceOf } from "./reference.ts";
import { Run } from "./run.ts";
import { parseExperiment } from "./schema.ts";

test.each(EVERY_PROBLEM)("the ball has the penalty's optimum, and finds its λ: %s, %s", (kind, loss) => {
  const instance = small(kind, loss);
  for (const share of [0.9, 0.2, 0.01]) {
    const lambda = share * instance.problem.lambdaMax;
    const { traceNorm: radius, loss: least } = new Run(instance, REFERENCE_SOLVER, { lambda }).finish().last;
    const reference = referenceOf(new Run(instance, REFERENCE_SOLVER, { radius }).finish());
    expect(reference.objective / least).toBeCloseTo(1, 8);
    expect(reference.accuracy / least).toBeLessThan(1e-8);
    expect(reference.equivalentLambda / lambda).toBeCloseTo(1, 5);
    if (share !== 0.2) continue;
    for (const method of ["pgm", "egm", "agm", "admm", "svrg", "projected-gradient"]) {
      const stop = { relativeGap: 1e-3, maxIterations: 5000 };
      const run = new Run(instance, { method }, { radius, stop }).finish();
      expect([method, run.status]).toEqual([method, "converged"]);
      expect(Math.max(...run.column("traceNorm"))).toBeLessThan(radius * (1 + 1e-12));
      expect(run.certificate().gap).toBeGreaterThan(run.last.objective - least * (1 + 1e-9));
    }
  }
});

test("with nothing missing, the optimum is the data's projection", () => {
  const diagonal = table([
    [5, 0, 0],
    [0, 3, 0],
    [0, 0, 1],
  ]);
  const { x, equivalentLambda } = referenceOf(new Run(diagonal, REFERENCE_SOLVER, { radius: 4 }).finish());
  expect([...x.s, equivalentLambda]).toEqual([3, 1, 2].map((value) => expect.closeTo(value, 9)));
});

test.each(["completion", "regression"])("a ball that does not bind has λ = 0: %s", (kind) => {
  const instance = small(kind, "squared");
  expect(referenceOf(new Run(instance, REFERENCE_SOLVER, { radius: 1e3 }).finish()).equivalentLambda).toBe(0);
  for (const method of ["auto", "agm"])
    expect([method, new Run(instance, { method }, { radius: 1e3 }).finish().status]).toEqual([
      method,
      "converged",
    ]);
});

const problem = { kind: "completion", data: { synthetic: { rows: 9, cols: 7, rank: 2, theta: 0.7 } } };
const race = async (fields) =>
  (await collect(parseExperiment({ version: 1, problem, ...fields }), { runCode }))[0].runs;

test("no rule calls a point outside the ball converged", async () => {
  const code = "function* solve({ start, gradient }) { for (;;) yield start.sub(gradient(start)); }";
  const stop = { relativeGap: 1, loss: 1, relativeChange: 1, maxIterations: 5 };
  const [run] = await race({ radius: 0.5, solvers: [{ method: "custom", code }], stop });
  expect(run).toMatchObject({ status: "iteration-limit", gap: null });
});

test("a method's own radius stands before the experiment's", async () => {
  const solvers = ["frank-wolfe", "projected-gradient"].flatMap((method) => [
    { method },
    { method, radius: 1 },
  ]);
  const runs = await race({ radius: 2, solvers, stop: { relativeGap: 1e-3 } });
  expect(runs.map(({ radius }) => radius)).toEqual([2, undefined, 2, undefined]);
  expect(runs.map(({ singularValues }) => Math.round(singularValues.reduce((a, b) => a + b)))).toEqual([
    2, 1, 2, 1,
  ]);
});

test("says what cannot go with a radius", async () => {
  await expect(race({ radius: 2, lambda: 1, solvers: [{ method: "pgm" }] })).rejects.toThrow(
    /radius.*in place of lambda/,
  );
  await expect(race({ radius: 2, solvers: [{ method: "als" }] })).rejects.toThrow(/als.*needs λ/);
});
