import { describe, expect, test } from "vitest";
import { small, synthetic } from "../problems/testing/cases.ts";
import { solverSchema } from "../solvers/registry.ts";
import { boundAt, fitLinearRate } from "./rates.ts";
import { REFERENCE_SOLVER, referenceOf } from "./reference.ts";
import { Run } from "./run.ts";

const instance = small("completion", "squared");
const start = (solver, stop, options = {}) =>
  new Run(instance, solverSchema.parse(solver), { lambda: 1, stop, ...options });
const objectives = (run) => run.samples.map((sample) => sample.objective);
const pgm = { method: "pgm" };

describe("a run ends at the first iterate that meets", () => {
  const { samples } = start(pgm, { maxIterations: 400 }, { measures: { gap: true } }).finish();
  const change = (k) => (k > 0 ? Math.abs(samples[k].objective - samples[k - 1].objective) : Number.NaN);
  test.each([
    [{ relativeGap: 1e-5 }, ({ gap, objective }) => gap <= 1e-5 * objective],
    [{ absoluteGap: 1e-2, relativeGap: 1e-9 }, ({ gap }) => gap <= 1e-2],
    [{ absoluteChange: 1e-6 }, ({ k }) => change(k) <= 1e-6],
    [{ relativeChange: 1e-6 }, ({ k }) => change(k) <= 1e-6 * samples[k - 1]?.objective],
    [{ dualExcess: 1e-3 }, ({ dualNorm }) => Math.abs(dualNorm - 1) <= 1e-3],
  ])("%o", (stop, meets) => {
    const run = start(pgm, stop).finish();
    expect([run.status, run.last.k]).toEqual(["converged", samples.findIndex(meets)]);
  });
});

test("only the criteria that are named apply", () => {
  const run = start({ method: "agm", restart: true }, { maxIterations: 600 }).finish();
  expect([run.status, run.samples.length]).toEqual(["iteration-limit", 601]);
  expect(start(pgm, { maxSeconds: 1e-9 }).finish().status).toBe("time-limit");
});

test("a continued run is the run that was never stopped", () => {
  const run = start({ method: "agm" }, { maxIterations: 5 }).finish();
  run.continueUntil({ maxIterations: 12 });
  expect(objectives(run.finish())).toEqual(
    objectives(start({ method: "agm" }, { maxIterations: 12 }).finish()),
  );
});

test("a step far too long diverges, and an accuracy past rounding stalls", () => {
  const wild = start({ method: "pgm", step: 50 }, { maxIterations: 5000 }).finish();
  expect([wild.status, wild.certificate()]).toEqual(["diverged", undefined]);
  const exact = synthetic("completion", "squared", { rows: 30, cols: 30, rank: 2, theta: 0.8 });
  const run = new Run(exact, { method: "auto" }, { lambda: 1e-9, stop: { relativeGap: 1e-14 } }).finish();
  expect([run.status, run.last.rank]).toEqual(["stalled", 2]);
});

test("a method that declines says why", () => {
  const huge = synthetic("completion", "squared", { rows: 5000, cols: 5000, rank: 1, observations: 10 });
  expect(() => new Run(huge, { method: "subgradient" }, { lambda: 1 })).toThrow(/subgradient.*full rank/);
});

test("the reference brackets F*, so that a long run never passes below its floor", () => {
  const { objective, accuracy } = referenceOf(new Run(instance, REFERENCE_SOLVER, { lambda: 1 }).finish());
  const least = Math.min(
    ...objectives(start({ method: "agm", restart: true }, { maxIterations: 600 }).finish()),
  );
  expect(accuracy).toBeLessThan(1e-12 * objective);
  expect(Math.abs(least - objective)).toBeLessThanOrEqual(accuracy);
});

test("a linear rate is fitted to the tail, above the floor", () => {
  const errors = Array.from({ length: 300 }, (_, k) => 100 * 0.2 ** k + 0.8 ** k + 1e-14);
  expect(fitLinearRate(errors, 1e-13).rate).toBeCloseTo(0.8, 3);
  expect(fitLinearRate([1, 2, 3, 4, 5, 6, 7])).toBeUndefined();
  expect(boundAt({ constant: 2, power: 2, shift: 1 }, 3, 2)).toBe(2);
});
