import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { add, frobenius, scaleColumns, toRows } from "../../linalg/matrix.ts";
import { timesTranspose, transposeTimes } from "../../linalg/products.ts";
import { gaussianMatrix, seededRandom } from "../../linalg/random.ts";
import { EVERY_PROBLEM, small, synthetic, table } from "../../problems/testing/cases.ts";
import { completionHessian } from "../../solvers/low-rank/normal-equations.ts";
import { recoveryError } from "../metrics.ts";
import { isFalling, solve } from "./testing/runs.ts";

const plain = { method: "geco", powerIterations: 5000, replacements: 0, signVectors: false };
const full = toRows(gaussianMatrix(seededRandom(1, "full"), 8, 6));
const spectrum = new SingularValueDecomposition(new Matrix(full)).diagonal;
const losses = (run) => run.samples.map((sample) => sample.loss);

describe("geco", () => {
  test.each([false, true])("is the truncated SVD of a full matrix (diagonal B: %s)", (diagonal) => {
    const tails = [0, 1, 2, 3, 4].map((k) => spectrum.slice(k).reduce((sum, s) => sum + (s * s) / 2, 0));
    expect(losses(solve(table(full), { ...plain, rank: 4, diagonal }))).toEqual(
      tails.map((tail) => expect.closeTo(tail, 8)),
    );
  });

  test.each([false, true])("shrinks by 1 + 2μ under the Frobenius penalty (diagonal B: %s)", (diagonal) => {
    const { s } = solve(table(full), { ...plain, rank: 2, frobenius: 1.5, diagonal }).iterate.x;
    expect([...s]).toEqual(spectrum.slice(0, 2).map((value) => expect.closeTo(value / 4, 8)));
  });

  test.each(EVERY_PROBLEM)("is fully corrective on %s with the %s loss", (kind, loss) => {
    const instance = small(kind, loss);
    const { problem } = instance;
    const run = solve(instance, { ...plain, rank: 2, frobenius: 0.01 });
    const { x, predictions } = run.iterate;
    const slope = add(problem.gradient(predictions).times(x.v), scaleColumns(x.u, x.s), 0.02);
    expect(frobenius(transposeTimes(x.u, slope))).toBeLessThan(1e-5 * problem.lambdaMax);
    const varied = solve(instance, { method: "geco", rank: 3, replacements: 2 });
    expect(isFalling(losses(varied))).toBe(true);
    expect(varied.samples.every((sample) => sample.rank === sample.k)).toBe(true);
  });

  test("gains from replacements and from a full B", () => {
    const instance = synthetic("completion", "squared", { rows: 30, cols: 30, rank: 3, theta: 0.6 });
    const [weak, basic, strong] = [{ diagonal: true }, {}, { replacements: 20 }].map(
      (variant) => solve(instance, { ...plain, rank: 3, ...variant }).last.loss,
    );
    expect(basic).toBeLessThan(weak);
    expect(strong).toBeLessThan(basic / 10);
  });

  test("finds a matrix of signs at once with sign vectors", () => {
    const signs = table([
      [1, -1, null, 1],
      [null, 1, -1, -1],
      [1, -1, 1, null],
    ]);
    expect(solve(signs, { ...plain, rank: 1 }).last.loss).toBeGreaterThan(0.01);
    const run = solve(signs, { ...plain, rank: 3, signVectors: true });
    expect([run.last.rank, run.last.loss]).toEqual([1, expect.closeTo(0, 12)]);
  });

  test("resists outliers with the Huber loss", () => {
    const [squared, huber] = ["squared", "huber"].map((loss) => {
      const instance = synthetic("completion", loss, {
        rows: 30,
        cols: 30,
        rank: 2,
        theta: 1,
        outliers: 0.05,
      });
      return recoveryError(solve(instance, { method: "geco", rank: 2 }).iterate.x, instance.truth);
    });
    expect(huber).toBeLessThan(squared / 4);
  });

  test("forms the same Hessian as the operator applies", () => {
    const { operator, count } = small("completion", "squared").problem;
    const random = seededRandom(1, "hessian");
    const [u, v, b, weights] = [
      [9, 3],
      [7, 2],
      [3, 2],
      [count, 1],
    ].map(([rows, cols]) => gaussianMatrix(random, rows, cols));
    const change = operator.apply({ left: u, right: timesTranspose(v, b) });
    const applied = transposeTimes(
      u,
      operator.adjoint(change.map((value, e) => value * weights.data[e])).times(v),
    );
    expect(
      frobenius(add(completionHessian(operator.adjoint(weights.data), u, v)(b), applied, -1)),
    ).toBeLessThan(1e-10);
  });
});

describe("frank-wolfe", () => {
  test.each(EVERY_PROBLEM)("stays in its ball and bounds its error on %s with the %s loss", (kind, loss) => {
    const instance = small(kind, loss);
    const lambda = 0.3 * instance.problem.lambdaMax;
    const optimum = solve(
      instance,
      { method: "trust-region" },
      { lambda, stop: { relativeGap: 1e-11 } },
    ).last;
    for (const lineSearch of [true, false]) {
      const solver = { method: "frank-wolfe", radius: optimum.traceNorm, lineSearch };
      const { samples, last } = solve(instance, solver, { stop: { maxIterations: 100 } });
      expect(samples.filter((sample) => sample.traceNorm > optimum.traceNorm * (1 + 1e-10))).toEqual([]);
      expect(samples.filter((sample) => sample.gap < sample.loss - optimum.loss - 1e-8)).toEqual([]);
      expect(last.loss - optimum.loss).toBeLessThan(0.02 * (samples[0].loss - optimum.loss));
    }
  });
});

test.each(["geco", "frank-wolfe", "lrgeom"])(
  "%s runs with no options on zero data and on one row",
  (method) => {
    expect(
      solve(
        table([
          [0, 0],
          [null, 0],
        ]),
        { method },
      ).last.rank,
    ).toBe(0);
    expect(solve(table([[1, null, 2]]), { method }).last.loss).toBeCloseTo(0, 10);
  },
);
