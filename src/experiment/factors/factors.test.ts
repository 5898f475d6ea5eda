import { expect, test } from "vitest";
import { toDense, truncate } from "../../linalg/factored.ts";
import { denseMap } from "../../linalg/linear-map.ts";
import {
  add,
  frobenius,
  fromRows,
  identity,
  pickColumns,
  scaleColumns,
  tabulate,
  toRows,
} from "../../linalg/matrix.ts";
import { times, timesTranspose, transposeTimes } from "../../linalg/products.ts";
import { qr } from "../../linalg/qr.ts";
import { gaussianMatrix, seededRandom } from "../../linalg/random.ts";
import { svd } from "../../linalg/svd.ts";
import { completionData } from "../../problems/dataset.ts";
import { table } from "../../problems/testing/cases.ts";
import { endsOf, loadingsOf, rotatedLoadings } from "./loadings.ts";
import { namedSides } from "./sides.ts";
import { steadied } from "./steady.ts";
import { varimax } from "./varimax.ts";

const apart = (a, b) => frobenius(add(a, b, -1));

test.each([1, 2, 3])("varimax finds a simple structure again after a random rotation, seed %i", (seed) => {
  const random = seededRandom(seed, "varimax");
  const simple = tabulate(20, 4, (i, k) => (i % 4 === k ? random.gaussian() : 0));
  const mixed = times(simple, qr(gaussianMatrix(random, 4, 4)).q);
  const rotation = varimax(mixed);
  expect(apart(transposeTimes(rotation, rotation), identity(4))).toBeLessThan(1e-12);
  for (const weights of toRows(times(mixed, rotation)))
    expect(weights.filter((weight) => Math.abs(weight) > 1e-6).length).toBe(1);
});

test("rotated factors sort a questionnaire by trait, where the plain ones mix them, and give the same X", () => {
  const random = seededRandom(1, "traits");
  const keys = tabulate(15, 3, (j, k) => (Math.floor(j / 5) === k ? (j % 2 ? 1 : -1) : 0));
  const traits = times(
    gaussianMatrix(random, 300, 3),
    fromRows([
      [1, 0.3, 0.3],
      [0, 1, 0.2],
      [0, 0, 1],
    ]),
  );
  const answers = timesTranspose(traits, keys, gaussianMatrix(random, 300, 15));
  const x = truncate(svd(denseMap(answers)), 3);
  const sides = namedSides(table(toRows(answers)).problem.data);
  const plain = loadingsOf(x, 0);
  const rotated = rotatedLoadings(plain, 3, sides);
  const mixing = ({ cols }) =>
    Math.max(
      ...toRows(cols)
        .map((weights) => weights.map(Math.abs).sort((a, b) => b - a))
        .map(([a, b]) => b / a),
    );
  expect(mixing(plain)).toBeGreaterThan(0.7);
  expect(mixing(rotated)).toBeLessThan(0.4);
  expect(apart(timesTranspose(rotated.rows, rotated.cols), toDense(x))).toBeLessThan(1e-9);
});

test("a factor keeps its place and sign where values cross, and a new one comes last", () => {
  const x = svd(denseMap(gaussianMatrix(seededRandom(1, "steady"), 7, 5)));
  const shuffled = (side) => scaleColumns(pickColumns(side, [2, 1, 0]), Float64Array.of(1, -1, -1));
  const next = { u: shuffled(x.u), s: Float64Array.of(9, 8, 7), v: shuffled(x.v) };
  const steady = steadied(next, truncate(x, 2));
  expect([...steady.s]).toEqual([7, 8, 9]);
  expect(apart(truncate(steady, 2).v, truncate(x, 2).v)).toBe(0);
  expect(apart(toDense(steady), toDense(next))).toBeLessThan(1e-12);
});

test("an item with one or two ratings is kept from the ends of a factor", () => {
  const cells = [0, 1, 2].flatMap((j) => [0, 1, 2, 3].map((i) => [i + 4 * j, j]));
  cells.push([0, 3], [1, 4], [2, 4]);
  const data = completionData(
    30,
    5,
    ...[0, 1].map((k) => cells.map((cell) => cell[k])),
    cells.map(() => 1),
  );
  const { cols } = namedSides(data, {}, { cols: ["a", "b", "c", "once", "twice"] });
  const { high, low } = endsOf(fromRows([[1], [-2], [3], [9], [-9]]), 0, cols, 5);
  expect([high, low].map((end) => end.map(({ label }) => label))).toEqual([["c", "a"], ["b"]]);
});
