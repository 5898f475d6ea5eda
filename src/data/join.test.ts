import { expect, test } from "vitest";
import { joinTables } from "./join.ts";
import { fileOf, gridOf, read } from "./testing/files.ts";

const join = (...contents) => joinTables(contents.map((content, k) => fileOf(content, `${"ab"[k]}.csv`)));

test("tables with the same labels are joined, and the labels kept once", () => {
  expect(join("p,q,digit\n1,2,7\n3,4,8\n", "r;digit\n5;7\n6;8\n")).toBe(
    "a p,a q,b r,digit\n1,2,5,7\n3,4,6,8\n",
  );
});

test("tables with the same row names are joined, with their gaps and the names as typed", () => {
  const joined = read(join('name,p\n"=x, y",1\nz,NA\nw,3\n', 'name,q\n"=x, y",2\nz,5\nw,4\n'));
  expect(joined.names.rows).toEqual(["=x, y", "z", "w"]);
  expect(gridOf(joined.train)).toEqual([
    [1, 2],
    [null, 5],
    [3, 4],
  ]);
});

test("tables of different samples are refused", () => {
  expect(() => join("p,y\n1,7\n3,8\n", "r,y\n5,7\n")).toThrow("b.csv: it has 1 row and a.csv has 2");
  expect(() => join("p,y\n1,7\n3,8\n", "r,y\n5,8\n6,7\n")).toThrow("share no first or last column");
});
