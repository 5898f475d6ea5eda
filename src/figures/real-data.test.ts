import fc from "fast-check";
import { expect, test } from "vitest";
import { readData } from "../data/read.ts";
import { figureWithId } from "./catalogue.ts";
import { realSampler } from "./real-data.ts";
import { assignFiles, dataLabel } from "./real-sets.ts";

const table = (header, count, line) =>
  [header, ...Array.from({ length: count }, (_, i) => line(i))].join("\n");
const FILES = {
  "letters.csv": table("letter,index,other", 60, (i) => `${"abc"[i % 3]},${i + 0.5},${Math.sin(i)}`),
  "more.csv": table("letter,third,fourth", 60, (i) => `${"abc"[i % 3]},${-i - 0.5},${Math.cos(i)}`),
  "shuffled.csv": table("letter,third,fourth", 60, (i) => `${"bac"[i % 3]},${-i - 0.5},${Math.cos(i)}`),
  "ratings.csv": table("user,item,rating", 40, (i) => `u${i % 8},m${Math.floor(i / 8)},${i + 1}`),
};
const read = async (name, purpose) =>
  readData({ file: { name, bytes: new TextEncoder().encode(FILES[name]) } }, purpose);

test("a pair of classes becomes a task on those two classes alone, with features from every file", async () => {
  const real = { files: ["letters.csv", "more.csv"], share: 0.25, pairs: [["a", "c"]] };
  const draw = await realSampler("multitask", real, read);
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { x, y, starts } = draw(seed).train;
      expect([...starts]).toEqual([0, 10]);
      const samples = Array.from(y, (_, i) => x.data[4 * i] - 0.5);
      expect(new Set(samples).size).toBe(10);
      expect([...y]).toEqual(samples.map((sample) => [1, "b", -1][sample % 3]));
      expect(samples.map((_, i) => -x.data[4 * i + 2] - 0.5)).toEqual(samples);
    }),
    { seed: 1, numRuns: 20 },
  );
});

test("without its pairs, a file gives a task for each label, up to the number asked for", async () => {
  const real = { files: ["letters.csv"], share: 0.1, pairs: [["y", "z"]], tasks: 2 };
  expect([...(await realSampler("multitask", real, read))(1).train.starts]).toEqual([0, 6, 12]);
});

test("files whose labels differ are not joined", async () => {
  await expect(
    realSampler("multitask", { files: ["letters.csv", "shuffled.csv"], share: 0.1 }, read),
  ).rejects.toThrow(/shuffled.csv: its labels differ/);
});

test("ratings are split into two disjoint parts", async () => {
  const { train, test: held } = (
    await realSampler("completion", { files: ["ratings.csv"], share: 0.5 }, read)
  )(1);
  expect(train.y).toHaveLength(20);
  expect(new Set([...train.y, ...held.y]).size).toBe(40);
});

test("files go to the set that their names suggest", () => {
  const [times, ratings] = ["ji-table-1", "geco-1"].map(figureWithId);
  expect(assignFiles(times, ["arts.csv", "mfeat-fac.csv", "mfeat-pix.csv", "mine.csv"])).toEqual({
    dmoz: ["arts.csv"],
    digits: ["mfeat-fac.csv", "mfeat-pix.csv"],
    yeast: ["mine.csv"],
  });
  expect(assignFiles(ratings, ["ml-10M100K/ratings.dat", "ml-1m.zip", "charts/ml-100k/u.data"])).toEqual({
    "10m": ["ml-10M100K/ratings.dat"],
    "1m": ["ml-1m.zip"],
    "100k": ["charts/ml-100k/u.data"],
  });
  expect(() => assignFiles(times, ["yeast-a.csv", "yeast-b.csv"])).toThrow(/yeast takes one file/);
  expect(() => assignFiles(figureWithId("hou-1"), ["a.csv"])).toThrow(/takes no file/);
});

test("a panel names its file, or says that it is a stand-in", () => {
  const [yeast] = figureWithId("ji-1").realSets;
  expect(dataLabel(yeast, {})).toBe("Stand-in for yeast");
  expect(dataLabel(yeast, { yeast: ["folder/mine.arff"] })).toBe("mine.arff");
});
