import { expect, test } from "vitest";
import { fileOf, read } from "../data/testing/files.ts";
import { completedCsv, factorsCsv, newRowsCsv, pairsCsv } from "./export.ts";
import { predictRow, predictSample } from "./model.ts";
import { fitted, lowRankTable, rowsOf } from "./testing/fits.ts";

/** At this λ, X is 0 and every prediction is its column's mean. */
async function byMeans(text) {
  const loaded = read(text);
  return [loaded, (await fitted(loaded, { centre: "columns", lambda: 1e6 })).model];
}
const dot = (a, b) => a.reduce((total, value, k) => total + value * b[k], 0);

test("a grid keeps its names, its other columns, its dialect and its observed cells", async () => {
  const text = "Title\n\nname;a;remark;=b\n007;1,50;ok;NA\n=cmd();;fine;-4\nz;2,5000000000000001;so so;-1\n";
  expect([...completedCsv(...(await byMeans(text)))].join("")).toBe(
    "Title\n\nname;a;remark;'=b\n007;1,50;ok;-2,5\n'=cmd();2;fine;-4\nz;2,5000000000000001;so so;-1\n",
  );
});

test("triplets become a grid, in which unsupported predictions can be marked", async () => {
  expect(
    rowsOf(completedCsv(...(await byMeans("user,item,rating\nann,x,1\nbob,y,3\ncy,y,\n")), { mark: true })),
  ).toEqual([
    ["user", "x", "y", "note"],
    ["ann", "1", "3", "across blocks: y"],
    ["bob", "1", "3", "across blocks: x"],
    ["cy", "1", "3", "empty row"],
  ]);
});

test("pairs are found by name, and unknown ones are marked", async () => {
  const both = await byMeans("user,item,rating\n1,10,1\n1,20,5\n2,10,3\n");
  expect(rowsOf(pairsCsv(...both, fileOf("item,user\n20,2\n10,9\n30,1\n")))).toEqual([
    ["user", "item", "prediction", "note"],
    ["2", "20", "5", ""],
    ["9", "10", "2", "unknown row"],
    ["1", "30", "3", "unknown column"],
  ]);
  expect(rowsOf(pairsCsv(...both, fileOf("2 20\n")))[1]).toEqual(["2", "20", "5", ""]);
  expect(() => pairsCsv(...both, fileOf("2,20\n1\n"))).toThrow(/line 2/);
});

test("new rows are matched by their columns' names", async () => {
  const both = await byMeans("name,a,b\nx,1,10\ny,3,30\n");
  expect(rowsOf(newRowsCsv(...both, fileOf("name,b,a\nnew,7,\n")))[1]).toEqual(["new", "2", "7"]);
  expect(() => newRowsCsv(...both, fileOf("name,c\nnew,7\n"))).toThrow(/no column "c"/);
});

test("missing targets and labels are filled in, also for new samples that have no such column", async () => {
  const loaded = read(
    "x,class,y\n-2,cat,-4\n-1,cat,-2\n1,dog,2\n2,dog,4\n3,,\n",
    {},
    { kind: "regression", loss: "squared" },
  );
  const { model } = await fitted(loaded, { lambda: 1e-7, intercept: true });
  const numeric = ([x, label, y]) => [x, label, Number(y)];
  expect(numeric(rowsOf(completedCsv(loaded, model)).at(-1))).toEqual(["3", "dog", expect.closeTo(6)]);
  expect(numeric(rowsOf(newRowsCsv(loaded, model, fileOf("x\n-5\n")))[1])).toEqual([
    "-5",
    "cat",
    expect.closeTo(-10),
  ]);
});

function factors(loaded, model) {
  const rows = rowsOf(factorsCsv(loaded, model)).map(([side, name, offset, scale, ...rest]) => ({
    side,
    name,
    offset: Number(offset),
    scale: Number(scale),
    factor: rest.map(Number),
  }));
  return ["row", "column"].map((side) => rows.filter((row) => row.side === side));
}

test("the factors of a completion give its predictions", async () => {
  const loaded = read(lowRankTable({ shown: (value, i, j) => (value + i / 9) * (j + 1) }).text);
  const { model } = await fitted(loaded, { centre: "biases", standardise: true, lambda: 1 });
  const [rows, cols] = factors(loaded, model);
  expect([rows[3].name, cols[4].name]).toEqual(["r3", "c4"]);
  expect(cols[4].offset + cols[4].scale * (rows[3].offset + dot(rows[3].factor, cols[4].factor))).toBeCloseTo(
    predictRow(model, 3)[4],
    9,
  );
});

test("the factors of a regression give its predictions", async () => {
  const loaded = read(
    "p,q,y1,y2\n1,200,3,1\n2,100,5,0\n4,400,6,2\n7,0,1,9\n",
    {},
    { kind: "regression", loss: "squared" },
  );
  const { model } = await fitted(loaded, { intercept: true, standardise: true, lambda: 0.5 });
  const [rows, [, task]] = factors(loaded, model);
  const weights = rows.map(({ factor, scale }) => dot(factor, task.factor) / scale);
  expect(task.offset + dot(weights, [3, 50])).toBeCloseTo(predictSample(model, [3, 50])[1], 9);
});
