import { expect, test } from "vitest";
import { toDense } from "../../linalg/factored.ts";
import { rowIndices } from "../../linalg/sparse.ts";
import { theirs } from "../../linalg/testing/oracle.ts";
import { combine, norm, sum } from "../../linalg/vector.ts";
import { KINDS } from "../dataset.ts";
import { synthetic } from "../testing/cases.ts";

const base = { rows: 60, cols: 50, rank: 3 };
const completion = (spec) => synthetic("completion", "squared", { ...base, ...spec });
const cellsOf = ({ data }) =>
  Array.from(rowIndices(data.pattern), (i, e) => i * data.cols + data.pattern.columns[e]);
const residualOf = (problem, truth) => combine(1, problem.data.y, -1, problem.at(truth).predictions);

test.each(KINDS)("a seed fixes a %s problem, whose clean data the truth explains", (kind) => {
  const [first, again, other] = [1, 1, 2].map((seed) =>
    synthetic(kind, "squared", { rows: 8, cols: 6, rank: 2, theta: 0.8, seed }),
  );
  expect(again.problem.data).toEqual(first.problem.data);
  expect(other.problem.data.y).not.toEqual(first.problem.data.y);
  expect(norm(residualOf(first.problem, first.truth)) + norm(residualOf(first.test, first.truth))).toBe(0);
});

test("θ and oversampling count the observations, and a larger θ only adds cells", () => {
  expect(completion({ theta: 0.29 }).problem.count).toBe(870);
  expect(completion({ oversampling: 2 }).problem.count).toBe(2 * 107 * 3);
  const more = new Set(cellsOf(completion({ theta: 0.4 }).problem));
  expect(cellsOf(completion({ theta: 0.3 }).problem).every((cell) => more.has(cell))).toBe(true);
});

test.each([
  { theta: 0.5 },
  { rows: 9000, cols: 9000, observations: 60_000 },
  { design: "ratings", theta: 0.2 },
])("no cell is drawn twice or shared with the test part: %o", (spec) => {
  const { problem, test: heldOut } = completion(spec);
  expect(heldOut.count).toBe(Math.ceil(0.2 * problem.count));
  expect(new Set([...cellsOf(problem), ...cellsOf(heldOut)]).size).toBe(problem.count + heldOut.count);
});

test("noise, outliers and the condition number come out as asked", () => {
  const noisy = completion({ theta: 0.8, noise: 0.2 });
  expect(
    norm(residualOf(noisy.problem, noisy.truth)) / norm(noisy.problem.at(noisy.truth).predictions),
  ).toBeCloseTo(0.2, 1);
  const spoilt = completion({ theta: 0.8, outliers: 0.1 });
  expect(residualOf(spoilt.problem, spoilt.truth).filter(Boolean).length / spoilt.problem.count).toBeCloseTo(
    0.1,
    1,
  );
  const { s } = completion({ condition: 100 }).truth;
  expect(s[0] / s[2]).toBeCloseTo(100, 9);
});

test("Wishart samples get both labels, from a symmetric truth of trace 0", () => {
  const { problem, truth } = synthetic("classification", "logistic", {
    rows: 20,
    cols: 20,
    rank: 4,
    theta: 1,
    design: "wishart",
  });
  const matrix = theirs(toDense(truth));
  expect(matrix.trace()).toBeCloseTo(0, 12);
  expect(matrix.transpose().sub(matrix).norm()).toBeLessThan(1e-13);
  expect(Math.abs(sum(problem.data.y)) / problem.count).toBeLessThan(0.25);
});

test.each([
  [{ rank: 51 }, "rank: 51"],
  [{ theta: 1.5 }, "theta"],
  [{ theta: 0.5, oversampling: 2 }, "only one"],
  [{ rows: 1e6, cols: 1e6, theta: 0.5 }, "limit is 20,000,000"],
  [{ design: "wishart" }, "square classification"],
])("%o is refused", (spec, cause) => {
  expect(() => completion(spec)).toThrow(cause);
});
