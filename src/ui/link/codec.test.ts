import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeExperiment, encodeExperiment } from "../../experiment/link/codec.ts";
import { parseExperiment } from "../../experiment/schema.ts";
import { DEFAULT_EXPERIMENT, PRESETS } from "../../lessons/examples/races.ts";
import { METHODS } from "../../solvers/registry.ts";
import { freshSolver } from "./option-fields.ts";

const LINK =
  "v=1&kind=completion&loss=huber&rows=60&cols=50&rank=4&theta=0.4&seed=7&lambda=2" +
  "&solvers=pgm+egm+egm&pgm.step=backtracking&egm_2.L0=4&stop.maxIterations=90";
const decode = (search, fallback = DEFAULT_EXPERIMENT) =>
  decodeExperiment(new URLSearchParams(search), fallback);
const expectRoundTrip = (input) =>
  expect(decode(encodeExperiment(input).toString())).toEqual({
    experiment: parseExperiment(input),
    faults: [],
  });

describe("a link", () => {
  test("of version 1 keeps its meaning and its spelling", () => {
    const { experiment, faults } = decode(LINK);
    expect(faults).toEqual([]);
    expect(experiment).toMatchObject({
      problem: { loss: "huber", data: { synthetic: { rows: 60, cols: 50, rank: 4, theta: 0.4, seed: 7 } } },
      lambda: 2,
      solvers: [{ step: "backtracking" }, { method: "egm", L0: 1 }, { method: "egm", L0: 4 }],
      stop: { maxIterations: 90 },
    });
    expect(encodeExperiment(experiment).toString()).toBe(LINK);
  });

  test("holds every preset and every method", () => {
    for (const { experiment } of PRESETS) expectRoundTrip(experiment);
    for (const { name } of METHODS) expectRoundTrip({ ...DEFAULT_EXPERIMENT, solvers: [freshSolver(name)] });
  });

  test("holds paths, inline data and the reading of a file", () => {
    const { lambda: _, ...rest } = DEFAULT_EXPERIMENT;
    for (const path of [{}, { lambdas: [3, 2, 1e-9], strategy: "warm" }]) expectRoundTrip({ ...rest, path });
    const inline = { rows: 2, cols: 2, entries: [[0, 1, -2.5]] };
    const file = { file: "a&b.csv", read: { separator: " ", missing: ["-999"], roles: { row: ["a.b", 2] } } };
    for (const data of [inline, file])
      expectRoundTrip({ ...DEFAULT_EXPERIMENT, problem: { kind: "completion", data } });
  });

  test("holds any text and any number exactly", () => {
    const text = fc.oneof(
      fc.string({ unit: "grapheme", maxLength: 10 }),
      fc.constantFrom("1", "true", "null", '"a"', "[]", ".5"),
    );
    const positive = fc.double({ min: Number.MIN_VALUE, max: 1e300, noNaN: true });
    fc.assert(
      fc.property(text, positive, (label, lambda) => {
        expectRoundTrip({ ...DEFAULT_EXPERIMENT, lambda, solvers: [{ method: "agm", label }] });
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe("a damaged link", () => {
  test.each([
    ["theta=0.4", "theta=-1", /theta: must be above 0, but is -1/],
    ["rows=60", "rows=many", /rows: must be .*"many"/],
    ["rows=60&cols=50", "rows=900000&cols=900000", /the limit is 20,000,000/],
    ["rank=4", "rank=400", /400 is too high/],
    ["kind=completion", "kind=compl", /kind: must be one of/],
    ["pgm+egm+egm", "pgm+egm+egm+newton", /"newton"/],
    ["egm_2.L0=4", "egm_2.L0=0", /L0: must be above 0/],
    ["v=1", "v=2", /version: must be 1/],
    ["v=1", "v=1&thta=3", /"thta": unknown field/],
    ["v=1", "v=1&stop.__proto__.x=3", /unknown field/],
  ])("with %s as %s says so once and keeps the rest", (good, bad, fault) => {
    const { experiment, faults } = decode(LINK.replace(good, bad));
    expect(faults).toEqual([expect.stringMatching(fault)]);
    expect(experiment).toMatchObject({
      problem: { loss: "huber", data: { synthetic: { seed: 7 } } },
      lambda: 2,
      solvers: [{ step: "backtracking" }, { method: "egm" }, { method: "egm" }],
      stop: { maxIterations: 90 },
    });
  });

  test("that was cut short names what is missing", () => {
    const { experiment, faults } = decode(LINK.slice(0, LINK.indexOf("&lambda")));
    expect(faults).toEqual([expect.stringContaining("solvers"), expect.stringContaining("lambda")]);
    // The example's note would speak of another problem.
    const { note: _note, ...rest } = DEFAULT_EXPERIMENT;
    expect(experiment).toEqual({ ...rest, problem: decode(LINK).experiment.problem });
  });

  test("always gives a valid experiment", () => {
    const place = fc.nat(LINK.length);
    const noise = fc.oneof(
      fc.string(),
      fc.constantFrom("&problem=3&", "&data.file=&", "&path.to=1&", "=null&", "&stop=[]&"),
    );
    fc.assert(
      fc.property(place, fc.nat(30), noise, (at, length, inserted) => {
        const { experiment } = decode(LINK.slice(0, at) + inserted + LINK.slice(at + length));
        expect(parseExperiment(experiment)).toEqual(experiment);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
