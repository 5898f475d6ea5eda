import { expect, test } from "vitest";
import { fromFields, fromList, fromNamedLines, requireEvery } from "./typed-row.ts";

const names = ["tea", "iced coffee", "007"];

test("fields take decimal commas, and only an empty one is missing", () => {
  expect([...fromFields(["−1,5", " ", "0"], names)]).toEqual([-1.5, Number.NaN, 0]);
  expect(() => fromFields(["1,234", "", ""], names)).toThrow(/"tea" needs a number/);
});

test("lines name their columns as typed", () => {
  expect([...fromNamedLines("007\t2\n\niced coffee, 4.5\n", names)]).toEqual([Number.NaN, 4.5, 2]);
  expect(() => fromNamedLines("tea,1\n7,2", names)).toThrow('Line 2: there is no column "7".');
  expect(() => fromNamedLines("tea", names)).toThrow(/Line 1: give a column and then its value/);
});

test("a sample needs every feature", () => {
  expect([...fromList("1, 2\n3", names)]).toEqual([1, 2, 3]);
  expect(() => fromList("1 2", names)).toThrow(/takes 3 features/);
  expect(() => requireEvery(fromFields(["1", "", "3"], names), names)).toThrow(/"iced coffee" has none/);
});
