import { expect, test } from "vitest";
import { zeroFactored } from "../../linalg/factored.ts";
import { small, synthetic, table } from "../../problems/testing/cases.ts";
import { collect } from "../collect.ts";
import { parseExperiment } from "../schema.ts";
import { chooseLambdas } from "./choice.ts";
import { nextLambda } from "./extension.ts";
import { freedomAt } from "./freedom.ts";
import { solveForRank } from "./knots.ts";
import { optimumAt } from "./optimum.ts";

function drained(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

const optimum = (problem, lambda) =>
  drained(optimumAt(problem, lambda, zeroFactored(problem.rows, problem.cols))).iterate;

async function traced(problem, path, instance) {
  const experiment = parseExperiment({ version: 1, problem, path, solvers: [{ method: "auto" }] });
  return (await collect(experiment, instance && { load: async () => instance }))[0].runs[0];
}

const GIVEN = { kind: "completion", data: { file: "given" } };
const noisy = (more) => ({
  kind: "completion",
  data: { synthetic: { rows: 24, cols: 24, rank: 2, theta: 0.6, noise: 0.5, test: 0.6, ...more } },
});

test("with nothing missing the knots are the singular values, and equal ones share a knot", async () => {
  const full = table([5, 3, 3, 1].map((value, i) => [0, 1, 2, 3].map((j) => (i === j ? value : 0))));
  const { knots } = await traced(GIVEN, { lambdas: [6, 0.5], knots: true }, full);
  expect(knots.map(({ before, after }) => [before, after])).toEqual([
    [0, 1],
    [1, 3],
    [3, 4],
  ]);
  expect(knots.map(({ lambda }) => lambda)).toEqual([5, 3, 1].map((value) => expect.closeTo(value, 3)));
});

test.each([
  ["completion", "squared"],
  ["multitask", "huber"],
  ["regression", "logistic"],
])("the rank changes at each knot of a %s under the %s loss", async (kind, loss) => {
  const instance = small(kind, loss);
  const { knots, rank } = await traced(GIVEN, { count: 5, ratio: 0.5, knots: true }, instance);
  expect(knots.at(-1).after).toBe(rank);
  for (const { lambda, before, after } of knots)
    expect([1.0002, 0.9998].map((side) => optimum(instance.problem, side * lambda).x.s.length)).toEqual([
      before,
      after,
    ]);
});

test("a rank that the grid steps over is found between its points", () => {
  const { problem } = small("completion", "squared");
  const ends = [1, 0.01].map((share) => share * problem.lambdaMax);
  const points = ends.map((lambda) => ({ lambda, x: optimum(problem, lambda).x }));
  for (const rank of [1, 2, 3, 4])
    expect(drained(solveForRank(problem, rank, 1.01 * ends[1], points)).last.rank).toBe(rank);
});

test.each(["completion", "multitask", "classification", "regression"])(
  "the degrees of freedom of a %s are the predictions' response to the data, at any scale",
  (kind) => {
    const theta = kind === "completion" ? 0.7 : 1.5;
    const { problem } = synthetic(kind, "squared", { rows: 5, cols: 4, rank: 2, theta, noise: 0.4 }, 2);
    const lambda = 0.15 * problem.lambdaMax;
    const moved = (e, step) => {
      const y = problem.data.y.map((value, at) => value + (at === e ? step : 0));
      return optimum(problem.withData({ ...problem.data, y }), lambda).predictions[e];
    };
    const trace = problem.data.y.reduce(
      (total, _, e) => total + (moved(e, 1e-3) - moved(e, -1e-3)) / 2e-3,
      0,
    );
    const found = drained(freedomAt(problem, { lambda, x: optimum(problem, lambda).x }));
    expect(found).toEqual({ degreesOfFreedom: expect.closeTo(trace, 2) });
  },
);

test("random probes find the exact degrees of freedom within their stated error", () => {
  const { problem } = synthetic("completion", "squared", noisy().data.synthetic);
  const lambda = 0.15 * problem.lambdaMax;
  const point = { lambda, x: optimum(problem, lambda).x };
  const [exact, probed] = [false, true].map((isProbed) => drained(freedomAt(problem, point, isProbed)));
  expect(probed.degreesOfFreedomError).toBeLessThan(0.02 * exact.degreesOfFreedom);
  expect(Math.abs(probed.degreesOfFreedom - exact.degreesOfFreedom)).toBeLessThan(
    3 * probed.degreesOfFreedomError,
  );
});

test("degrees of freedom are refused under another loss", () =>
  expect(traced({ ...noisy(), loss: "huber" }, { degreesOfFreedom: true })).rejects.toThrow(
    "path.degreesOfFreedom: needs the squared loss, but the loss is huber",
  ));

test("the one-standard-error λ is the largest within the best point's bar", () => {
  const curve = [5, 2.4, 2.6, 2, 3].map((error, k) => ({ lambda: 5 - k, error, standardError: k / 6 }));
  expect(chooseLambdas(curve)).toEqual({ best: 2, oneStandardError: 4 });
});

test.each([1, 5])("validation in %i folds finds a λ that is nearly best on the test part", async (folds) => {
  const { path, chosen } = await traced(noisy({ rows: 40, cols: 40 }), { folds });
  const at = path.findIndex(({ lambda }) => lambda === chosen.best);
  expect(at).toBeLessThan(path.length - 2);
  expect(path[at].testError).toBeLessThan(1.04 * Math.min(...path.map(({ testError }) => testError)));
  expect(path[at].validation.standardError / path[at].validation.error).toBeCloseTo(0.035, 1);
  expect(chosen.oneStandardError).toBeGreaterThan(chosen.best);
  expect(chosen.unshrunk.best).toBeGreaterThan(chosen.best);
});

test("a short grid extends itself past the least error, unless its end is given", async () => {
  const open = await traced(noisy(), { count: 3, ratio: 0.7, folds: 3 });
  expect(open.path.at(-1).lambda).toBeLessThan(open.chosen.best);
  const fixed = await traced(noisy(), { count: 3, to: open.path[2].lambda, folds: 3 });
  expect(fixed.path.map(({ validation }) => validation.error)).toEqual(
    open.path.slice(0, 3).map(({ validation }) => expect.closeTo(validation.error, 6)),
  );
});

test("a costly grid ends where the rank climbs for no gain, and not on a rest between two strong factors", () => {
  const plan = { lambdas: [1], ratio: 0.8, isCostly: true };
  const after = (ranks) =>
    nextLambda(
      plan,
      [3, 2, 1, 1.01].map((error, k) => ({
        lambda: 0.8 ** k,
        rank: ranks[k],
        validation: { error: 4 - k / 2, standardError: 0, unshrunk: { error, standardError: 0 } },
      })),
    );
  expect(after([0, 1, 8, 20])).toBeUndefined();
  expect(after([0, 1, 1, 1])).toBeCloseTo(0.8 ** 4, 12);
});

test("the scale of the loss moves the chosen λ with it, and no error", async () => {
  const [one, two] = await Promise.all([1, 2].map((scale) => traced({ ...noisy(), scale }, { folds: 2 })));
  expect(two.chosen.unshrunk.best / one.chosen.unshrunk.best).toBeCloseTo(2, 9);
  expect(two.path[9].validation.unshrunk.error).toBeCloseTo(one.path[9].validation.unshrunk.error, 3);
});
