// Groups of rows have their own levels, and a fill is plausible or it is marked.
import { expect, test } from "vitest";
import { fileOf, read } from "../data/testing/files.ts";
import { seededRandom } from "../linalg/random.ts";
import { completedCsv, factorsCsv, newRowsCsv } from "./export.ts";
import { withFillRules } from "./fill-rules.ts";
import { predictRow } from "./model.ts";
import { fitted, planned, rowsOf } from "./testing/fits.ts";

const LEVELS = [20, 60, 150, 400, 900, 2500];
const expectRatio = (value, truth, most) =>
  expect(Math.abs(Math.log(value / truth))).toBeLessThan(Math.log(most));

/** Six towns in six years, with 2% noise. Listings are six times the sales. */
function towns(isGap) {
  const random = seededRandom(1, "towns");
  const lines = LEVELS.flatMap((level, t) =>
    [0, 1, 2, 3, 4, 5].map((k) => {
      const cell = (times, j) =>
        isGap(t, k, j) ? "" : (times * level * (1 + 0.02 * random.gaussian())).toFixed(2);
      return `T${t},${2010 + k},${cell(1, 0)},${cell(6, 1)}`;
    }),
  );
  return `town,year,sales,listings\n${lines.join("\n")}\n`;
}

test("a town's empty line is filled at the town's level, by the table and by its factors", async () => {
  const loaded = read(towns((t, k) => t === 0 && k === 2));
  const { model, options } = await planned(loaded);
  const [sales, listings] = predictRow(model, 2);
  expect(options).toMatchObject({ groups: true, logarithms: true });
  expectRatio(sales, 20, 1.06);
  expectRatio(listings, 120, 1.06);
  const lines = rowsOf(factorsCsv(loaded, model)).map((cells) => cells.slice(2, -1).map(Number));
  const [[bias, , ...own], [offset, scale, ...column]] = [lines[3], lines[37]];
  expect(Math.exp(offset + scale * own.reduce((sum, value, k) => sum + value * column[k], bias))).toBeCloseTo(
    sales,
    9,
  );

  const [, known, unknown] = rowsOf(
    newRowsCsv(loaded, model, fileOf("town,year,sales,listings\nT3,2016,,\nNew,2011,100,\n")),
  );
  expectRatio(known[1], 400, 1.06);
  expectRatio(unknown[2], 600, 1.2);
});

test("a town that never reports a column gets it from its other columns", async () => {
  const { model } = await planned(read(towns((t, _, j) => t === 1 && j === 1)));
  expectRatio(predictRow(model, 6)[1], 360, 1.5);
});

test("groups are used only where they are asked for or left open", async () => {
  const text = towns(() => false);
  expect((await planned(read(text), { groups: false })).options.groups).toBeFalsy();
  expect(
    (await fitted(read(text), { standardise: true, lambda: 1 })).model.preparation.groups,
  ).toBeUndefined();
  expect(read(text, { roles: { ignore: ["town", "year"] } }).train.groups).toBeUndefined();
  expect(() => planned(read("a,b\n1,2\n3,\n"), { groups: true })).toThrow(/no column groups the rows/);
});

/** Bodies over five decades, with brains of body^¾ / 100. The lightest has no brain on record. */
function animals() {
  const random = seededRandom(1, "animals");
  const lines = Array.from({ length: 50 }, (_, i) => {
    const body = 0.02 * 10 ** (i / 10);
    const brain = (body ** 0.75 / 100) * Math.exp(0.4 * random.gaussian());
    return `a${i},${(14 - i / 5 + random.gaussian()).toFixed(1)},${body},${i === 1 ? "" : brain}`;
  });
  return read(`name,sleep,body,brain\n${lines.join("\n")}\n`);
}

test("the few large values of a skewed column do not choose the preparation, and it never gets 0", async () => {
  const loaded = animals();
  expectRatio(predictRow((await planned(loaded)).model, 1)[2], 0.025 ** 0.75 / 100, 3);
  const straight = await fitted(loaded, { standardise: true, clip: true, lambda: 0.1 });
  expect(Math.min(...straight.model.bounds.lows.slice(1))).toBeGreaterThan(0);
});

test.each([
  [1, 1],
  [8, 0],
])("a skewed column with %i zeros gets at least %i", async (zeros, least) => {
  const lines = Array.from({ length: 30 }, (_, i) => `f${i},${i}.5,${i < zeros ? 0 : 2 ** i}`);
  const loaded = read(`film,budget,takings\n${lines.join("\n")}\nflop,-40,\n`);
  const { model } = await fitted(loaded, { standardise: true, clip: true, lambda: 0.1 });
  expect(predictRow(model, 30)[1]).toBe(least);
});

test("a new row far outside the data is bounded and warned of", async () => {
  const loaded = animals();
  const { model } = await planned(loaded);
  let notes = [];
  const written = { mark: true, onWritten: (said) => ({ notes } = said) };
  const [, near, far] = rowsOf(
    newRowsCsv(loaded, model, fileOf("name,sleep,body,brain\ny,9,6,\nz,,1e12,\n"), written),
  );
  expect([near[4], far[4]]).toEqual(["", expect.stringMatching(/^far outside the data: body/)]);
  expect(Number(far[3])).toBeLessThanOrEqual(10.01 * model.bounds.observed[2].greatest);
  expect(notes[0]).toMatch(/far outside the data, in .*"body"/);
});

test("a fill beyond the known values is counted, and keeps to the owner's bounds and to whole numbers", async () => {
  const lines = Array.from(
    { length: 14 },
    (_, i) => `P${i},${i === 5 ? "" : 20.5 + 2 * i},${i === 3 ? "" : 45 + 4 * i},${10 + i}`,
  );
  const loaded = read(`pupil,essay,exam,oral\nTop,54.5,,27\n${lines.join("\n")}\n`);
  const { model } = await planned(loaded);
  let notes = [];
  const free = rowsOf(completedCsv(loaded, model, { mark: true, onWritten: (said) => ({ notes } = said) }));
  expect([free[1][2] > 100, free[1][4]]).toEqual([true, "outside the observed range: exam"]);
  expect(notes).toEqual([expect.stringMatching(/^1 fill lies outside.*"exam"/)]);
  const rules = { bounds: [{ column: "exam", atMost: 100 }, { atMost: 200 }], whole: true };
  const ruled = rowsOf(completedCsv(loaded, withFillRules(model, loaded.names, rules)));
  expect([ruled[1][2], ruled[5][2], ruled[7][1]]).toEqual([
    "100",
    String(Math.round(free[5][2])),
    free[7][1],
  ]);
});
