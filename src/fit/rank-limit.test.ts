import { afterEach, expect, test, vi } from "vitest";
import { read } from "../data/testing/files.ts";
import * as limits from "../linalg/rank-limit.ts";
import { fitted, lowRankTable } from "./testing/fits.ts";

afterEach(() => vi.restoreAllMocks());

const table = read(lowRankTable({ rows: 60, cols: 20, noise: 0.5 }).text);

/** The real limit takes millions of observations to reach. */
function fitWithin(most, options = {}) {
  vi.spyOn(limits, "requireFactorsFit").mockImplementation((rows, cols, rank) => {
    if (rank > most) throw new limits.RankLimitError(rows, cols, rank, "Raise λ.");
  });
  return fitted(table, { centre: "mean", ...options });
}

test("under every limit on the rank, choosing λ ends in a certified fit, and says if the limit decided it", async () => {
  const free = await fitWithin(Number.POSITIVE_INFINITY);
  expect(free.warnings).toEqual([]);
  expect(free.rank).toBeGreaterThan(4);
  for (const most of [1, 2, 3, 5, 7, 9, 12]) {
    const { rank, status, lambda, validation, warnings } = await fitWithin(most);
    expect(rank).toBeLessThanOrEqual(most);
    expect(status).toBe("converged");
    expect(lambda).toBe(validation.points[validation.best].lambda);
    if (lambda !== free.lambda) expect(warnings).toEqual([expect.stringMatching(/too many components/)]);
  }
});

test("a λ that was given is never changed", async () => {
  await expect(fitWithin(2, { lambda: 0.1 })).rejects.toThrow(/too large to hold\. Raise λ/);
});
