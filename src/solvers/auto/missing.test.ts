import { expect, test } from "vitest";
import { zeroFactored } from "../../linalg/factored.ts";
import { sparseMap } from "../../linalg/linear-map.ts";
import { zeros } from "../../linalg/matrix.ts";
import { orthogonalityLoss, withSpectrum } from "../../linalg/testing/oracle.ts";
import { table } from "../../problems/testing/cases.ts";
import { ComponentSearch } from "./missing.ts";

// Lanczos loses orthogonality to what has converged, and would then find it a second time.
test.each([1.2, 2, 5, 30])("a rough search finds a value %d times the rest once", (factor) => {
  const [rows, cols] = [130, 120];
  const bulk = Array.from({ length: cols - 1 }, (_, k) => 1 - k / cols);
  const { pattern, y } = table(withSpectrum(1, rows, cols, [factor, ...bulk]).to2DArray()).problem.data;
  const at = { gradient: sparseMap(pattern, y), onV: zeros(rows, 0), onU: zeros(cols, 0) };
  const rule = { block: 8, depth: 12, isRough: true };
  const { values, directions } = new ComponentSearch().find(at, zeroFactored(rows, cols), rule);
  expect(values[0] / factor).toBeCloseTo(1, 5);
  expect(values[1]).toBeCloseTo(1, 3);
  expect(orthogonalityLoss(directions(8).v)).toBeLessThan(1e-3);
});
