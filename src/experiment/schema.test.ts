import { expect, test } from "vitest";
import { InputError } from "../problems/input-error.ts";
import { METHODS } from "../solvers/registry.ts";
import { loadInstance } from "./load.ts";
import { lambdaOf, parseExperiment } from "./schema.ts";

const problem = { kind: "completion", data: { synthetic: { rows: 9, cols: 7, rank: 2, theta: 0.5 } } };
const good = { version: 1, problem, lambda: 1, solvers: [{ method: "pgm" }] };
const inline = (kind, data) => ({ problem: { kind, data } });
const entries = (...list) => inline("completion", { rows: 2, cols: 2, entries: list });
const load = async (change) => loadInstance(parseExperiment({ ...good, ...change }).problem);

test.each([
  [{ lambda: -1 }, /lambda.*-1/],
  [{ lambda: undefined }, /lambda.*pgm needs it/],
  [{ lamda: 1 }, /lamda/],
  [{ version: 2 }, /version.*2/],
  [{ path: { lambdas: [2, 1] } }, /path.*only one/],
  [{ lambda: undefined, path: { lambdas: [1, 2] } }, /lambdas.*decrease/],
  [{ solvers: [{ method: "simplex" }] }, /solvers\[0\].*simplex/],
  [{ solvers: [{ method: "agm", gamma: 0.5 }] }, /gamma.*0\.5/],
  [{ stop: {} }, /stop.*criterion/],
  [inline("completion", { synthetic: { rows: 1e9, cols: 7, rank: 2 } }), /rows.*1000000000/],
  [entries([0, 0, 1], [0, 0, 2]), /duplicate.*row 0, column 0/],
  [entries([0, 2, 1]), /entries\[0\].*2 × 2/],
  [entries([0, 0.5, 1]), /entries\[0\]/],
  [inline("regression", { x: [[1, 2], [3]], y: [[1], [2]] }), /x\[1\].*2 items/],
  [inline("multitask", { tasks: [{ x: [[1], ["a"]], y: [1, 2] }] }), /tasks\[0\]\.x\[1\]\[0\].*"a"/],
  [inline("classification", { samples: [[[1]]], labels: [1, 1] }), /labels.*1 item/],
])("%j is refused with the field and the value", async (change, message) => {
  const error = await load(change).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test("a parsed experiment survives JSON unchanged", () => {
  const parsed = parseExperiment(good);
  expect(parseExperiment(JSON.parse(JSON.stringify(parsed)))).toEqual(parsed);
});

test("λ may be a share of λmax", async () => {
  const { problem: diagonal } = await load(entries([0, 0, 3], [1, 1, -4]));
  expect(lambdaOf({ lambda: { ofMax: 0.5 } }, diagonal)).toBeCloseTo(2, 12);
});

test("no two methods share a name or a line style", () => {
  expect(new Set(METHODS.map(({ name }) => name)).size).toBe(METHODS.length);
  expect(new Set(METHODS.map(({ style }) => `${style.colour} ${style.dash}`)).size).toBe(METHODS.length);
});
