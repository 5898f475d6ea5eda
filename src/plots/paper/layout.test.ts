import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { paperSvg } from "./index.ts";
import { PAPER_SIZES, plainMarks } from "./sheet.ts";
import { AWKWARD, EVERY_PANEL, race, table } from "./testing/panels.ts";
import { splitVariables } from "./text.ts";
import { missingCharacters, sheetOf, typeset } from "./typeface.ts";

const textsOf = (sheet) => plainMarks(sheet).filter(({ kind }) => kind === "text");
const wordsOf = (sheet) => textsOf(sheet).map(({ text }) => text);
const column = (panel, more = {}) => sheetOf([panel], { size: "column", ...more });

function boxOf({ text, at: [x, y], size, anchor, isTurned }) {
  const width = typeset(text).width * size;
  const [up, down] = [0.76 * size, 0.2 * size];
  return isTurned
    ? { text, left: x - up, right: x + down, top: y - (1 - anchor) * width, bottom: y + anchor * width }
    : { text, left: x - anchor * width, right: x + (1 - anchor) * width, top: y - up, bottom: y + down };
}

function expectLegible(sheet) {
  const texts = textsOf(sheet);
  expect(texts.filter(({ size }) => !(size >= 7))).toEqual([]);
  const isOnSheet = ([x, y]) => x >= 0 && x <= sheet.width && y >= 0 && y <= sheet.height;
  const boxes = texts.map(boxOf);
  expect(
    boxes.filter((box) => !isOnSheet([box.left, box.top]) || !isOnSheet([box.right, box.bottom])),
  ).toEqual([]);
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((box) => boxes.some((other) => overlap(box, other)))).toEqual([]);
  expect(plainMarks(sheet).flatMap(({ points = [] }) => points.filter((point) => !isOnSheet(point)))).toEqual(
    [],
  );
}

test.for(Object.keys(PAPER_SIZES))("on a %s, every kind of panel is legible, alone and together", (size) => {
  for (const panels of [EVERY_PANEL, ...EVERY_PANEL.map((panel) => [panel])])
    expectLegible(sheetOf(panels, { size, title: AWKWARD.repeat(3), caption: "A caption. ".repeat(30) }));
});

test("any numbers and names stay on the sheet, and no text covers another", () => {
  const name = fc.stringMatching(/^[A-Wa-z ]{1,90}$/);
  const series = fc
    .record({
      name,
      lineLabel: name,
      y: fc.array(fc.double(), { maxLength: 12 }),
      mark: fc.constantFrom("line", "steps", "bars", "points"),
    })
    .map((each) => ({ ...race.series[0], ...each, x: each.y.map((_, k) => k) }));
  const axis = fc.record({ label: name, log: fc.boolean(), reversed: fc.boolean() });
  const plots = fc.record({ x: axis, y: axis, series: fc.array(series, { maxLength: 8 }) });
  fc.assert(
    fc.property(plots, (plot) => expectLegible(column({ ...race, ...plot }))),
    { seed: 1, numRuns: 150 },
  );
});

test("labels of lines that coincide are all written, on the lines or below the plot", () => {
  const names = Array.from({ length: 30 }, (_, i) => `predicted 0.9${i}ᵏ`);
  const sheet = column({
    ...race,
    series: names.map((name) => ({ ...race.series[3], name, lineLabel: name })),
  });
  expectLegible(sheet);
  expect(wordsOf(sheet)).toEqual(expect.arrayContaining(names));
});

test("a point is drawn where its axes' ticks say", () => {
  const series = [{ ...race.series[0], x: [0, 50, 100], y: [1, 1e-2, 1e-4] }];
  const { data, grid } = column({ ...race, rules: [], series }).marks.find(({ kind }) => kind === "axes");
  const [[left, top], [x, y], [right, bottom]] = data[0].points;
  expect([x, y]).toEqual([expect.closeTo((left + right) / 2), expect.closeTo((top + bottom) / 2)]);
  expect(grid.some(({ points }) => points.every((point) => Math.abs(point[1] - y) < 1e-9))).toBe(true);
});

test("in greyscale, ten solid lines all look different", () => {
  const series = Array.from({ length: 10 }, (_, i) => ({ ...race.series[0], name: `run ${i}` }));
  const marks = plainMarks(column({ ...race, series }, { isGrey: true }));
  const shapeOf = ({ name }) => marks.find((mark) => mark.name === name && mark.shape)?.shape;
  expect(new Set(series.map(shapeOf)).size).toBe(10);
  for (const { colour } of marks) expect(colour).toMatch(/^#(..)\1\1$/);
});

test("panels with the same series share a legend, and an emptied label is left out", () => {
  const labels = new Map([
    ["PGM", "ISTA"],
    ["Trust region", ""],
  ]);
  const words = wordsOf(sheetOf([race, { ...race }], { size: "page", labels }));
  expect(words.filter((text) => /^(ISTA|PGM|Trust region)$/.test(text))).toEqual(["ISTA"]);
});

test("a table keeps every column in a narrow sheet, and says when rows are left out", () => {
  const words = wordsOf(column({ ...table, rows: Array(70).fill(table.rows[0]) }));
  expect(words).toEqual(expect.arrayContaining(["seconds", "1.234×10⁻⁹", "The first 60 of 70 rows."]));
});

test("an SVG is well formed whatever its labels, which stay text", async () => {
  const [title, link] = [`${AWKWARD}\u0000\ud800`, "#/lab?a=]]>&b=<"];
  const svg = await paperSvg(EVERY_PANEL, { size: "page", title, link });
  const [tags, texts] = [new Set(), []];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ name }) => tags.add(name));
  parser.on("text", (text) => texts.push(text));
  parser.write(svg).close();
  expect(texts).toContain(AWKWARD);
  expect(tags).not.toContain("b");
});

test("the variables in an axis' label are told from its words and units", () => {
  const variablesIn = (text) =>
    splitVariables(text)
      .filter((_, i) => i % 2)
      .join("");
  expect(["F(Xₖ) − F*", "iteration k", "a run’s time (s)", "PSNR, dB", "x1 é"].map(variablesIn)).toEqual([
    "FXF",
    "k",
    "",
    "",
    "",
  ]);
});

test("characters that the font lacks are named", () => {
  expect(missingCharacters(column(race, { title: "Иван ∇‖ 方法" }))).toEqual(["方", "法"]);
});
