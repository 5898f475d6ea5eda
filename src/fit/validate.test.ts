import { expect, test } from "vitest";
import { FoldPath } from "../experiment/path/fold-path.ts";
import { Run } from "../experiment/run.ts";
import { foldsOf } from "../experiment/validation/folds.ts";
import { scoringOf } from "../experiment/validation/score.ts";
import { synthetic } from "../problems/testing/cases.ts";
import { finish } from "./finish.ts";
import { validate } from "./validate.ts";

function noisy(size, observations, spectrum = { rank: 3, condition: 3 }) {
  const spec = { rows: size, cols: size, observations, noise: 2, ...spectrum };
  const { problem } = synthetic("completion", "squared", spec);
  const { data } = problem;
  const folds = foldsOf(data, { folds: 1 });
  const path = new FoldPath(data, folds[0], {}, scoringOf(data, {}));
  function certified(lambda) {
    const options = { lambda: lambda * path.share, stop: { relativeGap: 1e-5 } };
    return new Run(path, { method: "auto" }, options).finish().iterate.x;
  }
  return { problem, folds, path, certified };
}

test.each([
  [80, 3000],
  [200, 15_000],
])("a fold of %d rows keeps up with steps of λ that hardly change the objective", (size, observations) => {
  const { problem, path, certified } = noisy(size, observations);
  let [lambda, x] = [problem.lambdaMax];
  while (lambda > 0.55 * problem.lambdaMax) {
    lambda *= 0.98;
    x = path.runAt(lambda, x).finish().iterate.x;
  }
  const exact = certified(lambda);
  expect(exact.s.length).toBeGreaterThan(1);
  expect(x.s.length).toBeGreaterThanOrEqual(exact.s.length - 1);
  expect(path.scoreOf(x).score / path.scoreOf(exact).score).toBeCloseTo(1, 3);
});

test("a λ is given up only where its certified fit would not have been chosen", async () => {
  const { problem, folds, path, certified } = noisy(400, 36_000, { rank: 10, condition: 5 });
  let lastTried = 0;
  const { curve } = await finish(validate(problem.data, folds, { unshrink: true }), ({ lambda }) => {
    lastTried = lambda;
  });
  expect(lastTried).toBeLessThan(curve.points.at(-1).lambda);
  const { score } = path.scoreOf(path.unshrunkAt(lastTried, certified(lastTried)));
  expect(score).toBeGreaterThan(curve.bestPoint.score);
});
