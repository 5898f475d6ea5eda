import { expect, test } from "vitest";
import { boundAt } from "../../../experiment/rates.ts";
import { firstWithin, promisedBy, rises } from "./races.ts";

test.each([
  { constant: 4, power: 2, shift: 1 },
  { constant: 1, power: 1, shift: 0 },
])("the promised iteration is the first whose bound of power $power meets the tolerance", (bound) => {
  const k = promisedBy(bound, 3.7, 7e-4);
  expect(boundAt(bound, 3.7, k)).toBeLessThanOrEqual(7e-4);
  expect(boundAt(bound, 3.7, k - 1)).toBeGreaterThan(7e-4);
});

test("an error below the floor is within any tolerance, and rounding is no ripple", () => {
  expect(firstWithin([3, 2, Number.NaN], 1)).toBe(2);
  expect(firstWithin([3, 2], 1)).toBeUndefined();
  expect(rises([3, 1, 2, 1e-13, 2e-13, Number.NaN], 1e-12)).toEqual([2]);
});
