import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { holdsReports } from "../dropped.ts";
import { subjectOfFigure } from "../questions.ts";
import { openDropped } from "./files.ts";
import { changedLocks } from "./locks.ts";

const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [
        name,
        typeof content === "string" ? strToU8(content) : content,
      ]),
    ),
  );
async function opened(name, bytes) {
  const files = [];
  for await (const file of openDropped([new File([bytes], name)])) files.push(file);
  return files;
}

test("a zip is opened with the zips in it, and a damaged one costs one row", async () => {
  const zip = zipOf({
    "a/r.html": "A",
    "b.zip": zipOf({ "r.html": "B" }),
    "c.zip": zipOf({ "r.html": "C" }).slice(0, 40),
    "__MACOSX/x": "",
  });
  expect(await opened("class.zip", zip)).toEqual([
    { name: "a/r.html", text: "A" },
    { name: "b.zip/r.html", text: "B" },
    { name: "c.zip", fault: expect.stringMatching(/damaged/) },
  ]);
  const property = fc.asyncProperty(fc.nat(zip.length - 1), fc.nat(255), async (at, byte) => {
    const damaged = zip.with(at, byte);
    expect((await opened("class.zip", damaged)).length).toBeGreaterThan(0);
    expect(await holdsReports([new File([damaged], "class.zip")])).toBeTypeOf("boolean");
  });
  await fc.assert(property, { seed: 1 });
});

test("a zip of reports is told from a zip of data", async () => {
  const holds = (files) => holdsReports([new File([zipOf(files)], "any.zip")]);
  expect(await holds({ "a.html": "", "b.html": "", "grades.csv": "" })).toBe(true);
  expect(await holds({ "ml/README.html": "", "ml/ratings.dat": "" })).toBe(false);
});

test("only what a link fixes counts as changed", () => {
  const race = (fields = "") =>
    subjectOfFigure({
      type: "lab",
      sliders: [],
      link: `#/lab?v=1&kind=completion&rows=9&cols=9&rank=2&lambda=1&solvers=pgm&${fields}`,
    });
  const run = race("rank=3&seed=2&lambda=2&pgm.momentum=0.5&stop.maxIterations=7");
  const changed = (restrictions) => changedLocks(race(), restrictions, run).map((text) => text.split(":")[0]);
  expect(changed({})).toEqual([]);
  expect(changed({ lock: "problem" })).toEqual(["rank", "seed"]);
  expect(changed({ lock: "seed", hide: "solvers,templates" })).toEqual(["seed", "pgm.momentum"]);
  expect(changed({ lock: "controls" })).toHaveLength(5);
  expect(changedLocks(race(), { lock: "lambda" }, run)).toEqual(["lambda: 1 → 2"]);
});
