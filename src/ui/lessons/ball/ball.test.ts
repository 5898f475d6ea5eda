import fc from "fast-check";
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { expect, test } from "vitest";
import { isInSight, seen } from "./camera.ts";
import { entriesOf, landings, nearestInBall, rankOne, shareOfRankOne, singularValuesOf } from "./geometry.ts";
import { pictures, thresholdOf } from "./threshold.ts";

const coordinate = fc.integer({ min: -300, max: 300 }).map((value) => value / 100);
const spot = fc.tuple(coordinate, coordinate, coordinate);
const angle = fc.integer({ min: -90, max: 90 });
const check = (property) => fc.assert(property, { seed: 1 });

function matrixOf(point) {
  const [x11, x12, x22] = entriesOf(point);
  return new Matrix([
    [x11, x12],
    [x12, x22],
  ]);
}

test("a point's singular values are those of its matrix", () => {
  check(
    fc.property(spot, (point) => {
      const { diagonal } = new SingularValueDecomposition(matrixOf(point));
      expect(singularValuesOf(point)).toEqual(diagonal.map((value) => expect.closeTo(value, 10)));
    }),
  );
});

test("a landing is in the ball, and no extreme point ±uuᵀ lies beyond it", () => {
  check(
    fc.property(spot, angle, fc.constantFrom(1, -1), (point, turn, sign) => {
      const landed = nearestInBall(point);
      const [from, at] = [point, landed].map(matrixOf);
      const extreme = matrixOf(rankOne(turn)).mul(sign);
      expect(singularValuesOf(landed).reduce((a, b) => a + b)).toBeLessThan(1 + 1e-12);
      expect(from.sub(at).mul(extreme.sub(at)).sum()).toBeLessThan(1e-12);
    }),
  );
});

test.each([1.2, 3, 10])(
  "the share of rank one from norm %f is the area of two zones of the sphere",
  (norm) => {
    const edge = Math.SQRT1_2 / norm;
    expect(shareOfRankOne(landings(norm, 400))).toBeCloseTo(Math.sqrt(1 - edge ** 2) - edge, 2);
  },
);

test("the camera keeps lengths, and sees the lid that it tilts towards", () => {
  check(
    fc.property(spot, angle, angle, (point, turn, tilt) => {
      const { x, y, depth } = seen(point, { turn, tilt });
      expect(Math.hypot(x, y, depth)).toBeCloseTo(Math.hypot(...point), 10);
      expect(isInSight([0, 0, 0.5], { turn, tilt })).toBe(tilt >= 0);
    }),
  );
});

test("the threshold of a written matrix is the one found by hand", () => {
  const { before, after } = thresholdOf({
    rows: [
      [2, 2],
      [2, -1],
    ],
    level: 1,
  });
  expect([...before, ...after.flat()]).toEqual(
    [3, 2, 1.4, 1.2, 1.2, -0.4].map((value) => expect.closeTo(value, 10)),
  );
});

test("the least error comes at a lower threshold than the true rank does, as the lesson says", async () => {
  const all = await Promise.all(Array.from({ length: 20 }, (_, level) => pictures(level)));
  const best = all.reduce((least, each) => (each.error < least.error ? each : least));
  expect(all[0].error).toBeCloseTo(all[0].noisyError, 10);
  expect(best.level).toBeLessThan(all.find(({ rank }) => rank === 3).level);
});
