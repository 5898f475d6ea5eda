import { expect, test } from "vitest";
import { distance } from "../../linalg/factored.ts";
import { norm } from "../../linalg/vector.ts";
import { certify } from "../../problems/certificate.ts";
import { EVERY_PROBLEM, small, synthetic } from "../../problems/testing/cases.ts";
import { iterates } from "../testing/iterates.ts";

const METHODS = [
  ["als", 60],
  ["factored-gradient", 1500],
];

test.each(EVERY_PROBLEM)("wide factors are certified, and narrow ones are not: %s, %s", (kind, loss) => {
  const { problem } = small(kind, loss);
  const lambda = 0.15 * problem.lambdaMax;
  for (const [method, count] of METHODS) {
    const [wide, narrow] = [10, 1].map((width) => iterates(problem, lambda, { method, width }, count).at(-1));
    const least = problem.objective(wide, lambda);
    expect(certify(problem, wide, lambda).gap / least, method).toBeLessThan(1e-3);
    expect(problem.objective(narrow, lambda), method).toBeGreaterThan(1.001 * least);
    expect(certify(problem, narrow, lambda).dualNorm, method).toBeGreaterThan(1.01 * lambda);
  }
});

test.each(METHODS)("%s widens a warm start without moving it", (method, count) => {
  const { problem } = small("completion", "squared");
  const [high, low] = [0.8, 0.15].map((share) => share * problem.lambdaMax);
  const { x } = iterates(problem, high, { method: "pgm" }, 100).at(-1);
  const run = iterates(problem, low, { method }, count, x);
  expect(distance(run[0].x, x)).toBeLessThan(1e-12);
  expect(certify(problem, run.at(-1), low).gap).toBeLessThan(1e-3 * problem.objective(run.at(-1), low));
});

test("with no penalty every start fits the data, and a small one recovers the truth best", () => {
  const { problem, truth } = synthetic("completion", "squared", { rows: 20, cols: 20, rank: 2, theta: 0.6 });
  const errors = [0.001, 0.1, 0.5].map((size) => {
    const solver = { method: "factored-gradient", noPenalty: true, width: 20, size };
    const { x, predictions } = iterates(problem, 0, solver, 600).at(-1);
    expect(problem.value(predictions)).toBeLessThan(1e-3);
    return distance(x, truth) / norm(truth.s);
  });
  expect(errors).toEqual(errors.toSorted((a, b) => a - b));
  expect(errors[0]).toBeLessThan(errors[2] / 5);
});

test("with no penalty it ends where it is stationary, and not at the saddles that a tiny start passes", () => {
  const { problem } = small("completion", "squared");
  const [usual, tiny] = [undefined, 1e-9].map((size) =>
    iterates(problem, 0, { method: "factored-gradient", noPenalty: true, width: 2, size }, 5000),
  );
  expect(usual.length).toBeLessThan(5000);
  expect(problem.value(tiny.at(-1).predictions)).toBeCloseTo(problem.value(usual.at(-1).predictions), 6);
});
