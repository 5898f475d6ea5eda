import { expect, test } from "vitest";
import { isExperimentFile, isPasted, pastedFile, readExperiment, tableAndTest } from "./arrivals.ts";

const files = (...names) => names.map((name) => new File([], name));

test("the test file of a pair is told by its name", () => {
  const { file, test: held } = tableAndTest(files("ua.test", "ua.base"));
  expect([file.name, held.name]).toEqual(["ua.base", "ua.test"]);
  expect(tableAndTest(files("latest.csv", "movies.csv"))).toBeUndefined();
  expect(() => tableAndTest(files("a.csv", "b.csv", "test.csv"))).toThrow(/3 files came at once/);
});

test("pasted things get names of their own, which say what they are", () => {
  const table = pastedFile("1,2\n3,", new Date("2025-03-04T05:06:07Z"));
  expect(table.name).toBe("pasted-2025-03-04-050607.csv");
  expect(isPasted(table.name)).toBe(true);
  expect(isExperimentFile(pastedFile(' {"version": 1}'))).toBe(true);
  expect(pastedFile(new File([], "image.png")).name).toMatch(/^pasted-.*\.png$/);
});

test("a file that is no experiment is refused with the cause", async () => {
  await expect(readExperiment(new File(["{"], "a.json"))).rejects.toThrow(/a\.json” is not valid JSON/);
  await expect(readExperiment(new File(['{"version": 2}'], "a.json"))).rejects.toThrow(/version: must be 1/);
});
