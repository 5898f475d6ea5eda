import { expect, test } from "vitest";
import { bestByRank, nearestTo, runContest, smoothStretch, TOP_RANK } from "./contest.ts";

const { path, greedy } = await runContest(0.1, async () => {});

test("both methods start from X = 0, and GECO adds one rank at a time", () => {
  expect(path[0]).toMatchObject({ rank: 0, testError: greedy[0].testError });
  expect(greedy.map(({ rank }) => rank)).toEqual([...Array(TOP_RANK + 1).keys()]);
});

test("no model of the path beats the one shown for its rank", () => {
  const shown = new Map(bestByRank(path).map(({ rank, testError }) => [rank, testError]));
  expect(path.filter(({ rank, testError }) => !(shown.get(rank) <= testError))).toEqual([]);
  expect(nearestTo(path, 1.02 * path[7].lambda)).toBe(7);
});

test("the exercise is fair: a straight line is within 1%, and a warm restart is not", () => {
  const [a, b, c] = smoothStretch(path).map(({ lambda, spectrum }) => ({ lambda, top: spectrum[0] }));
  const straight = b.top + ((b.top - a.top) * (c.lambda - b.lambda)) / (b.lambda - a.lambda);
  expect(Math.abs(straight / c.top - 1)).toBeLessThan(0.01);
  expect(Math.abs(b.top / c.top - 1)).toBeGreaterThan(0.01);
});
