import { Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { toDense } from "../../linalg/factored.ts";
import { identity } from "../../linalg/matrix.ts";
import { differenceOf, ours, theirs, thresholded } from "../../linalg/testing/oracle.ts";
import { norm } from "../../linalg/vector.ts";
import { certify } from "../../problems/certificate.ts";
import { EVERY_PROBLEM, small, synthetic } from "../../problems/testing/cases.ts";
import { methodNamed, solverSchema } from "../registry.ts";
import { iterates } from "../testing/iterates.ts";

/** Algorithms 1 and 2 of Ji and Ye on dense matrices, with ml-matrix's SVD. */
function onPaper(problem, lambda, { L0, gamma, accelerated }, count) {
  const predict = (a) => problem.operator.apply({ left: ours(a), right: identity(problem.cols) });
  const f = (a) => problem.value(predict(a));
  let w = new Matrix(problem.rows, problem.cols);
  let [z, L, alpha] = [w, L0, 1];
  for (let k = 0; k < count; k++) {
    const gradient = theirs(problem.gradient(predict(z)).toDense());
    const stepAt = (guess) => thresholded(Matrix.sub(z, Matrix.div(gradient, guess)), lambda / guess);
    const isUnder = (next) =>
      f(next) <= f(z) + gradient.dot(Matrix.sub(next, z)) + (L / 2) * Matrix.sub(next, z).norm() ** 2;
    while (gamma && !isUnder(stepAt(L))) L *= gamma;
    const [next, following] = [stepAt(L), (1 + Math.sqrt(1 + 4 * alpha ** 2)) / 2];
    z = accelerated
      ? Matrix.sub(next, w)
          .mul((alpha - 1) / following)
          .add(next)
      : next;
    [w, alpha] = [next, following];
  }
  return w;
}

describe.each(EVERY_PROBLEM)("%s with the %s loss", (kind, loss) => {
  const { problem } = small(kind, loss);
  const lambda = 0.15 * problem.lambdaMax;
  const run = (solver, count) => iterates(problem, lambda, solver, count);
  const optimum = run({ method: "auto" }, 100).at(-1);
  const errorOf = (point) => problem.objective(point, lambda) - problem.objective(optimum, lambda);

  test.each(["egm", "agm"])("%s takes the paper's steps", (method) => {
    const options = { L0: 0.07, gamma: 1.7 };
    const wanted = onPaper(problem, lambda, { ...options, accelerated: method === "agm" }, 8);
    expect(differenceOf(toDense(run({ method, ...options }, 8)[8].x), wanted)).toBeLessThan(1e-9);
  });

  test("every method keeps to its theorem's bound", () => {
    for (const input of [
      { method: "pgm" },
      { method: "pgm", step: "backtracking" },
      { method: "egm" },
      { method: "agm", L0: 1e3 },
      { method: "agm", monotone: true },
    ]) {
      const { constant, power, shift } = methodNamed(input.method).bound(problem, solverSchema.parse(input));
      const bound = (k) => (constant * norm(optimum.x.s) ** 2) / (k + shift) ** power;
      expect(run(input, 40).findIndex((point, k) => k > 0 && errorOf(point) > bound(k))).toBe(-1);
    }
  });

  test("monotone AGM never rises, and restarted AGM reaches rounding with its step intact", () => {
    const errors = run({ method: "agm", monotone: true }, 80).map(errorOf);
    expect(errors.findIndex((error, k) => error > errors[k - 1] + 1e-11)).toBe(-1);
    const last = run({ method: "agm", restart: true, L0: 0.01 }, 500).at(-1);
    expect(certify(problem, last, lambda).gap / problem.objective(last, lambda)).toBeLessThan(1e-9);
    expect(last.step * problem.lipschitz).toBeGreaterThan(0.49);
  });

  test("the subgradient method closes in, slowly", () => {
    const errors = run({ method: "subgradient" }, 200).map(errorOf);
    expect(Math.min(...errors)).toBeLessThan(0.2 * errors[0]);
    expect(Math.min(...errors)).toBeGreaterThan(1e-8 * errors[0]);
  });
});

test.each([1, 1e-8])("PGM keeps the paper's iterates at λ = %d", (lambda) => {
  const { problem } = synthetic("completion", "squared", { rows: 30, cols: 40, rank: 2, theta: 0.5 });
  const { x } = iterates(problem, lambda, { method: "pgm", step: 1 }, 60)[60];
  expect(differenceOf(toDense(x), onPaper(problem, lambda, { L0: 1 }, 60))).toBeLessThan(1e-9);
});
