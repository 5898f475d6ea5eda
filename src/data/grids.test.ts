import { gzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { withRole } from "./options.ts";
import { previewFile } from "./preview.ts";
import { summarise } from "./summary.ts";
import { COMPLETION, fileOf, gridOf, read, workbookOf, zipOf } from "./testing/files.ts";

const CLEAN = "name,a,b,c\nRené,1.5,,3\n007,NA,0,6\nr3,7,-8,?\n";
const VALUES = [
  [1.5, null, 3],
  [null, 0, 6],
  [7, -8, null],
];
const SHEET = [
  ["name", "a", "b", "c"],
  ["René", 1.5, null, 3],
  ["007", { xml: 't="e"><v>#N/A</v>' }, 0, 6],
  ["r3", 7, -8, null],
];
const TABBED = CLEAN.replaceAll(",", "\t");

describe("a named grid reads the same", () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      "byte-order mark": `\ufeff${CLEAN}`,
      "UTF-16 with CRLF": Buffer.from(`\ufeff${TABBED.replaceAll("\n", "\r\n")}`, "utf16le"),
      "UTF-16BE with no mark": Buffer.from(TABBED, "utf16le").swap16(),
      "Windows-1252": Buffer.from(CLEAN, "latin1"),
      "CR alone": CLEAN.replaceAll("\n", "\r"),
      "decimal commas": CLEAN.replaceAll(",", ";").replace("1.5", "1,5"),
      "quoted decimal commas": CLEAN.replace("1.5", '"1,5"'),
      "a sep= line": `sep=|\n${CLEAN.replaceAll(",", "|")}`,
      "spaces around cells": CLEAN.replaceAll(",", " , "),
      "a title": `Survey, spring 2026\n\n${CLEAN}\n\n`,
      "a title with no gap": `Survey\n${CLEAN}`,
      "Excel's padded title, gaps and footnote": `Survey 2026,,,\n,,,\n${CLEAN.replace("r3", ",,,\nr3")},,,\nSource: made up,,,\n`,
      "a bare footnote": `${CLEAN}\nSource: made up, 2026\n`,
      comments: `# made up\n${CLEAN.replace("r3", "# more\nr3")}`,
      units: CLEAN.replace("\n", "\n,kg,m,s\n"),
      totals: `${CLEAN}Total,8.5,-8,9\n`,
      "trailing separators": CLEAN.replaceAll("\n", ",\n"),
      "R's write.csv": '"","a","b","c"\n"René",1.5,NA,3\n"007",NA,0,6\n"r3",7,-8,NA\n',
      "R's write.table": '"a" "b" "c"\n"René" 1.5 NA 3\n"007" NA 0 6\n"r3" 7 -8 NA\n',
      "other spellings": "name,a,b,c\nRené,+1.5,#N/A,3e0\n007,null,0.0,６\nr3,7.,−8,-\n",
      gzip: gzipSync(fileOf(CLEAN).bytes),
      "gzip in two parts": Buffer.concat(
        [CLEAN.slice(0, 30), CLEAN.slice(30)].map((part) => gzipSync(fileOf(part).bytes)),
      ),
      zip: zipOf({ "README.txt": "x".repeat(500), "__MACOSX/._t.csv": "x".repeat(500), "t.csv": CLEAN }),
      xlsx: workbookOf({ Data: SHEET }),
      "xlsx with a cover, a title and a margin": workbookOf({
        Cover: [["About"]],
        Data: [["A title"], [], ...SHEET.map((row) => [null, ...row])],
      }),
      ARFF: "% a table\n@relation t\n@attribute name string\n@attribute a real\n@attribute 'b' real\n@ATTRIBUTE c real\n@data\n'René',1.5,?,3\n% gap\n007,?,0,6\nr3,7,-8,?\n",
      "sparse ARFF":
        "@relation t\n@attribute name string\n@attribute a real\n@attribute b real\n@attribute c real\n@data\n{0 'René',1 1.5,2 ?,3 3}\n{0 007, 1 ?, 3 6}\nr3,7,-8,?\n",
    }),
  )("%s", (_, content) => {
    const { train, names } = read(content);
    expect(gridOf(train)).toEqual(VALUES);
    expect(names).toEqual({ rows: ["René", "007", "r3"], cols: ["a", "b", "c"] });
  });
});

test.each(
  Object.entries({
    bare: "1.5,,3\n,0,6\n7,-8,\n",
    savetxt:
      "1.500000000000000000e+00 nan 3.000000000000000000e+00\nnan 0.0e+00 6.0e+00\n7.0e+00 -8.0e+00 nan\n",
    "savetxt below a title": "Survey 2026\n\n1.5 nan 3\nnan 0 6\n7 -8 nan\n",
    "a year for a title": "2026\na,b,c\n1.5,,3\n,0,6\n7,-8,\n",
    "savetxt with a header": "# a b c\n1.5 nan 3\nnan 0 6\n7 -8 nan\n",
    "Octave's aligned columns": "   1.5   NaN   3\n   NaN     0   6\n     7    -8   NaN\n",
    "pandas with its index": ",0,1,2\n0,1.5,,3.0\n1,,0.0,6.0\n2,7.0,-8.0,\n",
    "pandas without it": "0,1,2\n1.5,,3.0\n,0.0,6.0\n7.0,-8.0,\n",
    "a pivot table": "userId,10,25,31\n4,1.5,,3\n9,,0,6\n12,7,-8,\n",
    years: "city,2019,2020,2021\nA,1.5,,3\nB,,0,6\nC,7,-8,\n",
    "names and no header": "A,1.5,,3\nB,,0,6\nC,7,-8,\n",
    "a column of text":
      'a,b,remark,c,day\n1.5,,fine,3,2024-01-02\n,0,"odd,\nvery",6,2024-01-03\n7,-8,,,2024-01-04\n',
  }),
)("the values of a grid are found: %s", (_, content) => {
  expect(gridOf(read(content).train)).toEqual(VALUES);
});

test.each([
  ["", /table.csv: the file is empty/],
  ["a,b\n", /empty/],
  ["name,a,b\nr1,1,eight\nr2,2,\n", /line 2: "eight"/],
  [CLEAN.replace("-8", "eight"), /line 4: "eight" in column "b" is not a number/],
  ["about 1.5,2,\n,0,6\n7,8,9\n1,2,3\n", /line 1: "about 1.5" in column 1/],
  [CLEAN.replace("-8", "Inf"), /line 4: "Inf".*not finite/],
  ["a,b\n1.5,12%\n2.5,0.14\n", /line 3: "0.14".*unit/],
  [CLEAN.replace("0,6", "0"), /line 3: it has 3 cells, but the header has 4/],
  [`${CLEAN}New York,1`, /line 5: it has 2 cells/],
  [CLEAN.replace("007", '"007'), /line 3: a quote opens/],
  [CLEAN.replace("René", '"Re\nné"').replace("-8", "x"), /line 5: "x"/],
  ['a,b\n"1,234",2\n"5,678",\n', /line 2: "1,234" could be 1234 or 1.234/],
  ["a;b\n1,5;2,5\n1.5;\n", /line 3: "1.5".*decimal mark/],
  ['{"version": 1}', /JSON/],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /old or password-protected Excel/],
  [gzipSync(fileOf(CLEAN).bytes).slice(0, -12), /damaged/],
  [workbookOf({ Data: [...SHEET, ["r4", 1, { xml: "><f>B5+1</f>" }, 2]] }), /line 5: "=B5\+1"/],
])("fault %# is refused with its line and cause", (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test("corrections override each guess", () => {
  const grid = (content, options) => gridOf(read(content, options).train);
  expect(grid('a,b\n"1,234",2\n', { decimal: "." })).toEqual([[1234, 2]]);
  expect(grid("1,2\n3,-999.0\n", { header: true, missing: ["-999"] })).toEqual([[3, null]]);
  expect(grid("1,2,3\n1,5,6\n", { layout: "grid" })).toEqual([
    [1, 2, 3],
    [1, 5, 6],
  ]);
  expect(grid('"5 inches\n4,5\n', { skip: 1 })).toEqual([[4, 5]]);
  expect(grid("a,b,c,d\n1,2,3,4\n", { roles: { name: [2], ignore: ["c"] } })).toEqual([[1, 4]]);
  expect(grid("a,b,c,d\n1,2,3,4\n", { roles: { value: ["2-3"] } })).toEqual([[2, 3]]);
  expect(grid(workbookOf({ One: SHEET, Two: [[1, 2]] }), { sheet: "Two" })).toEqual([[1, 2]]);
  expect(read(Uint8Array.of(0xe8, 44, 49), { encoding: "windows-1250" }).names.rows).toEqual(["č"]);
  expect(() => read(CLEAN, { roles: { ignore: ["z"] } })).toThrow(/no column "z"/);
});

test("a repeated name does not turn a table into triplets", () => {
  expect(read("Name,Maths,Art\nAnn,90,80\nBob,70,80\nAnn,60,50\n").layout).toBe("grid");
});

test("a decimal comma is found however late it first appears", () => {
  expect(read(`${"1;2\n".repeat(1500)}1,5;2\n`).train.y.at(-2)).toBe(1.5);
});

test("dates in a workbook are not measurements", () => {
  const date = (days) => ({ xml: `s="1"><v>${days}</v>` });
  const { names, train } = read(
    workbookOf({
      Data: [
        ["day", "a"],
        [date(45292), 0.1],
        [date(45293.5), 2],
      ],
    }),
  );
  expect(names.rows).toEqual(["2024-01-01", "2024-01-02T12:00:00"]);
  expect(gridOf(train)).toEqual([[0.1], [2]]);
});

test("a file that is refused still has a preview, in which one role can change", () => {
  const file = fileOf(`Title\n\n${CLEAN.replace("-8", "eight")}`);
  const preview = previewFile(file, COMPLETION);
  expect(preview).toMatchObject({ layout: "grid", header: true, skip: 2, separator: "," });
  expect(preview.rows[2]).toEqual({ line: 6, cells: ["r3", "7", "eight", "?"] });
  expect(read(file.bytes, withRole({}, preview.columns, 2, "ignore")).names.cols).toEqual(["a", "c"]);
});

test("empty rows and columns, and disconnected blocks, are reported", () => {
  const { notes } = summarise(read("name,a,b,c\nx,1,,\ny,,2,\nz,,,\n"));
  expect(notes.join("\n")).toMatch(
    /1 column has.*stay empty: "c".\n1 row has no observations.*"z".\n.*2 disconnected blocks/,
  );
});
