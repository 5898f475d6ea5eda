// Completing a table changes its gaps and nothing else.
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { withFix } from "../data/advice.ts";
import { readData } from "../data/read.ts";
import { COMPLETION, fileOf, gridOf, read, workbookOf, zipOf } from "../data/testing/files.ts";
import { otherWriting } from "./completed.ts";
import { completedCsv } from "./export.ts";
import { fitted } from "./testing/fits.ts";

/** At this λ, X is 0, and a gap gets its column's mean. */
async function completed(content, options = {}, written = {}) {
  const loaded = read(content, options);
  const { model } = await fitted(loaded, { lambda: 1e12, centre: "columns" });
  return [...completedCsv(loaded, model, written)].join("");
}

const some = (...lines) => fc.array(fc.constantFrom(...lines), { maxLength: 3 });
const notedTable = fc.record({
  above: some(["Field survey"], ["Year:", "2024"], ["do not edit", "", "draft"], ["# by hand"], []),
  header: fc.constantFrom(
    [["site", "rain", "wind", "sun"]],
    [["", "2019", "2020", "2021"]],
    [
      ["site", "rain", "wind", "sun"],
      ["", "mm", "m/s", "h"],
    ],
    [["side", "left", "left", "right"], ["stat", "lo", "hi", "lo"], ["site"]],
    [
      ["block", "1", "1", "2"],
      ["half", "am", "pm", "am"],
    ],
  ),
  rows: fc.array(
    fc.array(fc.constantFrom("", "3.25", " 7.5", "12.75 ", "0.5"), { minLength: 3, maxLength: 3 }),
    { minLength: 2, maxLength: 8 },
  ),
  total: fc.constantFrom([], [["Grand total", "99", "", "12"]], [["Mean score", "", "4.5"]]),
  below: some(
    ["Made by the sales system"],
    ["Source:", "census"],
    ["", "see", "other sheet"],
    ["* provisional"],
    [],
  ),
  form: fc.constantFrom("padded", "ragged", "workbook"),
});

test("whatever notes stand around a table, only its gaps change", async () => {
  const property = fc.asyncProperty(notedTable, async ({ above, header, rows, total, below, form }) => {
    const values = [["1.5", "2.25", "6.5"], ...rows, ["4.5", "8.25", "1.75"]];
    const records = values.map((cells, i) => [`r${i} `, ...cells]);
    const pad = (cells) => [...cells, "", "", "", ""].slice(0, 4);
    const notes = (lines) =>
      lines.map((cells) => (form !== "ragged" ? pad(cells) : cells.length ? cells : [""]));
    const lines = [...notes(above), ...header.map(pad), ...records, ...total.map(pad), ...notes(below)];
    while (form === "workbook" && !lines.at(-1).some(Boolean)) lines.pop();
    const content =
      form === "workbook"
        ? workbookOf({ S: lines.map((cells) => cells.map((cell) => cell || null)) }, 0)
        : `${lines.join("\n")}\n`;
    const written = Papa.parse((await completed(content)).slice(0, -1), { delimiter: "," }).data;
    const filled = expect.stringMatching(/^\d[\d.]*$/);
    expect(written).toEqual(
      lines.map((cells) => cells.map((cell) => (records.includes(cells) && !cell ? filled : cell))),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 250 });
});

test("notes below a table that is longer than the sample are found too", async () => {
  const rows = Array.from({ length: 1500 }, (_, i) => `r${i},${i % 7}.5,2,3\n`).join("");
  for (const ending of ["Total,9,,4500\n", "\nMade by the office,,,\n", ""])
    expect(await completed(`name,a,b,c\n${rows}${ending}`)).toBe(`name,a,b,c\n${rows}${ending}`);
});

test.each([
  ["a film", "film,a,b,c\nUp,1,2,3\nHer,2,,3\nTotal Recall,4,5,\n", 3],
  ["a row with no values", "name,a,b,c\nAl,1,2,3\nBo,2,,3\nCy,,,\n", 3],
  ["a remark beside the table", "a,b,,\n1,2,,\n2,,,check\n3,4,,\n", 3],
  ["pandas's index under two lines", "side,l,r\nstat,lo,hi\n0,1.5,2\n1,2.5,\n2,3,4\n", 3],
])("%s is no footnote and no column", (_, text, rows) => {
  const { train } = read(text);
  expect([train.rows, train.cols]).toEqual([rows, text.includes(",c\n") ? 3 : 2]);
});

const OIL = "firm,land,sales,staff\nShell,UK,380,93\nEni,IT,,32\nBP,UK,240,67\n";
test.each([
  ["Total,FR,260,101", 4],
  ["Total,FR,,101", 4],
  ["Total protein,FR,7,6", 4],
  ["Mean volume,FR,900,1", 4],
  ["Total,all,620,192", 3],
  ["Total,all,750,192", 3],
  ["Total Sales,all,620,192", 3],
  ["Average,all,250,64", 3],
])("the sums decide whether %s is a row, and the note's advice gives the other reading", (last, rows) => {
  const { train, doubts } = read(`${OIL}${last}\n`);
  const { fixes } = doubts.find(({ text }) => /line 5/i.test(text));
  expect([train.rows, read(`${OIL}${last}\n`, fixes[0].read).train.rows]).toEqual([rows, 7 - rows]);
});

test("a firm named Total counts in the total below it", () => {
  expect(read(`${OIL}Total,FR,260,101\nTotal,all,880,293\n`).train.rows).toBe(4);
});

test("a last rating by a user named Total is a rating, and lines cut off by a flag are told", () => {
  const text = "user,item,rating\nal,x,1\nbo,y,2\nal,y,5\nTotal,x,4\n";
  expect(read(text).train.y.length).toBe(4);
  expect(read(text, { lastLine: 4 }).notes.join()).toMatch(/Left out 1 line below the table, from line 5/);
});

const BODY = "Al,1,2\nBo,2,\nCy,3,6\n";
test.each([
  ["a note that looks like a row", `name,a,b\n${BODY}Draft,,\n`],
  ["a second table", `name,a,b\n${BODY}\nname,x,y\nDi,7,8\nEd,9,1\n`],
  ["a line of one word below the header", `name,a,b\nscale,raw,raw\n${BODY}`],
])("the advice on %s gives the table", (_, text) => {
  let fixes = [];
  try {
    fixes = read(text).doubts[0].fixes;
  } catch (error) {
    fixes = error.fixes;
  }
  const { train, names } = read(text, withFix({}, fixes[0]));
  expect([gridOf(train).join(" "), names.cols]).toEqual(["1,2 2, 3,6", ["a", "b"]]);
});

test("the last line that is given for a file does not cut its test file short", () => {
  const files = {
    file: fileOf("user,item,rating\na,x,1\nb,y,2\nc,x,3\n"),
    test: fileOf("user,item,rating\na,y,1\nb,x,2\nc,y,3\n"),
  };
  const { train, test } = readData(files, COMPLETION, { lastLine: 3 });
  expect([train.y.length, test.y.length]).toEqual([2, 3]);
});

test.each([
  ["n,a\nx,10.0%\ny,\nz,15.5%\nw,12%\n", "12.5%"],
  ['n,a\nx,"$2,067"\ny,\nz,$933\nw,"$1,500"\n', '"$1,500"'],
  ["n,a\nx,-£1.50\ny,\nz,-£2.50\nw,£1.00\n", "-£1.00"],
  ["n;a\nx;1.200,50 €\ny;\nz;999,50 €\nw;1.100,00 €\n", "1.100,00 €"],
])("a fill takes the form of its column: %j", async (text, fill) => {
  expect(await completed(text)).toBe(text.replace(/y[,;]/, (start) => start + fill));
});

test("a panel keeps its lines even with no gap, and ratings become a grid, each with word of the other way", async () => {
  const lines = ["A", "B", "C"].flatMap((firm, i) =>
    [2001, 2002, 2003].map((year, j) => `${firm},${year},${i + j}.5,${i % 2}\n`),
  );
  const panel = `firm,year,sales,aid\n${lines.slice(1).join("")}`;
  expect([await completed(panel), otherWriting(read(panel)).write]).toEqual([panel, "grid"]);
  const ratings = "user,item,rating,timestamp\na,x,1,9\na,y,2,9\nb,x,3,9\n";
  expect([await completed(ratings), otherWriting(read(ratings)).write]).toEqual([
    "user,x,y\na,1,2\nb,3,2\n",
    "lines",
  ]);
});

test("row numbers are never advised as a panel's value", () => {
  const lines = [0, 1, 2, 3, 4, 5].map((e) => `${e + 1},${"AB"[e % 2]},${2001 + (e >> 1)},${e}.5,${e * e}.1`);
  const { doubts } = read(`n,firm,year,sales,staff\n${lines.join("\n")}`);
  expect(doubts[0].fixes[0].read.roles.value).toEqual(["sales"]);
});

test("guarded formulas and gaps in text are counted, and the guard can be left off", async () => {
  const text = "id,a,b,remark\n-Kq,1,2,\n=B2,2,4,fine\nz,3,6,NA\nw,4,8,odd\n";
  let said = {};
  expect(await completed(text, {}, { onWritten: (written) => (said = written) })).toContain("'-Kq");
  expect(said).toEqual({
    guarded: expect.stringMatching(/^2 cells/),
    notes: [expect.stringMatching(/^2 gaps are left.*"remark"/)],
  });
  expect(await completed(text, {}, { verbatim: true })).toBe(text);
});

test("a workbook's parts are found through its relationships", () => {
  const related = (...parts) =>
    `<Relationships>${parts.map(([type, target]) => `<Relationship Id="${type}" Type="http://x/${type}" Target="${target}"/>`).join("")}</Relationships>`;
  const row = (r, cells) => `<row r="${r}">${cells.map((cell) => `<c ${cell}</v></c>`).join("")}</row>`;
  const parts = {
    "_rels/.rels": related(["officeDocument", "/book/main.xml"]),
    "book/main.xml": '<workbook><sheet name="S" r:id="worksheet"/></workbook>',
    "book/_rels/main.xml.rels": related(["worksheet", "../one.xml"], ["sharedStrings", "words.xml"]),
    "book/Words.xml": "<sst><si><t>a_x000D_b</t></si><si><t>_x005F_x0041_</t></si></sst>",
    "one.xml": `<worksheet>${row(1, ['t="s"><v>0', 't="s"><v>1'])}${row(2, ["><v>1", "><v>2"])}</worksheet>`,
  };
  expect(read(zipOf(parts)).names.cols).toEqual(["a\rb", "_x0041_"]);
  expect(() => read(zipOf({ ...parts, "book/Words.xml": "<sst/>" }))).toThrow(/lacks shared string/);
});

test("a comment at the end of an ARFF line is no data", () => {
  const head = "@relation r\n@attribute n string % who\n@attribute a real\n@attribute b real\n@data\n";
  for (const last of ["y,3,4%x", "{0 y,1 3,2 4} % sparse"]) {
    const { train, names } = read(`${head}'5% off',1,2 % it's, fine\n${last}\n`);
    expect([[...train.y], names.rows]).toEqual([
      [1, 2, 3, 4],
      ["5% off", "y"],
    ]);
  }
});
