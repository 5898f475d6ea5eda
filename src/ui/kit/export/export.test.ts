import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { BIBTEX } from "./citation.ts";
import { spreadsheetCsv } from "./csv.ts";

const table = {
  kind: "table",
  title: "t",
  columns: ["solver", "λ"],
  rows: [
    ["=1+1", -1.5e-9],
    ["b", 0.25],
  ],
};

test("a CSV declares its encoding, holds no formula, and keeps a long link in cells that Excel can hold", () => {
  const link = "x".repeat(70_000);
  const text = spreadsheetCsv(table, link);
  expect(text[0]).toBe("\ufeff");
  const { data, errors } = Papa.parse(text, { header: true, skipEmptyLines: true, delimiter: "," });
  expect(errors).toEqual([]);
  expect(data[0]).toMatchObject({ solver: "'=1+1", λ: "-1.5e-9" });
  expect(data.map((row) => row.link.length)).toEqual([32_000, 32_000, 6000]);
});

test("with decimal commas, semicolons part the cells", () => {
  expect(spreadsheetCsv(table, "#", true)).toBe("\ufeffsolver;λ;link\n'=1+1;-1,5e-9;#\nb;0,25;\n");
});

test("CITATION.cff has the package's version, and the licence's holder as its author", () => {
  const [citation, licence] = ["CITATION.cff", "LICENSE"].map((file) => readFileSync(file, "utf8"));
  const [, author, version] = /name: (.*)\s+version: (.*)/.exec(citation);
  expect(licence.toLowerCase()).toContain(author.toLowerCase());
  expect(BIBTEX).toContain(`{{${author}}}`);
  expect(BIBTEX).toContain(`version ${version}}`);
});
