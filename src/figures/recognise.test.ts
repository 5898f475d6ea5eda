import { expect, test } from "vitest";
import { readData } from "../data/read.ts";
import { figureWithId } from "./catalogue.ts";
import { recogniseFiles } from "./recognise.ts";

function labelled(samples, features, labels) {
  const named = (count, letter) => Array.from({ length: count }, (_, j) => `${letter}${j}`);
  const row = (i) => [
    ...named(features, "").map((_, j) => ((i * 7 + j * 13) % 101) / 8),
    ...named(labels, "").map((_, j) => +((i + j) % 3 === 0)),
  ];
  const rows = Array.from({ length: samples }, (_, i) => row(i));
  return [[...named(features, "x"), ...named(labels, "y")], ...rows].join("\n");
}

const FILES = {
  "download.csv": labelled(2417, 103, 14),
  "yeast-part.csv": labelled(300, 103, 14),
  "yeast.csv": labelled(100, 8, 3),
  "mine.csv": labelled(100, 8, 3),
  "arts.csv": labelled(100, 8, 3),
  "notes.txt": "",
};
const source = async ({ file }, purpose) =>
  readData({ file: { name: file, bytes: new TextEncoder().encode(FILES[file]) } }, purpose);
const recognise = (id, files, chosen) => recogniseFiles(figureWithId(id), files, source, chosen);

test("a file is known by its shape, or by its name where the set has no public copy", async () => {
  expect(await recognise("ji-table-1", ["arts.csv", "download.csv"])).toEqual({
    data: { yeast: ["download.csv"], dmoz: ["arts.csv"] },
  });
});

test.each([
  ["ji-1", "yeast.csv", "yeast.csv is not yeast: it has 8 features, where yeast has 103."],
  ["ji-1", "yeast-part.csv", "yeast-part.csv is not yeast: it has 0.12 times the data of yeast."],
  ["ji-table-1", "mine.csv", "mine.csv has the shape of none of yeast, letters, digits."],
])("%s refuses %s by name", async (id, file, refusal) => {
  expect((await recognise(id, [file])).refusal).toBe(refusal);
});

test("a refused file can stand in for the set that it was chosen for, and an unreadable one cannot", async () => {
  expect(await recognise("ji-table-1", ["mine.csv"], "letters")).toMatchObject({
    data: { letters: ["mine.csv"] },
    refusal: expect.stringContaining("is not letters"),
  });
  await expect(recognise("ji-1", ["notes.txt"])).rejects.toThrow(/notes.txt/);
});
