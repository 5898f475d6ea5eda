import { expect, test } from "vitest";
import { row } from "../../linalg/matrix.ts";
import { dot } from "../../linalg/vector.ts";
import { synthetic } from "../testing/cases.ts";

const truthAt = (coherence) =>
  synthetic("completion", "squared", { rows: 60, cols: 50, rank: 2, coherence }).truth;
const largestLeverage = ({ u }) =>
  Math.max(...Array.from({ length: u.rows }, (_, i) => dot(row(u, i), row(u, i))));

test("coherence runs from even rows, through the Gaussian truth, to a row that no other tells of", () => {
  expect(truthAt(0)).toEqual(truthAt(undefined));
  const leverages = [-1, -0.5, 0, 0.5, 1].map((coherence) => largestLeverage(truthAt(coherence)));
  expect(leverages).toEqual(leverages.toSorted((a, b) => a - b));
  expect(leverages[0]).toBeLessThan((1.3 * 2) / 60);
  expect(leverages[4]).toBeCloseTo(1, 12);
});
