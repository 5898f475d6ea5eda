import { expect, test } from "vitest";
import { ValidationCurve } from "./curve.ts";

/** A curve of many held-out values through these pairs of RMSE and rank. */
function curveThrough(pairs, isSparse = true) {
  const curve = new ValidationCurve("rmse", isSparse);
  for (const [k, [score, rank]] of pairs.entries())
    curve.add(
      0.8 ** k,
      [{ score, loss: score ** 2 / 2, errors: new Float64Array(10_000) }],
      [{ s: Array(rank) }],
    );
  return curve;
}

test("a crowd of components that gains next to nothing ends a sparse path, and is not chosen", () => {
  const pairs = [
    [0.88, 3],
    [0.87, 12],
    [0.8699, 55],
  ];
  expect(curveThrough(pairs)).toMatchObject({ hasReachedNoise: true, best: 1 });
  expect(curveThrough(pairs, false)).toMatchObject({ hasReachedNoise: false, best: 2 });
});

test("a plateau at one rank, or a crowd that gains much, does not", () => {
  expect(
    curveThrough([
      [3, 0],
      [1, 1],
      [0.999, 1],
    ]).hasReachedNoise,
  ).toBe(false);
  expect(
    curveThrough([
      [3, 0],
      [1, 1],
      [0.9, 30],
    ]).hasReachedNoise,
  ).toBe(false);
});
