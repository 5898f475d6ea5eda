import fc from "fast-check";
import { expect, test } from "vitest";
import { History } from "./history.ts";

test("it keeps everything while the budget allows", () => {
  const history = new History(1000);
  for (let k = 0; k <= 50; k++) history.add(k, `iterate ${k}`, 10);
  expect(history.at(37).item).toBe("iterate 37");
});

test("past the budget it keeps the start, the last, and evenly spaced iterates", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 3, maxLength: 400, size: "max" }),
      (sizes) => {
        const history = new History(200);
        for (const [k, bytes] of sizes.entries()) history.add(k, k, bytes);
        const earlier = history.kept.slice(0, -1);
        expect(earlier.reduce((total, { bytes }) => total + bytes, 0)).toBeLessThanOrEqual(200);
        expect(earlier.map(({ k }) => k)).toEqual(earlier.map((_, i) => i * earlier[1].k));
        expect(history.at(sizes.length - 1).k).toBe(sizes.length - 1);
        expect(history.at(sizes.length - 2).k).toBe(earlier.at(-1).k);
      },
    ),
    { seed: 1 },
  );
});
