import { expect, test } from "vitest";
import { conclusionOf } from "./conclusion.ts";
import { atLeast, isAboveOne } from "./effort.ts";

const timed = (seconds, products, shortest) =>
  isAboveOne((effort) => ({ seconds, products })[effort], shortest);

test.each([
  [2, 2, 1, "reproduced"],
  [0.5, 0.9, 1, "not-reproduced"],
  [1.1, 1.1, 1, "too-close"],
  [1.1, 5, 1, "reproduced"],
  [2, 1.1, 1e-3, "too-close"],
  [2, 5, 1e-3, "reproduced"],
  [1.4, 0.9, 1, "too-close"],
  [1.1, 0.5, 1, "too-close"],
  [2, 0.5, 1, "reproduced"],
])("%f× the time and %f× the work, in %f s, is %s", (seconds, products, shortest, conclusion) => {
  expect(conclusionOf(timed(seconds, products, shortest))).toBe(conclusion);
});

test("a close case matters only where it could tip the count", () => {
  const cases = [timed(2, 2), timed(2, 2), timed(1.1, 1.1), timed(0.5, 0.5)];
  expect([2, 3, 4].map((count) => conclusionOf(atLeast(count, cases)))).toEqual([
    "reproduced",
    "too-close",
    "not-reproduced",
  ]);
});
