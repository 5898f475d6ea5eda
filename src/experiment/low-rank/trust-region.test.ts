import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { distance } from "../../linalg/factored.ts";
import { Problem } from "../../problems/problem.ts";
import { EVERY_PROBLEM, small, synthetic, table } from "../../problems/testing/cases.ts";
import { recoveryError } from "../metrics.ts";
import { isFalling, relativeGap, solve } from "./testing/runs.ts";

const method = "trust-region";
const stop = { relativeGap: 1e-9, maxIterations: 1000 };
const example = synthetic("completion", "squared", { rows: 40, cols: 40, rank: 4, theta: 0.8 }, 2);

describe("trust-region", () => {
  test.each(EVERY_PROBLEM)("finds AGM's optimum of %s with the %s loss, never rising", (kind, loss) => {
    const instance = small(kind, loss);
    const lambda = 0.15 * instance.problem.lambdaMax;
    const reference = solve(
      instance,
      { method: "agm", restart: true },
      { lambda, stop: { relativeGap: 1e-9 } },
    );
    for (const precondition of ["never", "always"]) {
      const run = solve(instance, { method, precondition }, { lambda, stop });
      expect(relativeGap(run)).toBeLessThan(1e-9);
      expect(distance(run.iterate.x, reference.iterate.x)).toBeLessThan(1e-4);
      expect(isFalling(run.samples.map((sample) => sample.objective))).toBe(true);
    }
  });

  test("certifies any shape, λ and scale of the data", () => {
    const side = fc.integer({ min: 1, max: 10 });
    const shares = fc.constantFrom(2, 0.999, 0.3, 0.01);
    fc.assert(
      fc.property(
        side,
        side,
        shares,
        fc.constantFrom(1e-40, 1, 1e40),
        fc.nat(),
        (rows, cols, share, size, seed) => {
          const { data } = synthetic("completion", "squared", {
            rows,
            cols,
            rank: 1,
            theta: 0.7,
            noise: 1,
            seed,
          }).problem;
          const problem = new Problem({ ...data, y: data.y.map((value) => size * value) });
          const run = solve({ problem }, { method }, { lambda: share * problem.lambdaMax, stop });
          expect(relativeGap(run)).toBeLessThan(1e-9);
        },
      ),
      { seed: 1, numRuns: 40 },
    );
  });

  test("shrinks repeated singular values alike, up to full rank", () => {
    const run = solve(
      table([
        [0, 3, 0],
        [3, 0, 0],
        [0, 0, -3],
      ]),
      { method },
      { lambda: 1, stop },
    );
    expect([...run.iterate.x.s]).toEqual([2, 2, 2].map((value) => expect.closeTo(value, 8)));
  });

  test("ends at once on data that is all zero", () => {
    const run = solve(
      table([
        [0, null],
        [0, 0],
      ]),
      { method, rank: 1 },
      { lambda: 1, stop: { maxIterations: 9 } },
    );
    expect([run.status, run.last.k, run.last.rank]).toEqual(["converged", 0, 0]);
  });

  test("marks each rank-one update, and meets the other certificate", () => {
    const run = solve(
      example,
      { method, innerTolerance: 1e-10 },
      { lambda: 1e-2, stop: { dualExcess: 1e-8 } },
    );
    expect(run.samples.filter((sample) => sample.event).map((sample) => sample.rank)).toEqual([1, 2, 3, 4]);
    expect(run.certificate().dualNorm).toBeCloseTo(1e-2, 7);
  });

  test("is not stopped by a small change at too low a rank", () => {
    const run = solve(
      example,
      { method, innerTolerance: 1e-10 },
      { lambda: 1e-2, stop: { relativeChange: 1e-6 } },
    );
    expect([run.status, run.last.rank]).toEqual(["converged", 4]);
  });

  test("stops at the rounding floor without adding spurious ranks", () => {
    const run = solve(example, { method }, { lambda: 1e-10, stop: { relativeGap: 1e-12 } });
    expect(run.status).toBe("stalled");
    expect(Math.max(...run.samples.map((sample) => sample.rank))).toBe(4);
    expect(recoveryError(run.iterate.x, example.truth)).toBeLessThan(1e-11);
  });

  test("drops the components of a warm start that a larger λ has no use for", () => {
    const instance = small("completion", "squared");
    const { lambdaMax } = instance.problem;
    const start = solve(instance, { method }, { lambda: 0.01 * lambdaMax, stop }).iterate.x;
    const [warm, cold] = [start, undefined].map((from) =>
      solve(instance, { method }, { lambda: 0.8 * lambdaMax, stop, start: from }),
    );
    expect(start.s.length).toBeGreaterThan(cold.last.rank + 1);
    expect([warm.status, warm.last.rank]).toEqual(["converged", cold.last.rank]);
  });

  test("keeps a fixed rank, and converges superlinearly there", () => {
    const run = solve(example, { method, rank: 4 }, { lambda: 1e-12, stop: { loss: 1e-18 } });
    expect(new Set(run.samples.map((sample) => sample.rank))).toEqual(new Set([4]));
    const [a, b, c] = run.samples.slice(-4, -1).map((sample) => sample.loss);
    expect(c / b).toBeLessThan(b / a / 10);
  });

  test("ends at its highest rank with an honest gap", () => {
    const run = solve(example, { method, maxRank: 2 }, { lambda: 1, stop });
    expect([run.status, run.last.rank]).toEqual(["converged", 2]);
    expect(relativeGap(run)).toBeGreaterThan(0.1);
  });

  test("reaches the same optimum by continuation", () => {
    const [direct, staged] = [false, true].map((continuation) =>
      solve(example, { method, continuation }, { lambda: 0.01, stop }),
    );
    expect(staged.samples[1].traceNorm).toBeLessThan(0.9 * direct.samples[1].traceNorm);
    expect(distance(staged.iterate.x, direct.iterate.x)).toBeLessThan(1e-8);
  });
});

describe("riemannian-gradient", () => {
  const gradient = { method: "riemannian-gradient" };

  test.each(EVERY_PROBLEM)("nears the optimum of %s with the %s loss", (kind, loss) => {
    const instance = small(kind, loss);
    const lambda = 0.4 * instance.problem.lambdaMax;
    const run = solve(instance, gradient, { lambda, stop: { relativeGap: 1e-4, maxIterations: 400 } });
    const optimum = solve(instance, { method }, { lambda, stop }).last.objective;
    expect(run.last.objective / optimum - 1).toBeLessThan(1e-3);
  });

  test("is slowed by a diagonal B", () => {
    const options = { lambda: 1e-10, stop: { maxIterations: 100 } };
    const [full, diagonal] = [false, true].map((choice) =>
      solve(example, { ...gradient, rank: 4, diagonal: choice }, options),
    );
    expect(isFalling(diagonal.samples.map((sample) => sample.objective))).toBe(true);
    expect(full.last.loss).toBeLessThan(1e-3 * diagonal.last.loss);
  });
});

describe("lrgeom", () => {
  test("recovers a matrix of its rank", () => {
    const run = solve(example, { method: "lrgeom", rank: 4 });
    expect(run.status).toBe("converged");
    expect(recoveryError(run.iterate.x, example.truth)).toBeLessThan(1e-12);
  });

  test.each([
    [1, 5 / 2],
    [2, 1 / 2],
    [7, 0],
  ])("at rank %i leaves the loss of Eckart and Young", (rank, loss) => {
    const run = solve(
      table([
        [3, 0, 0],
        [0, 0, 2],
        [0, 1, 0],
      ]),
      { method: "lrgeom", rank },
    );
    expect(run.last.loss).toBeCloseTo(loss, 12);
  });
});
