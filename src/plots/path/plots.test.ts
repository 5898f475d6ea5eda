import { expect, test } from "vitest";
import { execute } from "../../experiment/execute.ts";
import { outsideSpectrum } from "../../experiment/path/optimum.ts";
import { parseExperiment } from "../../experiment/schema.ts";
import { criteriaPlot } from "./freedom.ts";
import { knotsOf, knotWords } from "./knots.ts";
import { validationPlot } from "./validation.ts";

async function traced(synthetic, path) {
  const problem = { kind: "completion", data: { synthetic } };
  const found = { main: [], spectra: [] };
  for await (const event of execute(
    parseExperiment({ version: 1, problem, path, solvers: [{ method: "auto" }] }),
  )) {
    if (event.type === "problem") found.instance = event.instance;
    if (event.type === "end") found.knots = event.findings.knots;
    if (event.type !== "point") continue;
    found.main.push(event.point);
    found.spectra.push([...outsideSpectrum(found.instance.problem, event.point.x, 40)]);
  }
  return found;
}

test("knots that are estimated between the points of a coarse grid lie near the exact ones", async () => {
  const path = await traced(
    { rows: 30, cols: 25, rank: 3, theta: 0.5, noise: 0.5 },
    { count: 12, ratio: 0.85, knots: true },
  );
  const estimated = knotsOf({ ...path, knots: undefined }).list;
  expect(estimated.map(({ after }) => after)).toEqual(path.knots.map(({ after }) => after));
  for (const [k, { lambda }] of path.knots.entries())
    expect(Math.abs(estimated[k].lambda / lambda - 1)).toBeLessThan(0.02);
});

test("a knot's sentence tells an entry from a departure, and an estimate from an exact value", () => {
  expect(knotWords({ lambda: 2.34567, before: 2, after: 3 }, true)).toMatch(
    /^At λ = 2.346, σ₃ of ∇f .* rises from 2 to 3/,
  );
  expect(knotWords({ lambda: 2.34567, before: 3, after: 2 }, false)).toMatch(
    /^At λ ≈ 2.35 .* falls from 3 to 2/,
  );
});

test("SURE estimates the error on fresh noise at the observed places", async () => {
  const synthetic = { rows: 30, cols: 30, rank: 2, theta: 0.9, noise: 0.5 };
  const { main, instance } = await traced(synthetic, { count: 4, ratio: 0.5, degreesOfFreedom: true });
  const { problem, truth } = instance;
  const signal = problem.at(truth).predictions;
  const rms = (values) => Math.sqrt(values.reduce((total, value) => total + value ** 2, 0) / values.length);
  const noise = rms(signal.map((value, e) => problem.data.y[e] - value));
  const outline = { observations: problem.count, lambdas: main.map(({ lambda }) => lambda), backdrop: {} };
  const { y } = criteriaPlot({ main, freedoms: main, outline }, noise).series.find(
    ({ name }) => name === "SURE",
  );
  for (const [k, { x }] of main.entries()) {
    const actual = Math.hypot(noise, rms(problem.at(x).predictions.map((value, e) => value - signal[e])));
    expect(Math.abs(y[k] / actual - 1)).toBeLessThan(0.05);
  }
});

test.each([
  [[3, 2, 1], 3, "a smaller λ may do better"],
  [[3, 1.0003, 1.0002, 1.0001, 1], 3, "level from λ = 4 down, so a smaller λ would gain nothing"],
  [[3, 4, 5], 3, "no further low-rank structure"],
  [[3, 1.05, 1, 2], 3, "within one standard error (s.e.) is at λ = 4"],
])("the note on the errors %j says what follows from them", (errors, baseline, words) => {
  const curve = errors.map((error, k) => ({ lambda: 8 / 2 ** k, validation: { error, standardError: 0.1 } }));
  const judging = {
    folds: 5,
    metric: "rmse",
    baseline: { label: "the mean", error: baseline },
    preparation: "as given",
  };
  expect(
    validationPlot({ ...judging, curve, isDone: true, isUnshrunk: false }, [], undefined).note,
  ).toContain(words);
});
