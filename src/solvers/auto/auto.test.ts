import fc from "fast-check";
import { expect, test } from "vitest";
import { distance, toDense } from "../../linalg/factored.ts";
import {
  differenceOf,
  holdsFor,
  orthogonalityLoss,
  seeds,
  sizes,
  thresholded,
  withSpectrum,
} from "../../linalg/testing/oracle.ts";
import { norm, scaled } from "../../linalg/vector.ts";
import { certify } from "../../problems/certificate.ts";
import { Problem } from "../../problems/problem.ts";
import { EVERY_PROBLEM, small, synthetic, table } from "../../problems/testing/cases.ts";
import { iterates } from "../testing/iterates.ts";

const solve = (problem, lambda, start) => iterates(problem, lambda, { method: "auto" }, 150, start).at(-1);
const relativeGap = (problem, point, lambda) =>
  certify(problem, problem.at(point.x), lambda).gap / (problem.objective(point, lambda) || 1);

test.each(EVERY_PROBLEM)("%s with the %s loss is solved at any shape, sampling and λ", (kind, loss) => {
  const choices = [
    fc.constantFrom(0.2, 0.6, 1),
    fc.constantFrom(1.5, 0.999, 0.3, 0.02, 1e-3),
    fc.constantFrom(0, 0.5),
    fc.constantFrom(0, 0.95),
  ];
  holdsFor(
    [seeds, sizes(14), sizes(14), ...choices],
    (seed, rows, cols, theta, share, noise, correlation) => {
      const { problem } = synthetic(
        kind,
        loss,
        { rows, cols, rank: Math.min(rows, cols, 3), theta, noise, correlation, seed },
        0.7,
      );
      const lambda = share * problem.lambdaMax;
      const found = solve(problem, lambda);
      expect(relativeGap(problem, found, lambda)).toBeLessThan(1e-9);
      if (found.x.s.length > 0)
        expect(orthogonalityLoss(found.x.u) + orthogonalityLoss(found.x.v)).toBeLessThan(1e-10);
    },
    6,
  );
});

test.each(EVERY_PROBLEM)(
  "%s with the %s loss ends at AGM's solution and rank, from either side of λ",
  (kind, loss) => {
    const { problem } = small(kind, loss);
    const lambda = 0.2 * problem.lambdaMax;
    const wanted = iterates(problem, lambda, { method: "agm", restart: true, L0: 0.01 }, 400).at(-1).x;
    for (const factor of [0.05, 3]) {
      const { x } = solve(problem, lambda, solve(problem, factor * lambda).x);
      expect(x.s).toHaveLength(wanted.s.length);
      expect(distance(x, wanted)).toBeLessThan(1e-6);
    }
  },
);

test("repeated singular values, more of them than a block holds, are all found", () => {
  const data = withSpectrum(1, 30, 40, [...Array(20).fill(3), 1.001, 0.999]);
  const { x } = solve(table(data.to2DArray()).problem, 1);
  expect(x.s).toHaveLength(21);
  expect(differenceOf(toDense(x), thresholded(data, 1))).toBeLessThan(1e-9);
});

test.each([1, 2, 3])("a tiny λ recovers the truth at its exact rank, with seed %d", (seed) => {
  const { problem, truth } = synthetic("completion", "squared", {
    rows: 150,
    cols: 200,
    rank: 4,
    oversampling: 6,
    condition: 30,
    seed,
  });
  const { x } = solve(problem, 1e-7);
  expect(x.s).toHaveLength(4);
  expect(distance(x, truth) / norm(truth.s)).toBeLessThan(1e-7);
});

test.each([1e-30, 1e30])("data in units of %d is solved alike", (unit) => {
  const { data } = small("completion", "squared").problem;
  const problem = new Problem({ ...data, y: scaled(unit, data.y) });
  const lambda = 0.1 * problem.lambdaMax;
  expect(relativeGap(problem, solve(problem, lambda), lambda)).toBeLessThan(1e-11);
});

test.each(["squared", "huber"])(
  "rough early steps leave a large problem its full accuracy, with the %s loss",
  (loss) => {
    const spec = { rows: 130, cols: 170, rank: 3, observations: 12_000, noise: 0.3 };
    const { problem } = synthetic("completion", loss, spec);
    const lambda = 0.2 * problem.lambdaMax;
    expect(relativeGap(problem, solve(problem, lambda), lambda)).toBeLessThan(1e-11);
  },
);

/** The features, or a table's columns, in units from 10⁻² to 10². */
function inMixedUnits(kind, loss) {
  const observations = kind === "completion" ? 40 : 400;
  const { data } = synthetic(kind, loss, { rows: 8, cols: 7, rank: 3, observations, noise: 0.5 }).problem;
  const unit = (j, count) => 10 ** ((4 * j) / (count - 1) - 2);
  if (kind !== "completion") {
    const { x } = data;
    const values = x.data.map((value, at) => value * unit(at % x.cols, x.cols));
    return new Problem({ ...data, x: { ...x, data: values } }, loss);
  }
  const y = data.y.map((value, e) => value * unit(data.pattern.columns[e], data.cols));
  return new Problem(loss === "logistic" ? data : { ...data, y }, loss);
}

function expectSteadyDescent(problem, lambda, start) {
  const found = iterates(problem, lambda, { method: "auto" }, 45, start);
  const objectives = found.map((point) => problem.objective(point, lambda));
  for (const [k, objective] of objectives.entries())
    expect(objective).toBeLessThanOrEqual(Math.min(...objectives.slice(0, k + 1)) * (1 + 1e-11));
  expect(relativeGap(problem, found.at(-1), lambda)).toBeLessThan(1e-5);
}

test.each(EVERY_PROBLEM)("%s with the %s loss descends to its optimum in mixed units", (kind, loss) => {
  const problem = inMixedUnits(kind, loss);
  expectSteadyDescent(problem, 1e-4 * problem.lambdaMax);
});

test("a Huber completion that all but interpolates columns over five decades is certified", () => {
  const spec = { rows: 40, cols: 15, theta: 0.6, rank: 3, noise: 0.5, seed: 1 };
  const { data } = synthetic("completion", "huber", spec).problem;
  const y = data.y.map((value, e) => value * 10 ** (5 * (data.pattern.columns[e] / 14 - 0.5)));
  const problem = new Problem({ ...data, y }, "huber");
  const lambda = 1e-4 * problem.lambdaMax;
  const last = iterates(problem, lambda, { method: "auto" }, 32).at(-1);
  expect(relativeGap(problem, last, lambda)).toBeLessThan(1e-6);
});

test.each(EVERY_PROBLEM)("%s with the %s loss descends from a start of any size", (kind, loss) => {
  const { problem } = small(kind, loss);
  const { truth } = small(kind, loss, 2);
  for (const size of [1e-12, 1e4, 1e12])
    expectSteadyDescent(problem, 0.1 * problem.lambdaMax, { ...truth, s: scaled(size, truth.s) });
});
