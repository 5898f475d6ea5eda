import fc from "fast-check";
import { expect, test } from "vitest";
import { sortEntries } from "../linalg/sparse.ts";
import { coverageOf } from "./coverage.ts";

test("rows and columns share a block exactly when a chain of cells joins them", () => {
  const [rows, cols] = [7, 9];
  const cells = fc.array(fc.tuple(fc.nat(rows - 1), fc.nat(cols - 1)), { maxLength: 14 });
  const property = fc.property(cells, (pairs) => {
    const [is, js] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
    const found = coverageOf({ rows, cols, pattern: sortEntries(rows, cols, is, js).pattern });
    // Each takes the largest label that reaches it.
    const wanted = Array(rows + cols).fill(-1);
    for (const _ of pairs)
      for (const [i, j] of pairs) wanted[i] = wanted[rows + j] = Math.max(i, wanted[i], wanted[rows + j]);
    const firstAlike = (labels) => labels.map((label) => (label < 0 ? -1 : labels.indexOf(label)));
    expect(firstAlike([...found.rows, ...found.cols])).toEqual(firstAlike(wanted));
    expect(found.blocks).toBe(new Set(wanted.filter((label) => label >= 0)).size);
  });
  fc.assert(property, { seed: 1 });
});
