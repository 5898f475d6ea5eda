import { expect, test } from "vitest";
import { certifiedRun, SHARE_OF_MAX, stopsOf, TOLERANCE } from "./bounds.ts";

const run = await certifiedRun(undefined, async () => {});

test("every lower bound is below every objective, and the gap covers the error", () => {
  const { brackets } = run;
  expect(Math.max(...brackets.map(({ lower }) => lower))).toBeLessThan(
    Math.min(...brackets.map(({ upper }) => upper)),
  );
  expect(brackets.filter(({ gap, error }) => !(error > 0 && error <= gap))).toEqual([]);
  expect(stopsOf(run).proved.gap).toBeLessThanOrEqual(TOLERANCE);
});

test("at X = 0 the bound is (2c − c²)F(0)", () => {
  const [{ upper, lower }] = run.brackets;
  expect(lower / upper).toBeCloseTo(2 * SHARE_OF_MAX - SHARE_OF_MAX ** 2, 8);
});

test("as many singular values of the gradient end at λ as the solution has rank", () => {
  const atLambda = run.brackets.at(-1).spectrum.filter((value) => Math.abs(value / run.lambda - 1) < 1e-4);
  expect(atLambda).toHaveLength(run.rank);
});
