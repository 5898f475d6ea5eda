import fc from "fast-check";
import { expect, test } from "vitest";
import { pathLambdas } from "../../experiment/path/schema.ts";
import { editable, spacedBy } from "./grid.ts";

const problem = { lambdaMax: 50 };
const strategy = "warm";

test("switching between a count and a ratio keeps the number of points", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 300 }), fc.constantFrom(0.5, 0.01, 1e-6), (count, span) => {
      const byRatio = spacedBy("ratio", { to: 50 * span, count, strategy }, span, count);
      const points = pathLambdas(byRatio, problem).length;
      expect(points).toBe(count);
      expect(spacedBy("count", byRatio, span, points)).toEqual({ to: 50 * span, count, strategy });
    }),
    { seed: 1 },
  );
});

test("a list, or a ratio with a count, is edited by its ends", () => {
  expect(editable({ lambdas: [9, 4, 1], strategy })).toEqual({ from: 9, to: 1, count: 3, strategy });
  expect(editable({ ratio: 0.5, count: 3, strategy }, [50, 25, 12.5])).toEqual({
    to: 12.5,
    count: 3,
    strategy,
  });
});
