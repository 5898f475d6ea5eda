import { expect, test } from "vitest";
import { degenerateRun, readingOnCurve } from "./degenerate.ts";
import { errorBoundRun, lateRatios } from "./error-bound.ts";

const breathe = async () => {};

test("the ratio levels off at 1/(1 − ρ), as steps of the residual's length must add up to the distance", async () => {
  const { readings, settled, tail, rank, margin } = await errorBoundRun(0.5, breathe);
  const { earlier, last } = lateRatios(readings);
  expect(margin).toBeGreaterThan(0.01);
  expect(last.ratio * (1 - tail.rate)).toBeCloseTo(1, 1);
  expect(last.ratio / earlier.ratio).toBeCloseTo(1, 1);
  expect(readings[settled - 1].rank).not.toBe(rank);
  expect(new Set(readings.slice(settled).map((reading) => reading.rank))).toEqual(new Set([rank]));
});

test.each([0.1, 0.01])("at δ = %f the residual and the distance have their closed forms", async (delta) => {
  const { residual, distance } = await readingOnCurve(delta);
  expect(residual).toBeCloseTo(Math.SQRT2 * delta ** 2, 12);
  expect(distance).toBeCloseTo(Math.sqrt(2 * delta ** 2 + 5 * delta ** 4), 12);
});

test("without a margin the error falls as 1/k², and with one the ratio stops near 1/ε", async () => {
  const [without, strict] = [await degenerateRun(0, breathe), await degenerateRun(0.05, breathe)];
  expect(without).toMatchObject({ margin: expect.closeTo(0, 10), reachedFloorAt: undefined });
  expect(Math.abs(without.slope + 2)).toBeLessThan(0.1);
  expect(strict.margin).toBeCloseTo(0.05, 10);
  expect(strict.reachedFloorAt).toBeLessThan(2000);
  expect(strict.readings.at(-1).ratio).toBeCloseTo(1 + 1 / 0.05, 1);
});
