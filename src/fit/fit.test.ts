import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { gridOf, read } from "../data/testing/files.ts";
import { loadInstance } from "../experiment/load.ts";
import { prepareFor } from "../experiment/preparation/prepare.ts";
import { problemSchema } from "../experiment/problem-schema.ts";
import { foldsOf } from "../experiment/validation/folds.ts";
import { seededRandom } from "../linalg/random.ts";
import { predictCells, predictRow, predictSample } from "./model.ts";
import { predictNewRow } from "./new-row.ts";
import { suggestPreparation } from "./suggest.ts";
import { fitted, lowRankTable, planned } from "./testing/fits.ts";

const rms = (values) => Math.sqrt(values.reduce((total, value) => total + value ** 2, 0) / values.length);
const gapErrors = ({ truth, seen }, model, unit = (_j) => 1) =>
  truth.flatMap((row, i) =>
    [...predictRow(model, i)].flatMap((value, j) => (seen[i][j] === null ? (value - row[j]) / unit(j) : [])),
  );

test("with no tuning, validation finds a λ between underfitting and overfitting", async () => {
  const table = lowRankTable({ noise: 0.5, shown: (value, i) => 50 + 2 * (i % 3) + value });
  const loaded = read(table.text);
  const { model, validation } = await fitted(loaded, { centre: "mean" });
  const { points, best, baseline } = validation;
  expect(best).toBeGreaterThan(0);
  expect(points.length - 1 - best).toBeGreaterThan(0);
  expect(points.length - 1 - best).toBeLessThan(6);
  expect(points[best].score).toBeLessThan(0.7 * baseline);
  expect(rms(gapErrors(table, model))).toBeLessThan(0.6 * validation.baseline);
});

test("without validation, sparse ratings get biases and their scale, and a full table only its mean", async () => {
  const ratings = Array.from({ length: 200 }, (_, e) => `${e % 40},${e % 41},${1 + (e % 5)}\n`).join("");
  expect((await planned(read(ratings), { lambda: 1 })).options).toMatchObject({
    centre: "biases",
    atLeast: 1,
    atMost: 5,
  });
  expect(suggestPreparation(read(lowRankTable().text).train)).toEqual({ centre: "mean" });
});

test("columns in mixed units are standardised, and predicted in their own", async () => {
  const unit = (j) => 10 ** (j % 4);
  const table = lowRankTable({ noise: 0.1, shown: (value, _, j) => (value + 20) * unit(j) });
  const loaded = read(table.text);
  const { model, inDeviations } = await planned(loaded, { folds: 1 });
  expect(inDeviations).toBe(true);
  expect(rms(gapErrors(table, model, unit))).toBeLessThan(0.5);
});

test("each sample is held out once, and a fold never learns from what it holds out", async () => {
  const { train } = read("1,2,3\n4,5,600\n", { layout: "grid" });
  const folds = foldsOf(train, { folds: 3 });
  expect(folds.flatMap(({ held }) => [...held.y]).sort((a, b) => a - b)).toEqual([...train.y]);
  const errors = folds.map((fold) =>
    rms([...fold.held.y].map((value) => value - fold.train.y.reduce((a, b) => a + b) / 4)),
  );
  expect((await fitted({ train }, { folds: 3, centre: "mean" })).validation.baseline).toBeCloseTo(
    errors.reduce((a, b) => a + b) / 3,
  );
});

test("an experiment's data is as given unless it asks, and then its test part follows the training part", async () => {
  const source = async () => ({ train: read("1,10\n3,30\n").train, test: read("5,\n,20\n").train });
  const load = (fields) =>
    loadInstance(problemSchema.parse({ kind: "completion", data: { file: "f" }, ...fields }), source);
  const grids = async (fields) => {
    const { problem, test: held } = await load(fields);
    return [problem, held].map(({ data }) => gridOf(data));
  };
  expect((await grids({}))[0]).toEqual([
    [1, 10],
    [3, 30],
  ]);
  expect((await grids({ centre: "mean" }))[1]).toEqual([
    [-6, null],
    [null, 9],
  ]);
  expect((await grids({ centre: "columns" }))[1]).toEqual([
    [3, null],
    [null, 0],
  ]);
  expect(await grids({ standardise: true })).toEqual([
    [
      [-1, -1],
      [1, 1],
    ],
    [
      [3, null],
      [null, 0],
    ],
  ]);
  await expect(load({ intercept: true })).rejects.toThrow(/ask for centre/);
});

test("biases recover an additive table, and the Huber mean resists an outlier", async () => {
  const table = lowRankTable({ shown: (_, i, j) => (i % 5) + j });
  expect(
    rms(gapErrors(table, (await fitted(read(table.text), { centre: "biases", lambda: 1e6 })).model)),
  ).toBeLessThan(0.05);
  expect(prepareFor(read("0,0\n0,1000\n").train, "huber", { centre: "mean" }).mean).toBeCloseTo(1 / 3);
});

test.each(["squared", "huber", "logistic"])(
  "a training row given as a new one gets its own predictions: %s",
  async (loss) => {
    const table = lowRankTable({
      noise: 0.3,
      shown: (value) => (loss === "logistic" ? Math.sign(value) : 3 + value),
    });
    const { model, rank } = await fitted(read(table.text), { loss, centre: "biases", lambda: 2 });
    expect(rank).toBeGreaterThan(0);
    const again = predictNewRow(
      model,
      table.seen[5].map((value) => value ?? Number.NaN),
    );
    expect(rms([...predictRow(model, 5)].map((value, j) => value - again[j]))).toBeLessThan(0.02);
  },
);

test("where nothing is observed, the baseline is predicted, with a warning", async () => {
  const { model, warnings } = await fitted(read("name,a,b\nx,1,10\ny,3,30\nz,,\n"), {
    centre: "columns",
    lambda: 0.1,
  });
  expect([...predictCells(model, [2, -1], [1, 0])]).toEqual([expect.closeTo(20), expect.closeTo(2)]);
  expect(warnings).toEqual([expect.stringMatching(/1 row has no observations.*"z"/)]);
});

test("at a small λ, standardised tasks with intercepts are each task's least squares", async () => {
  const random = seededRandom(1, "tasks");
  const samples = Array.from({ length: 40 }, (_, i) => [
    i % 2,
    100 * (i % 2) + 30 * random.gaussian(),
    random.gaussian(),
    7 * (i % 2) + random.gaussian(),
  ]);
  const loaded = read(`task,p,q,y\n${samples.join("\n")}`, {}, { kind: "multitask", loss: "squared" });
  const { model } = await fitted(loaded, { standardise: true, intercept: true, lambda: 1e-4 });
  for (const task of [0, 1]) {
    const own = samples.filter(([t]) => t === task);
    const w = solve(
      new Matrix(own.map(([, p, q]) => [1, p, q])),
      Matrix.columnVector(own.map((sample) => sample[3])),
    ).to1DArray();
    expect(predictSample(model, [50, 1])[task]).toBeCloseTo(w[0] + 50 * w[1] + w[2], 2);
  }
});

test("a matrix classifier beats the commonest class, and its test score is that of its predictions", async () => {
  const random = seededRandom(1, "images");
  const images = Array.from({ length: 120 }, () => Array.from({ length: 6 }, random.gaussian));
  const label = (image) => Number(image[1] - image[5] > 0.5);
  const text = images.map((image) => [...image, label(image)]).join("\n");
  const { train } = read(text, { shape: [2, 3] }, { kind: "classification", loss: "logistic" });
  const {
    model,
    validation,
    test: tested,
  } = await fitted({ train, test: train }, { loss: "logistic", intercept: true, folds: 2 });
  expect(validation.points[validation.best].score).toBeGreaterThan(validation.baseline + 0.1);
  const right = images.filter((image) => Number(predictSample(model, image)[0] > 0.5) === label(image));
  expect(tested.score).toBeCloseTo(right.length / 120);
});

test("the mean absolute error is measured after clipping", async () => {
  const split = { train: read("2,4\n").train, test: read("1,7\n").train };
  expect((await fitted(split, { lambda: 100, metric: "mae", atLeast: 2 })).test).toEqual({
    score: 3,
    baseline: 3,
  });
  await expect(fitted(split, { metric: "accuracy" })).rejects.toThrow(/accuracy needs classes/);
});
