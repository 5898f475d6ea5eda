// The three promises of the output: lines keep their places, observed cells their text, and classes their names.
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { read, workbookOf } from "../data/testing/files.ts";
import { rounded } from "./completed.ts";
import { completedCsv } from "./export.ts";
import { fitted } from "./testing/fits.ts";

const check = (property, numRuns) => fc.assert(property, { seed: 1, numRuns });

/** At this λ, X is 0, and a gap gets its column's mean or the commonest class. */
async function completed(content, { purpose, write, ...options } = {}) {
  const loaded = read(content, options, purpose);
  const { model } = await fitted(loaded, { lambda: 1e12, ...(purpose ?? { centre: "columns" }) });
  return [...completedCsv(loaded, model, { write })].join("");
}

const GAPS = ["", "NA", "?", "null"];
const number = fc.constantFrom(
  "0",
  "1.50",
  "-2",
  "+3",
  "1e-3",
  "−4",
  "-1D2",
  "0.1000000000000000055",
  "TRUE",
  "7.",
);
const remark = fc.constantFrom("fine", "None", " padded ", 'a "b"', "x, y", "two\nlines", "+/-", "é");

const messyTable = fc.record({
  rows: fc.array(
    fc.record({
      values: fc.array(fc.oneof(number, fc.constantFrom(...GAPS)), { minLength: 3, maxLength: 3 }),
      remark,
      after: fc.constantFrom("", "", "", "blank row", "blank line", "comment"),
    }),
    { maxLength: 6 },
  ),
  title: fc.constantFrom([], [["A field survey"], [""]]),
  units: fc.boolean(),
  margin: fc.constantFrom([], [""], ["", ""]),
  footnote: fc.constantFrom([], [[""], ["Source: made up"]]),
  delimiter: fc.constantFrom(",", ";"),
  newline: fc.constantFrom("\n", "\r\n"),
});

test("every line and column keeps its place, and every observed cell its text", async () => {
  await check(
    fc.asyncProperty(messyTable, async ({ rows, title, units, margin, footnote, delimiter, newline }) => {
      const whole = ["first", "second"].map((remark) => ({ values: ["0.5", "1.5", "2.5"], remark }));
      const record = (name, [a, b, c], said, unused = "") => [name, a, unused, b, said, c, ...margin];
      const between = {
        "blank row": [record("", ["", "", ""], "")],
        "blank line": [[""]],
        comment: [["# a comment"]],
      };
      const records = [...whole, ...rows].map((row, i) => record(`r${i}`, row.values, row.remark));
      const lines = [
        ...title,
        record("name", ["a", "b", "c"], "remark", "unused"),
        ...(units ? [record("", ["kg", "m", "s"], "")] : []),
        ...records.flatMap((cells, i) => [cells, ...(between[rows[i - 2]?.after] ?? [])]),
        ...footnote,
      ];
      const output = await completed(Papa.unparse(lines, { delimiter, newline }) + newline);
      const isGap = (cells, j) => records.includes(cells) && [1, 3, 5].includes(j) && GAPS.includes(cells[j]);
      const filled = expect.stringMatching(/^-?\d[\d.e-]*$/);
      expect(Papa.parse(output.slice(0, -1), { delimiter, newline: "\n" }).data).toEqual(
        lines.map((cells) => cells.map((cell, j) => (isGap(cells, j) ? filled : cell))),
      );
    }),
    150,
  );
});

test("a declared class is never taken for a missing value", async () => {
  const names = ["None", "-", "+", "NA", "null", ".", "nan", "missing", "n/a", "--", "mild"];
  const samples = fc
    .shuffledSubarray(names, { minLength: 2, maxLength: 4 })
    .chain((classes) =>
      fc.tuple(fc.constant(classes), fc.array(fc.constantFrom("?", ...classes), { maxLength: 6 })),
    );
  await check(
    fc.asyncProperty(samples, fc.boolean(), fc.boolean(), async ([classes, more], isSparse, asGrid) => {
      const labels = [...classes, ...more];
      const lines = labels.map((label, i) => (isSparse ? `{0 ${i}.5,1 ${label}}` : `${i}.5,${label}`));
      const text = `@relation r\n@attribute x real\n@attribute class {${classes}}\n@data\n${lines.join("\n")}\n`;
      const purpose = asGrid ? undefined : { kind: "multitask", loss: "logistic" };
      const written = Papa.parse((await completed(text, { purpose })).trim(), { delimiter: "," }).data.slice(
        1,
      );
      expect(written.map(([, label]) => label)).toEqual(
        labels.map((label) => (label === "?" && !asGrid ? expect.toBeOneOf(classes) : label)),
      );
    }),
    60,
  );
});

test("a workbook's rows and columns keep their places", async () => {
  const sheet = [[], [null, "A title"], [null, "a", "b"], [null, 1, 2], [], [null, 3, null]];
  expect(await completed(workbookOf({ S: sheet }))).toBe(",,\n,A title,\n,a,b\n,1,2\n,,\n,3,2\n");
});

test("skipped lines and a header of two lines are copied", async () => {
  expect(await completed('"5 inches\nx,y\n1,2\n3,\n', { skip: 1 })).toBe('"""5 inches"\nx,y\n1,2\n3,2\n');
  expect(await completed("block,1,2\nside,l,r\n7,1,\n8,2,3\n")).toBe("block,1,2\nside,l,r\n7,1,3\n8,2,3\n");
});

test("a long panel comes back line by line, or as a grid on request", async () => {
  const panel = "firm,year,sales,aid\nA,2001,1,0\nA,2002,,1\nB,2001,3,0\nB,2002,4,0\n";
  expect(await completed(panel)).toBe(panel.replace(",,", ",4,"));
  expect(await completed(panel, { write: "grid" })).toBe("firm,2001,2002\nA,1,4\nB,3,4\n");
});

test("rounding keeps values at the ends of the range", () => {
  expect([1.7e308, -2.5e-300, 0].map(rounded)).toEqual([1.7e308, -2.5e-300, 0]);
});
