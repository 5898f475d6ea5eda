import { expect, test } from "vitest";
import { released } from "../../../e2e/homework-support.ts";
import { checkNumbers } from "./agreement.ts";
import { numbersOf } from "./numbers.ts";
import { readReport } from "./report-file.ts";

const plot = (x, valueAt, label = "k") =>
  numbersOf({
    kind: "plot",
    title: "Error",
    x: { label },
    y: { label: "F" },
    series: [{ name: "mine", x, y: x.map(valueAt) }],
  });
const every = (stride, last) => Array.from({ length: 1 + last / stride }, (_, i) => i * stride);
const falling = (k) => 100 * 0.95 ** k;
const differences = (claimed, computed) => checkNumbers([claimed], [computed]).differences;

test("curves agree above the floor, however they were cut and thinned", () => {
  const computed = plot(every(3, 603), falling);
  expect(
    differences(
      plot(every(2, 590), (k) => falling(k) + 1e-12),
      computed,
    ),
  ).toEqual([]);
  expect(
    differences(
      plot(every(3, 603), (k) => falling(k) * (k === 99 ? 1.01 : 1)),
      computed,
    )[0],
  ).toMatch(/at 99 it is/);
  expect(differences(plot(every(3, 300), falling), computed)[0]).toMatch(/as far as 300/);
  expect(
    differences(
      plot(
        every(3, 603).map((k) => k + 0.5),
        falling,
      ),
      computed,
    )[0],
  ).toMatch(/other places/);
  expect(checkNumbers([], [computed]).differences).toHaveLength(1);
});

test("times are left alone", () => {
  const timed = (value) => [plot([0], () => value, "seconds")];
  expect(checkNumbers(timed(1), timed(2))).toEqual({ differences: [], unchecked: ["Error"] });
});

const pinsOf = (engine, id) => readReport(released(`${engine}/${id}.html`)).pins;

test.each(["ista-fista", "step-momentum", "choose-lambda", "figure"])(
  "Firefox's report on %s agrees with Chromium's",
  (id) => {
    const [theirs, ours] = [pinsOf("firefox", id), pinsOf("chromium", id)];
    expect(theirs.flatMap(({ panels }, i) => checkNumbers(panels, ours[i].panels).differences)).toEqual([]);
  },
);

test("a count moves only a little, and only in a run that reached rounding", () => {
  const forged = (table, name, change) => ({
    ...table,
    lists: table.lists.map((list) => (list.name === name ? { name, values: list.values.map(change) } : list)),
  });
  const table = pinsOf("chromium", "ista-fista")[2].panels[1];
  expect(
    differences(
      forged(table, "iterations", (count) => 0.8 * count),
      table,
    ),
  ).toHaveLength(1);
  expect(
    differences(
      forged(table, "rank", (rank) => rank - 1),
      table,
    ),
  ).toHaveLength(1);
  const early = forged(table, "final error (F − F*)/F*", () => 1e-6);
  expect(
    differences(
      forged(early, "iterations", (count) => count - 5),
      early,
    ),
  ).toHaveLength(1);
  expect(differences(table, early)).toHaveLength(1);
});
