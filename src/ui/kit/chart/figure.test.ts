import fc from "fast-check";
import { expect, test } from "vitest";
import { numbersOf } from "../../../plots/chart/numbers.ts";
import { PALETTES } from "../../theme/colours.ts";
import { figureOf } from "./figure.ts";

const LOOK = { width: 500, height: 300, fontSize: 13, lineWidth: 2, palette: PALETTES.light };
const line = (y, more = {}) => ({
  name: "a",
  x: y.map((_, k) => k),
  y,
  style: { colour: "blue", dash: "solid" },
  ...more,
});
const plotOf = (series, y = {}, x = {}) => ({
  kind: "plot",
  title: "t",
  x: { label: "k", ...x },
  y: { label: "F", ...y },
  series,
});
const draw = (...parts) => figureOf(plotOf(...parts), LOOK);

test("zeros and values that are not finite break a line on a log axis", () => {
  const { data, geometry } = draw([line([1, 0.1, 0, Number.NaN, 0.01, Infinity])], { log: true });
  expect(data[0].y).toEqual([1, 0.1, null, 0.01]);
  expect(geometry.dropsValues).toBe(true);
});

test("a guide does not stretch the axes, but a faint series does", () => {
  const top = (more) => draw([line([1, 2]), line([1, 1e6], more)]).geometry.y.high;
  expect(top({ guide: true })).toBeLessThan(3);
  expect(top({ faint: true })).toBeGreaterThan(1e6);
});

test("a long series is thinned, and keeps its ends and its spikes", () => {
  const y = Array.from({ length: 100_000 }, (_, k) => Math.sin(k));
  [y[31_415], y[77_777]] = [9, -9];
  const [trace] = draw([line(y)]).data;
  expect(trace.x.length).toBeLessThan(600);
  expect(trace.x).toEqual(expect.arrayContaining([0, 31_415, 77_777, 99_999]));
  expect(trace.y).toEqual(trace.x.map((k) => y[k]));
});

test("thinning keeps the early iterations that a log axis spreads out", () => {
  const [trace] = draw(
    [line(Array.from({ length: 50_000 }, (_, k) => 1 / k))],
    { log: true },
    { log: true },
  ).data;
  expect(trace.x.slice(0, 10)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
});

test("no text reaches Plotly as markup", () => {
  const text = '<a href="x">$1$</a>';
  const plot = {
    ...plotOf([line([1, 2], { name: text })], { label: text }, { label: text }),
    rules: [{ axis: "y", at: 1.5, label: text }],
  };
  const { data, layout } = figureOf(plot, LOOK);
  expect(layout.annotations).toHaveLength(3);
  for (const shown of [data[0].name, ...layout.annotations.map((each) => each.text)])
    expect(shown).not.toMatch(/[<>$]/);
});

test("a wide log axis is marked in powers of ten", () => {
  expect(draw([line([1, 1e-8])], { log: true }).layout.yaxis.ticktext).toContain("10<sup>−8</sup>");
});

test("any numbers give finite axes with a few distinct ticks, which cover the points drawn", () => {
  const near = fc
    .tuple(fc.double({ min: -1e9, max: 1e9 }), fc.integer({ min: 1, max: 16 }))
    .map(([y, digits]) => [y, y * (1 + 10 ** -digits)]);
  const property = fc.property(fc.oneof(fc.array(fc.double()), near), fc.boolean(), (y, log) => {
    const { data, layout, geometry } = draw([line(y)], { log });
    const { range, ticktext } = layout.yaxis;
    expect(range[1] - range[0]).toSatisfy((span) => span > 0 && Number.isFinite(span));
    expect(ticktext.length).toSatisfy((count) => count >= 1 && count <= 14);
    expect(new Set(ticktext).size).toBe(ticktext.length);
    for (const value of data[0].y)
      if (value !== null) expect(geometry.y.shareOf(value)).toSatisfy((share) => share >= 0 && share <= 1);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("the table of a plot has a column for each series, or a row for each point", () => {
  expect(numbersOf(plotOf([line([5, 6]), line([7], { name: "b" })])).rows).toEqual([
    [0, 5, 7],
    [1, 6, null],
  ]);
  expect(numbersOf(plotOf([line([5]), line([7], { name: "b", x: [0.5] })])).rows).toEqual([
    ["a", 0, 5],
    ["b", 0.5, 7],
  ]);
});

test("the labels of lines and rules that coincide do not overprint each other", () => {
  const series = [..."abcdef"].map((name) => line([9, 5, 1], { lineLabel: `${name} predicted` }));
  const rules = [1.1, 1.11].map((at) => ({ axis: "y", at, label: `a rule ${at}` }));
  const { layout, geometry } = figureOf({ ...plotOf(series), rules }, LOOK);
  const labels = layout.annotations.slice(2);
  expect(labels).toHaveLength(8);
  const isClear = (a, b) =>
    a === b ||
    Math.abs(a.x - b.x) * geometry.box.width > 65 ||
    Math.abs(a.y - b.y) * geometry.box.height > 14;
  expect(labels.filter((a) => !labels.every((b) => isClear(a, b)))).toEqual([]);
});
