import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { read } from "../data/testing/files.ts";
import { toRows } from "../linalg/matrix.ts";
import { predictRow } from "./model.ts";
import { predictNewRow } from "./new-row.ts";
import { fitted, lowRankTable } from "./testing/fits.ts";

test.each([
  [30, 6, 1],
  [40, 80, 3],
])(
  "in a %i × %i table, a fill is the Gaussian conditional mean under the unshrunk covariance",
  async (rows, cols, lambda) => {
    const { text, seen } = lowRankTable({ rows, cols, noise: 1 });
    const { model } = await fitted(read(text), { lambda, unshrink: true });
    const v = new Matrix(toRows(model.x.v));
    const excess = Matrix.diag(Array.from(model.x.s, (s) => (s + lambda) ** 2 - lambda ** 2));
    const covariance = v
      .mmul(excess)
      .mmul(v.transpose())
      .add(Matrix.eye(cols).mul(lambda ** 2));
    const row = seen.findIndex((values) => values.includes(null));
    const [known, gap] = [
      [...seen[row].keys()].filter((j) => seen[row][j] !== null),
      seen[row].indexOf(null),
    ];
    const weights = solve(
      covariance.selection(known, known),
      Matrix.columnVector(known.map((j) => seen[row][j])),
    );
    const expected = covariance.selection([gap], known).mmul(weights).get(0, 0);
    expect(predictRow(model, row)[gap]).toBeCloseTo(expected, 8);
    expect(
      predictNewRow(
        model,
        seen[row].map((value) => value ?? Number.NaN),
      )[gap],
    ).toBeCloseTo(expected, 8);
  },
);

test("undoing the shrinkage keeps the rank, and is kept only where validation gains", async () => {
  const loaded = read(lowRankTable({ noise: 0.5 }).text);
  const best = ({ validation }) => validation.points[validation.best].score;
  const [plain, undone] = await Promise.all(
    [false, true].map((unshrink) => fitted(loaded, { unshrink, folds: 2 })),
  );
  const chosen = await fitted(loaded, { folds: 2 }, { triesUnshrinking: true });
  expect(chosen.options.unshrink).toBe(best(undone) < best(plain));
  expect(best(chosen)).toBeCloseTo(Math.min(best(plain), best(undone)), 2);
  expect((await fitted(loaded, { lambda: undone.lambda })).rank).toBe(undone.rank);
});
