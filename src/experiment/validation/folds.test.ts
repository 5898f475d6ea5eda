import { expect, test } from "vitest";
import { seededRandom, shuffledIndices } from "../../linalg/random.ts";
import { table } from "../../problems/testing/cases.ts";
import { foldsOf } from "./folds.ts";

test.each([1, 5])("moving a table's columns changes none of %d folds", (folds) => {
  const random = seededRandom(1, "table");
  const rows = Array.from({ length: 30 }, () =>
    Array.from({ length: 8 }, () => (random.uniform() < 0.3 ? null : random.gaussian())),
  );
  const order = [...shuffledIndices(random, 8)];
  const heldOut = (values) =>
    foldsOf(table(values).problem.data, { folds }).map(({ held }) => held.y.toSorted());
  expect(heldOut(rows)).toHaveLength(folds);
  expect(heldOut(rows.map((row) => order.map((j) => row[j])))).toEqual(heldOut(rows));
});
