import { deflateSync } from "fflate";
import { describe, expect, test } from "vitest";
import { collect } from "../../experiment/collect.ts";
import { rightAnswer } from "../../lessons/document/answers.ts";
import { measureFigure } from "../../lessons/document/measure.ts";
import { parseDocument } from "../../lessons/document/parse.ts";
import { fencedBlock as block } from "../../lessons/document/write.ts";
import { experimentOf } from "./experiment.ts";
import { packDocument, unpackDocument } from "./link.ts";
import { runnerOver } from "./runner.ts";
import { readSetting } from "./settings.ts";

const PROBLEM = "v=1&kind=completion&rows=12&cols=12&rank=2&theta=0.7";
const RACE = `#/lab?${PROBLEM}&lambda.ofMax=0.1&solvers=pgm+agm&pgm.step=1`;
const figureOf = (...lines) => parseDocument(block("lab", ...lines)).parts[0];

function read(link, formula, settings = {}) {
  const document = parseDocument(
    `${block("lab", link, "sliders: theta")}\n${block("number", "?", `answer: ${formula}`)}`,
  );
  return rightAnswer(document, document.parts[1], { "lab-1": { settings } }, runnerOver(measureFigure));
}

describe("sliders", () => {
  test("any number of the link takes one, over values that the experiment allows", () => {
    const figure = figureOf(RACE, "sliders: lambda, theta, rank, noise, seed, pgm.step, agm.L0, agm.gamma");
    const { sliders, faults } = experimentOf(figure);
    expect([faults, sliders.length]).toEqual([[], 8]);
    expect(sliders.filter(({ integer }) => integer).map(({ name }) => name)).toEqual(["rank", "seed"]);
    for (const { name, min, max } of sliders) {
      expect(min).toBeLessThan(max);
      for (const end of [min, max])
        expect(experimentOf(figure, { settings: { [name]: String(end) } }).faults).toEqual([]);
    }
    const moved = experimentOf(figure, { settings: { lambda: "0.5", "pgm.step": "1.5" } }).experiment;
    expect(moved).toMatchObject({ lambda: { ofMax: 0.5 }, solvers: [{ step: 1.5 }, {}] });
  });

  test("a setting that no slider has is ignored, and a slider without a number is explained", () => {
    const { experiment, faults } = experimentOf(figureOf(RACE, "sliders: thetta"), {
      settings: { rank: "3" },
    });
    expect(experiment.problem.data.synthetic.rank).toBe(2);
    expect(faults).toEqual([expect.stringMatching(/“thetta”.*theta/)]);
  });

  test("where the link has no number, a slider starts in the middle of its range, or asks for one", () => {
    const link = `#/lab?${PROBLEM}&lambda=1&solvers=pgm+sgd`;
    const { experiment, faults } = experimentOf(
      figureOf(link, "slider: pgm.step, 0.25 to 4, log", "slider: sgd.batch, 1 to 20", "sliders: sgd.step"),
    );
    expect(experiment.solvers).toMatchObject([{ step: 1 }, { batch: 11 }]);
    expect(faults).toEqual([expect.stringMatching(/“sgd.step”.*give a range/)]);
  });

  test("a link's setting is taken if its control could have made it, and otherwise explained", () => {
    const given = (text) => readSetting({ name: "draws", initial: 3, min: 1, max: 9, integer: true }, text);
    expect([given(undefined), given("9")]).toEqual([{ value: 3 }, { value: 9 }]);
    for (const text of ["10", "1.5", "many", ""])
      expect(given(text)).toEqual({
        value: 3,
        fault: `draws must be a whole number from 1 to 9, but is “${text}”. It is set to 3.`,
      });
  });
});

describe("readings", () => {
  const resultsOf = (link) => collect(experimentOf(figureOf(link)).experiment);

  test("those of a race are the command line's, at the reader's setting", async () => {
    const [{ runs }] = await resultsOf(RACE.replace("0.7", "0.9"));
    const at = (formula) => read(RACE, formula, { theta: "0.9" });
    expect([
      await at("agm.iterations"),
      await at("pgm.rank"),
      await at("pgm.objective(3)"),
      await at("theta"),
    ]).toEqual([runs[1].iterations, runs[0].rank, runs[0].trace.objective[3], 0.9]);
    expect(await at("lambda / lambdaMax")).toBeCloseTo(0.1, 12);
    // PGM takes one threshold and one gradient a step.
    expect(
      await at("pgm.svdsTo(1e-3) = pgm.iterationsTo(1e-3) and pgm.error(pgm.iterationsTo(1e-3) - 1) > 1e-3"),
    ).toBe(1);
  });

  test("a radius has a slider and an optimum, and a stochastic method counts passes", async () => {
    const ball = `#/lab?${PROBLEM}&radius=10&solvers=pgm+frank-wolfe&stop.maxIterations=50`;
    expect(
      experimentOf(figureOf(ball, "sliders: radius"), { settings: { radius: "5" } }).experiment.radius,
    ).toBe(5);
    expect(await read(ball, "optimum.traceNorm")).toBeCloseTo(10, 6);
    expect(await read(ball, "frank_wolfe.error <= frank_wolfe.gap")).toBe(1);
    const batches = `#/lab?${PROBLEM}&theta=0.5&lambda=1&solvers=sgd&sgd.batch=10&stop.maxIterations=30`;
    expect(await read(batches, "sgd.passes(20)")).toBeCloseTo((20 * 10) / 72, 9);
  });

  test("a path's rows are its points", async () => {
    const link = `#/path?${PROBLEM}&noise=0.5&path.count=8&solvers=auto`;
    const [{ runs }] = await resultsOf(link);
    const [best] = runs[0].path.toSorted((a, b) => a.testError - b.testError);
    expect(await read(link, "auto.lambda(auto.testError.best)")).toBe(best.lambda);
  });

  test("a sweep's rows are its cells", async () => {
    const over = JSON.stringify([{ field: "solvers.0.step", values: [0.5, 1.25, 1] }]);
    expect(
      await read(`${RACE.replace("lab", "sweep")}&sweep.over=${over}`, "pgm.x(pgm.iterations.best)"),
    ).toBe(1.25);
  });

  test.each([
    ["pgm.rnak", /no reading “pgm.rnak”.*pgm\.rank/],
    ["pgm.iterationsTo(0)", /the answer is ∞/],
    ["pgm.gap.below", /takes one number/],
  ])("%s is refused", (formula, message) =>
    expect(read(`${RACE}&stop.maxIterations=5`, formula)).rejects.toThrow(message),
  );
});

test("a link gives back its text, and refuses to be cut or to explode", () => {
  const source = "# λ, 😀 and +/=\n".repeat(300) + RACE;
  const packed = packDocument(source);
  expect([unpackDocument(packed), /^[\w-]+$/.test(packed)]).toEqual([source, true]);
  for (const cut of [packed.slice(0, -8), packed.slice(0, 9), "%%", ""])
    expect(() => unpackDocument(cut)).toThrow("damaged");
  expect(() => unpackDocument(Buffer.from(deflateSync(new Uint8Array(5e6))).toString("base64url"))).toThrow(
    "more than",
  );
});
