import { expect, test } from "vitest";
import { attemptRecovery, drawsOf, edgeOf, freedom, isRecovered, SIZE } from "./recovery.ts";

test("recovery fails with fewer entries than degrees of freedom, and succeeds with nearly all", async () => {
  const attempt = (theta) => attemptRecovery({ rank: 4, theta, seed: 1 }, async () => {});
  const [few, many] = [await attempt((0.95 * freedom(4)) / SIZE ** 2), await attempt(0.9)];
  expect([few, many].map(isRecovered)).toEqual([false, true]);
  expect([few.isCertified, many.isCertified]).toEqual([true, true]);
  expect(freedom(SIZE)).toBe(SIZE ** 2);
});

test("the edge lies past the last cell where most draws fail", () => {
  const fails = ({ theta, seed }) => seed === 3 || theta < 0.3 || (theta === 0.4 && seed === 2);
  const attempts = drawsOf(3).map((draw) => ({ ...draw, error: fails(draw) ? 1 : 0 }));
  expect(edgeOf(attempts, 2)).toBe(0.45);
  expect(edgeOf([], 2)).toBeNaN();
});
