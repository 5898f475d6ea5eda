import { describe, expect, test } from "vitest";
import { collect } from "./collect.ts";
import { errorsOf, fittedRateOf, predictedRateOf, settledWithin, thinned } from "./readings.ts";
import { noRows, sampleAt, setRow, withRows } from "./record.ts";
import { parseExperiment } from "./schema.ts";

function recordWith(errors, rest = {}) {
  const rows = noRows();
  for (const [k, objective] of errors.entries()) setRow(rows, { k, objective, svds: 2 * k });
  return { ...rows, optimum: { objective: 0, accuracy: 1e-12 }, ...rest };
}

const sequence = (count, at) => Array.from({ length: count }, (_, k) => at(k));

async function run(problem, solver, rest = {}) {
  const experiment = parseExperiment({ version: 1, problem, lambda: 0.1, solvers: [solver], ...rest });
  return (await collect(experiment, { rates: true }))[0].runs[0];
}

test("a column begins when its quantity is first measured, and a copy leaves the original alone", () => {
  const record = recordWith([3, 2, 1]);
  const amended = withRows(record, [
    { k: 1, gap: 5, event: "restart" },
    { k: 3, objective: 0.5 },
  ]);
  expect([record.gap, amended.gap]).toEqual([[], [Number.NaN, 5, Number.NaN, Number.NaN]]);
  expect(sampleAt(amended, 1)).toMatchObject({ k: 1, objective: 2, gap: 5, event: "restart" });
  expect(sampleAt(amended, 2)).not.toHaveProperty("gap");
});

test("an error must stay within a tolerance, as one below the floor does", () => {
  expect(errorsOf(recordWith([3, 1e-13]))).toEqual([3, Number.NaN]);
  expect(settledWithin(recordWith([3, 0.5, 2, 0]), 1)).toBe(3);
  expect(settledWithin(recordWith([3, 0.5, 2, 0]), 1, "svds")).toBe(6);
  expect(settledWithin(recordWith([3, 2, 0.5]), 1)).toBe(Number.POSITIVE_INFINITY);
  expect(settledWithin(recordWith([3, Number.NaN], { status: "diverged" }), 1)).toBe(
    Number.POSITIVE_INFINITY,
  );
});

describe("a rate", () => {
  const falling = sequence(2000, (k) => 0.98 ** (2 * k));

  test("is the root of the factor of F − F*, in a thinned record too", () => {
    const record = recordWith(falling);
    expect(fittedRateOf(record).rate).toBeCloseTo(0.98, 12);
    expect(thinned(record, 50).k.length).toBeLessThan(55);
    expect(thinned(record, 50).k.at(-1)).toBe(1999);
    expect(fittedRateOf(thinned(record, 50))).toEqual(fittedRateOf(record));
  });

  test("is given for a curve that ripples about a straight line", () => {
    const rippling = sequence(120, (k) => 0.95 ** (2 * k) * (Math.cos(k) ** 2 + 1e-6));
    expect(fittedRateOf(recordWith(rippling)).rate).toBeCloseTo(0.95, 1);
  });

  test("is not given for a curve that is no straight line", () => {
    expect(fittedRateOf(recordWith(sequence(2000, (k) => 1 / (k + 1) ** 2))).rate).toBeNull();
  });

  test.each(["diverged", "oscillating"])("never reads as convergence in a run that ends %s", (status) => {
    const ended = (rate) => recordWith(falling, { status, prediction: { rate } });
    expect([fittedRateOf(ended(0.9)).rate, predictedRateOf(ended(0.9)).rate]).toEqual([null, null]);
    expect(predictedRateOf(ended(1.2)).rate).toBe(1.2);
  });

  test.each([
    [
      "an empty row",
      "completion",
      (rows) => ({ rows, cols: 3, entries: sequence(11, (e) => [e % 4, e % 3, 3 + Math.sin(e) / 9]) }),
    ],
    [
      "a feature that is always 0",
      "regression",
      (rows) => ({
        x: sequence(9, (i) => sequence(rows, (j) => (j < 4 ? Math.sin(i * i + j * j * i) : 0))),
        y: sequence(9, (i) => [9 * Math.cos(i), 9 * Math.sin(2 * i)]),
      }),
    ],
  ])("is predicted alike with %s", async (_, kind, data) => {
    const [plain, padded] = await Promise.all(
      [4, 5].map((rows) => run({ kind, data: data(rows) }, { method: "pgm" })),
    );
    expect(padded.predictedRate).toBeCloseTo(plain.predictedRate, 5);
    expect(plain.predictedRate).toBeGreaterThan(0.1);
  });
});

describe("PGM at a step of 2/L", () => {
  const problem = {
    kind: "completion",
    data: {
      rows: 2,
      cols: 2,
      entries: [
        [0, 0, 3],
        [0, 1, 0],
        [1, 0, 0],
        [1, 1, 2],
      ],
    },
  };
  const at = (step) => ({
    method: "pgm",
    step,
    start: {
      matrix: [
        [2, 0],
        [0, 1.2],
      ],
    },
  });

  test("oscillates, and a shorter one converges", async () => {
    expect(await run(problem, at(2))).toMatchObject({ status: "oscillating", fittedRate: null });
    expect((await run(problem, at(1.99))).status).toBe("converged");
  });

  test("uses up a budget before it says so", async () => {
    expect(await run(problem, at(2), { stop: { maxIterations: 73 } })).toMatchObject({
      status: "oscillating",
      iterations: 73,
    });
  });
});

test("a line search pays a threshold for each trial, and one gradient for them all", async () => {
  const problem = { kind: "completion", data: { synthetic: { rows: 8, cols: 6, rank: 1, theta: 1 } } };
  const { trace } = await run(problem, { method: "egm", L0: 1 / 8 }, { stop: { maxIterations: 2 } });
  expect([trace.svds, trace.passes]).toEqual([
    [0, 4, 5],
    [0, 1, 2],
  ]);
});

test.each(["als", "factored-gradient"])(
  "%s with too few columns is not said to be stopped by rounding",
  async (method) => {
    const problem = { kind: "completion", data: { synthetic: { rows: 8, cols: 6, rank: 3, theta: 1 } } };
    expect(await run(problem, { method, width: 1 })).toMatchObject({ status: "too-narrow", rank: 1 });
  },
);
