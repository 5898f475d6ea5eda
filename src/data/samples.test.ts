import { expect, test } from "vitest";
import { toRows } from "../linalg/matrix.ts";
import { previewFile } from "./preview.ts";
import { readData } from "./read.ts";
import { COMPLETION, fileOf, read } from "./testing/files.ts";

const as = (kind, loss = "squared") => ({ kind, loss });
const plain = ({ x, y, starts, ...rest }) => ({
  ...rest,
  x: toRows(x),
  y: [...y],
  ...(starts && { starts: [...starts] }),
});
const TASKS = "task,p,q,y\nb,1,2,10\na,3,4,20\nb,5,6,30\n";
const ARFF =
  "@relation r\n@attribute p real\n@attribute q real\n@attribute u {0,1}\n@attribute v {0,1}\n@data\n{0 1.5,2 1}\n{1 2,3 1}\n";

test("a task column groups the samples", () => {
  const { train, names } = read(TASKS, {}, as("multitask"));
  expect(plain(train)).toEqual({
    kind: "multitask",
    rows: 2,
    cols: 2,
    x: [
      [1, 2],
      [5, 6],
      [3, 4],
    ],
    y: [10, 30, 20],
    starts: [0, 2, 3],
  });
  expect(names).toEqual({ rows: ["p", "q"], cols: ["b", "a"] });
});

test("labels of 0 and 1 become signs, and tasks that share their samples share x", () => {
  expect(plain(read(ARFF, {}, as("multitask", "logistic")).train)).toEqual({
    kind: "regression",
    rows: 2,
    cols: 2,
    x: [
      [1.5, 0],
      [0, 2],
    ],
    y: [1, -1, -1, 1],
  });
  expect([...read(ARFF, {}, as("multitask")).train.y]).toEqual([1, 0, 0, 1]);
});

test("a missing target leaves out one observation, and a missing feature the sample", () => {
  const { train, notes } = read("x1,y1,y2\n1,10,\n2,20,200\n,30,300\n", {}, as("regression"));
  expect(plain(train)).toMatchObject({ x: [[1], [2], [2]], y: [10, 20, 200], starts: [0, 2, 3] });
  expect(notes.join()).toMatch(/Left out 1 sample.*line 4/);
});

test("each of several classes is a task", () => {
  const { train, classes } = read("p,class\n1,dog\n2,cat\n3,eel\n", {}, as("multitask", "logistic"));
  expect(classes).toEqual(["cat", "dog", "eel"]);
  expect([...train.y]).toEqual([-1, 1, -1, 1, -1, -1, -1, -1, 1]);
});

test("flattened matrices take their shape from the count, the headers or the user", () => {
  const images = as("classification", "logistic");
  const square = "1,2,3,4,3\n5,6,7,8,8\n0,0,0,0,5\n";
  expect(plain(read(square, {}, images).train)).toMatchObject({ rows: 2, cols: 2, y: [1, -1, -1] });
  expect(
    plain(read(square, { positive: ["8"], negative: ["3"], shape: [1, 4] }, images).train),
  ).toMatchObject({ rows: 1, cols: 4, y: [-1, 1] });
  const named = "letter,fold,p_0_0,p_1_0,p_2_0\na,1,0,1,1\nb,1,1,0,1\n";
  expect(plain(read(named, {}, images).train)).toMatchObject({
    rows: 3,
    cols: 1,
    x: [
      [0, 1, 1],
      [1, 0, 1],
    ],
  });
  expect(() => read("1,2,3,1\n4,5,6,0\n", {}, images)).toThrow(
    /3 features make no square matrix; set the shape/,
  );
  expect(() => read(square, { positive: ["9"] }, images)).toThrow(/no class "9"/);
});

test("a test file follows the training file's columns and tasks", () => {
  const both = (tested) =>
    readData({ file: fileOf(TASKS), test: fileOf(tested, "test.csv") }, as("multitask"));
  expect(plain(both("y,q,p,task\n7,2,1,a\n").test)).toMatchObject({ x: [[1, 2]], y: [7], starts: [0, 0, 1] });
  expect(() => both("task,p,q,y\nz,1,2,3\n")).toThrow(/test.csv, line 2: the task "z"/);
  expect(() => both("task,p,y\na,1,3\n")).toThrow(/lacks the column "q"/);
});

test.each([
  [TASKS, as("multitask")],
  [ARFF, as("multitask", "logistic")],
  ["x1,x2,y1,y2\n1,2,3.5,4\n2,3,4.5,5\n3,1,2,2\n", as("regression")],
  ["a,b,c\n1.5,,3\n,2.5,1\n", COMPLETION],
  ["user,item,rating\n1,2,3\n", COMPLETION],
])("the preview says what file %# is meant for", (content, purpose) => {
  expect(previewFile(fileOf(content), COMPLETION).suggested).toEqual(purpose);
});
