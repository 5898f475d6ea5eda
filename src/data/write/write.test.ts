import Papa from "papaparse";
import { expect, test } from "vitest";
import { csvLine, toCsv } from "./csv.ts";
import { toLatex } from "./latex.ts";

test("CSV keeps numbers and text", () => {
  const text = toCsv(
    ["a,b", 'say "so"'],
    [
      [-0.1 - 0.2, "two\nlines"],
      [null, Number.NaN],
    ],
  );
  expect(Papa.parse(text.trimEnd(), { delimiter: "," }).data).toEqual([
    ["a,b", 'say "so"'],
    ["-0.30000000000000004", "two\nlines"],
    ["", ""],
  ]);
});

test("no text is a formula, and a signed number stays a number", () => {
  expect(csvLine(["=1+1", "@SUM(A1)", "+A1", "-2+3", "-1.5e-3", "+4", -2])).toBe(
    "'=1+1,'@SUM(A1),'+A1,'-2+3,-1.5e-3,+4,-2\n",
  );
  expect(csvLine(["a,=1", "-1,5"], ";")).toBe('"a,=1";-1,5\n');
});

test("LaTeX escapes text and sets numbers", () => {
  expect(
    toLatex(
      ["λ₁ & 5%", "gap"],
      [
        ["[a]_\\", 1.5e-9],
        ["$x", null],
      ],
    ),
  ).toBe(
    "\\begin{tabular}{lr}\n\\hline\n$\\lambda$\\relax$_{1}$ \\& 5\\% & gap \\\\\n\\hline\n" +
      "{}[a]\\_\\textbackslash{} & $1.5 \\times 10^{-9}$ \\\\\n\\$x & -- \\\\\n\\hline\n\\end{tabular}\n",
  );
});
