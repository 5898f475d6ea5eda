import { expect, test } from "vitest";
import { photoSplit, removedPixels } from "../../src/data/photo/damage.ts";
import { photoOf, psnr } from "../../src/data/photo/photo.ts";
import { parseExperiment } from "../../src/experiment/schema.ts";
import { toDense, truncate } from "../../src/linalg/factored.ts";
import { denseMap } from "../../src/linalg/linear-map.ts";
import { tabulate } from "../../src/linalg/matrix.ts";
import { svd } from "../../src/linalg/svd.ts";
import { pictureOf } from "../../src/plots/pictures.ts";
import { Problem } from "../../src/problems/problem.ts";
import { createPathApi } from "./api.ts";
import { drawnPoint } from "./drawn.ts";

const experiment = parseExperiment({
  version: 1,
  problem: { kind: "completion", data: { synthetic: { rows: 15, cols: 12, rank: 2, theta: 0.8 } } },
  path: { ratio: 0.9, count: 12 },
  solvers: [{ method: "trust-region" }],
});
const { problem } = experiment;

/** The points that one call emits after the first `had`, if it is cancelled after `limit` of them. */
async function traced(api, had = 0, limit = Number.POSITIVE_INFINITY) {
  const points = [];
  const controller = new AbortController();
  const { signal } = controller;
  const emit = ({ point }) => point && points.push(point) >= limit && controller.abort();
  const call = api.trace(
    { experiment, stamp: "", from: had && 1 + had },
    { signal, emit, checkpoint: async () => signal.throwIfAborted() },
  );
  await call.catch((error) => expect(error).toBe(signal.reason));
  return points;
}

const objectives = (points) => points.map((point) => point.objective);

test("a cancelled path carries on exactly, and repeats a point that the page missed", async () => {
  const whole = await traced(createPathApi());
  const api = createPathApi();
  const first = await traced(api, 0, 5);
  const rest = await traced(api, 4);
  expect(rest[0]).toBe(first[4]);
  expect(objectives([...first, ...rest.slice(1)])).toEqual(objectives(whole));
  expect(objectives(await traced(createPathApi(), 7))).toEqual(objectives(whole.slice(7)));
});

test("a validated path pauses where it is told to, and goes on past the grid that was planned", async () => {
  const [api, points] = [createPathApi(), []];
  const open = { ...experiment, path: { folds: 5, ratio: 0.8, strategy: "warm" } };
  const call = {
    signal: new AbortController().signal,
    emit: ({ point }) => point && points.push(point),
    checkpoint: async () => {},
  };
  for (const [from, until] of [
    [0, 3],
    [4, 7],
  ]) {
    expect(await api.trace({ experiment: open, stamp: "", from, until }, call)).toBeUndefined();
    expect(points.length).toBe(until);
  }
  expect(points[6].lambda / points[0].lambda).toBeCloseTo(0.8 ** 6, 12);
});

const waves = (rows, cols) => tabulate(rows, cols, (i, j) => 0.5 + 0.6 * Math.sin(i * j + i));

test("a large matrix keeps only the rows of its factors that are drawn", () => {
  const x = truncate(svd(denseMap(waves(300, 20))), 3);
  const kept = drawnPoint(problem, undefined, { x }, false).x;
  expect(kept.u.rows).toBeLessThan(300);
  expect(pictureOf(kept)).toEqual(pictureOf(x));
});

test("a photo's PSNR is that of the picture on show", () => {
  const matrix = waves(16, 48);
  const [photo, options] = [photoOf(matrix), { size: 16, remove: 0.4, seed: 1 }];
  const { train, test: removed } = photoSplit(photo, options);
  const x = truncate(svd(denseMap(matrix)), 9);
  const instance = { problem: new Problem(train), test: new Problem(removed) };
  const shown = photoOf(toDense(x));
  expect(drawnPoint({ data: { photo: options } }, instance, { x }).psnr).toEqual({
    all: expect.closeTo(psnr(shown, photo), 9),
    removed: expect.closeTo(psnr(shown, photo, removedPixels(photo, options)), 9),
  });
});
