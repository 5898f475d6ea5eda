// The keys of the lab's assignments: their formulas, their code, and each number and conclusion in their words.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readData } from "../src/data/read.ts";
import { collect } from "../src/experiment/collect.ts";
import { loadInstance } from "../src/experiment/load.ts";
import { lambdaOf, parseExperiment } from "../src/experiment/schema.ts";
import { finish } from "../src/fit/finish.ts";
import { fitModel } from "../src/fit/fit.ts";
import { predictRow } from "../src/fit/model.ts";
import { ASSIGNMENTS } from "../src/lessons/assignments/index.ts";
import { filledText, rightAnswer } from "../src/lessons/document/answers.ts";
import { readingOf } from "../src/lessons/document/figure-data.ts";
import { withoutKeys } from "../src/lessons/document/keys.ts";
import { measureFigure } from "../src/lessons/document/measure.ts";
import { parseDocument } from "../src/lessons/document/parse.ts";
import { isFigure } from "../src/lessons/document/types.ts";
import { runCode } from "../src/solvers/own/testing/run-code.ts";
import { TEXTBOOK } from "../src/solvers/own/textbook.ts";
import { experimentOf, namesOfSolvers, referenceOf } from "../src/ui/document/experiment.ts";

const source = async ({ file: name }, problem) =>
  readData({ file: { name, bytes: readFileSync(`public/${name}`) } }, problem);
const SEEDS = Array.from({ length: 10 }, (_, i) => i + 1);

const documentOf = (id) => parseDocument(ASSIGNMENTS.find((each) => each.id === id).source);
const partOf = (id, part) => documentOf(id).parts.find((each) => each.id === part);
/** A figure's experiment, with more fields at the end of its link. */
const changed = (figure, fields = "") =>
  experimentOf({ ...figure, link: `${figure.link}&${fields}` }).experiment;

const measured = new Map();
function measure(experiment, withOptimum) {
  const request = { experiment, names: namesOfSolvers(experiment), withOptimum };
  const key = JSON.stringify(request);
  if (!measured.has(key)) measured.set(key, measureFigure(request, { runCode, source }));
  return measured.get(key);
}

async function readerOf(figure, fields, withOptimum) {
  const data = await measure(changed(figure, fields), withOptimum);
  return (name, ...inputs) => readingOf(data, name, inputs);
}

/** Each is in the text, rounded to as many decimals as it is written with there. */
function expectToState(text, values) {
  const written = text.match(/\d+(\.\d+)?/g);
  const isStated = (value) =>
    written.some(
      (each) =>
        value.toFixed(each.split(".")[1]?.length ?? 0) === each && Math.abs(each - value) <= 0.03 * value,
    );
  expect(
    values.filter((value) => !isStated(value)),
    text,
  ).toEqual([]);
}

describe.each(ASSIGNMENTS)("$title", ({ source: text }) => {
  const document = parseDocument(text);
  const runner = (figure) => measure(changed(figure));

  test("it has no fault, every formula has a value, and the student's copy has no key", async () => {
    expect(document.isAssignment).toBe(true);
    expect(document.parts.filter(({ type }) => type === "fault")).toEqual([]);
    expect(document.parts.filter(isFigure).flatMap((part) => experimentOf(part).faults)).toEqual([]);
    for (const part of document.parts.filter((each) => "question" in each)) {
      const right = await rightAnswer(document, part, {}, runner);
      const key =
        part.type === "code"
          ? part.key
          : await filledText(document, part, part.key ?? part.explanation ?? "", {}, runner);
      expect(right ?? key).toBeTruthy();
      expect(key).not.toMatch(/NaN|∞|—/);
    }
    const copy = parseDocument(withoutKeys(text)).parts;
    expect(copy.map(({ id }) => id)).toEqual(document.parts.map(({ id }) => id));
    expect(copy.filter((part) => part.key ?? part.answer ?? part.explanation)).toEqual([]);
  });

  test.each(document.parts.filter(({ type }) => type === "code"))(
    "the key to $id takes its reference's steps",
    async (part) => {
      const { experiment } = experimentOf(part, { code: part.key });
      const [reference, { problem }] = [referenceOf(part), await loadInstance(experiment.problem)];
      const solvers = [experiment.solvers.at(-1), TEXTBOOK[reference]?.solver(problem) ?? reference];
      const [{ runs }] = await collect(
        parseExperiment({ ...experiment, solvers, stop: { maxIterations: 30 } }),
        { runCode },
      );
      const [own, wanted] = runs.map(({ trace }) => trace.objective);
      expect(own.map((value, k) => value / wanted[k])).toEqual(Array(31).fill(expect.closeTo(1, 7)));
    },
  );
});

test("ISTA and FISTA: the wrong level levels off, ISTA ends first at a larger λ, and a restart beats both", async () => {
  const ista = partOf("ista-fista", "ista");
  const { experiment } = experimentOf(ista, { code: ista.key.replace("lambda / L", "lambda") });
  const { columns } = await measure({
    ...experiment,
    solvers: experiment.solvers.slice(1),
    stop: { maxIterations: 400 },
  });
  expect(columns["custom.error"][400]).toBeGreaterThan(Math.max(1, 0.99 * columns["custom.error"][300]));

  const read = await readerOf({ ...partOf("ista-fista", "restart"), type: "lab" });
  const [plain, fast, restarted] = ["pgm", "agm", "agm_2"].map((name) => read(`${name}.iterations`));
  expectToState(partOf("ista-fista", "larger").key, [plain, fast]);
  expect(restarted).toBeLessThan(plain);
  expect(read("agm_2.error.rises")).toBeLessThan(read("agm.error.rises") / 3);
  // Or the comparison with the reference could not tell it from FISTA.
  expect(read("agm_2.objective", 25)).not.toBe(read("agm.objective", 25));
});

test("step and momentum: the best pairs, the rates, and another seed", async () => {
  const [map, key] = [partOf("step-momentum", "map"), (id) => partOf("step-momentum", id).key];
  const row = (step, momentum) => Math.round(9 * (4 * step - 2) + 10 * momentum);
  const [first, second] = [await readerOf(map, "", true), await readerOf(map, "seed=2")];
  const count = (read, ...pair) => read("pgm.iterations", row(...pair));
  expect([count(first, 1.25, 0.5), count(first, 1.5, 0.4)]).toEqual(
    Array(2).fill(first("pgm.iterations.min")),
  );
  expect([count(first, 2.25, 0), count(first, 2, 0.1), count(first, 1.5, 0.7)]).toEqual([NaN, NaN, NaN]);
  expect(second("pgm.iterations.best")).toBe(row(1.25, 0.5));
  expectToState(key("seed"), [
    count(second, 1.25, 0.5),
    count(second, 1.5, 0.4),
    count(first, 1, 0.5),
    count(second, 1, 0.5),
  ]);

  expectToState(key("rates"), [first("pgm.rate", row(1, 0)), first("pgm.predictedRate", row(1, 0))]);
  const apart = Array.from({ length: 72 }, (_, i) =>
    Math.abs(first("pgm.rate", i) - first("pgm.predictedRate", i)),
  );
  expect(apart.filter((each) => each < 0.02).length).toBeGreaterThan(
    0.7 * apart.filter(Number.isFinite).length,
  );
  const { sweep: _map, ...cell } = changed(map, "pgm.step=1.5&pgm.momentum=0.7");
  const { prediction, status } = (await measure(cell)).records.pgm;
  expect([prediction.rate < 1, status]).toEqual([true, "diverged"]);
});

test("λ on a table: a large λ pulls the fills to the mean, and the mean is a weak baseline", async () => {
  const key = (id) => partOf("choose-lambda", id).key;
  const start = changed(partOf("choose-lambda", "fit"));
  const lambda = lambdaOf(start, (await loadInstance(start.problem, source)).problem);
  const table = await source(start.problem.data, start.problem);
  const { model } = await finish(fitModel(table, { centre: "mean", clip: true, unshrink: false, lambda }));
  expectToState(key("fills"), [...predictRow(model, 6).slice(1, 4)]);

  const path = partOf("choose-lambda", "mean");
  const [mean, biases] = [await readerOf(path), await readerOf(path, "problem.centre=biases")];
  expect(mean("auto.trainError.rises")).toBe(0);
  expectToState(
    key("baseline"),
    [mean, biases].flatMap((read) => [read("auto.validation", 0), read("auto.validation.min")]),
  );
});

test("a figure: the rank is highest at once, noise slows the line, and a larger λ mends the speed", async () => {
  const run = (fields) => readerOf(partOf("figure", "run"), fields);
  const numbers = (read) =>
    ["rank", "iterations", "rate", "recoveryError"].map((name) => read(`pgm.${name}`));
  const clean = await run();
  expect(clean("pgm.rank", 1)).toBe(clean("pgm.rank.max"));
  expectToState(
    partOf("figure", "noise").key,
    [clean, await run("noise=0.1"), await run("noise=0.3")].flatMap(numbers),
  );
  expectToState(partOf("figure", "lambda").key, numbers(await run("noise=0.3&lambda=4")));
});

/** Each run's trace, with its error against a tight solve. */
async function racing(figure, fields) {
  const experiment = changed(figure, fields);
  const solvers = [{ method: "auto", stop: { relativeGap: 1e-9 } }, ...experiment.solvers];
  const [
    {
      runs: [optimum, ...runs],
    },
  ] = await collect(parseExperiment({ ...experiment, solvers }), { source });
  const scored = runs.map((run) => ({
    ...run,
    errors: run.trace.objective.map((value) => value - optimum.objective),
  }));
  return [optimum, ...scored.map((run) => ({ ...run, error: run.errors.at(-1) }))];
}

test.each(SEEDS)("Frank–Wolfe against projection, with seed %i", async (seed) => {
  const fields = `seed=${seed}&solvers=projected-gradient+frank-wolfe+frank-wolfe`;
  const [optimum, projected, frank, searching] = await racing(partOf("frank-wolfe", "race"), fields);
  expect(100 * projected.error).toBeLessThan(Math.min(frank.error, searching.error));
  expect(searching.error).toBeGreaterThan(frank.error);
  expect(searching.errors).toEqual(searching.errors.toSorted((a, b) => b - a));
  expect(frank.trace.rank.every((rank, k) => rank <= k)).toBe(true);
  expect(projected.trace.rank[1]).toBeGreaterThan(optimum.rank);
  expect([projected.rank, frank.rank > 2 * optimum.rank]).toEqual([optimum.rank, true]);
  expect(frank.gap).toBeGreaterThan(3 * frank.error);
});

test("on the sample table, one projected step ends below all of Frank–Wolfe's", async () => {
  const read = await readerOf(partOf("frank-wolfe", "table"));
  expect(read("projected_gradient.error", 1)).toBeLessThan(read("frank_wolfe.error.min"));
});

test.each(SEEDS)("SGD against ALS, with seed %i", async (seed) => {
  const tunings = ["decay=0", "decay=0.3", "decay=1&step=0.3", "decay=0&step=0.03"];
  const names = ["sgd", "als", "als", "pgm", ...tunings.map(() => "sgd")];
  const fields = [
    `seed=${seed}&solvers=${names.join("+")}&als_2.width=2&als_2.stop.maxIterations=60&pgm.stop.maxIterations=30`,
    ...tunings.map((tuning, i) => `${tuning}&stop.maxIterations=300`.replace(/(^|&)/g, `$1sgd_${i + 2}.`)),
  ];
  const [optimum, sgd, als, narrow, ista, ...tuned] = await racing(
    partOf("sgd-als", "race"),
    fields.join("&"),
  );
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  const [constant] = tuned;
  expect(mean(constant.errors.slice(250))).toBeGreaterThan(0.75 * mean(constant.errors.slice(200, 250)));
  expect(constant.error).toBeGreaterThan(sgd.error);
  const best = Math.min(...[sgd, ...tuned].map(({ error }) => error));
  expect(10 * als.error).toBeLessThan(best);
  expect(ista.error).toBeLessThan(best);
  expect(optimum.rank).toBeGreaterThan(2);
  expect(narrow.error).toBeGreaterThan(0.9 * narrow.errors[30]);
  expect(narrow.gap).toBeGreaterThan(Math.max(narrow.error, 10 * als.gap));
});
