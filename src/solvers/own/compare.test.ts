import { expect, test } from "vitest";
import { synthetic } from "../../problems/testing/cases.ts";
import { METHODS, methodNamed, sharesOptimum, solverSchema, takesLambda } from "../registry.ts";
import { compareIterates } from "./compare.ts";
import { codeOf, FORMS } from "./forms.ts";
import { PROJECTION_SLIPS } from "./slips.ts";
import { TEMPLATES } from "./templates.ts";
import { runCode } from "./testing/run-code.ts";
import { TEXTBOOK } from "./textbook.ts";

const SHAPE = { rows: 9, cols: 7, rank: 2, theta: 0.7 };
const { problem } = synthetic("completion", "squared", SHAPE, 3);
const penalised = { problem, lambda: 0.05 * problem.lambdaMax };
const inBall = { problem, lambda: 0, radius: 6 };

function firstOf(iterates) {
  const taken = [];
  for (const { x } of iterates) if (taken.push(x) > 14) break;
  return taken;
}

function builtIn(against, task) {
  const solver = solverSchema.parse(
    typeof against === "string" ? TEXTBOOK[against].solver(task.problem) : against,
  );
  const given = sharesOptimum({ solver, radius: task.radius }) ? task : { problem: task.problem, lambda: 0 };
  return [firstOf(methodNamed(solver.method).iterate(given, solver)), solver];
}

const compare = (code, against, task = penalised) =>
  compareIterates(task, firstOf(runCode(code, task).iterates), ...builtIn(against, task));

// Written unlike the templates, as a student's would be.
const fista = (parts = {}) => {
  const { level = "lambda / L", sign = "sub", at = "y", old = "x" } = parts;
  return `function* solve({ start, gradient, shrink, lambda, L, Matrix }) {
    let [x, y, a] = [start, start, 1];
    while (true) {
      yield x;
      const p = shrink(y.clone().${sign}(gradient(${at}).div(L)), ${level});
      const b = 0.5 + Math.sqrt(0.25 + a * a), w = (a - 1) / b;
      [x, y, a] = [p, Matrix.mul(p, 1 + w).sub(Matrix.mul(${old}, w)), b];
    }
  }`;
};

test("a right method agrees throughout", () => {
  expect(compare(fista(), "fista")).toEqual({ agreed: 14, isCutShort: false });
});

test.each([
  [{ level: "lambda" }, 1, /threshold at λ\./],
  [{ sign: "add" }, 1, /up the gradient/],
  [{ at: "x" }, 3, /gradient at X/],
  [{ old: "y" }, 4, /last point carried ahead/],
  [{ level: "lambda", at: "x" }, 1, /threshold at λ\./],
  [{ level: "0.37 * lambda" }, 1, /none of the common slips/],
])("%j parts at iteration %i", (parts, k, hint) => {
  expect(compare(fista(parts), "fista").parting).toMatchObject({ k, hint: expect.stringMatching(hint) });
});

test.each(Object.keys(TEXTBOOK))("the template of %s takes the built-in method's steps", (name) => {
  const task = TEXTBOOK[name].needs === "radius" ? inBall : penalised;
  expect(compare(TEMPLATES[name].code, name, task)).toEqual({ agreed: 14, isCutShort: false });
});

test("names the method whose steps the user takes", () => {
  expect(compare(fista(), "ista").parting.hint).toMatch(/steps of FISTA/);
  expect(compare(TEMPLATES.ista.code, "fista").parting.hint).toMatch(
    /steps of ISTA. If you meant to have momentum/,
  );
  expect(compare(TEMPLATES.ista.code.replace("1 / L", "0.6 / L"), "ista").parting.hint).toMatch(
    /step of 0.2\./,
  );
});

test("right methods that have no template are not blamed either", () => {
  const tasks = [penalised, ...[0.3, 2, 6].map((radius) => ({ ...inBall, radius }))];
  const searching = [
    { method: "pgm", step: "backtracking" },
    { method: "egm", L0: 0.25 },
    { method: "agm", restart: true },
  ];
  for (const task of tasks)
    for (const [solver, names] of [
      ...searching.map((solver) => [solver, ["ista", "fista"]]),
      ...(task.radius ? [[{ method: "frank-wolfe", exactPair: true }, ["frankWolfe"]]] : []),
    ])
      for (const name of names) {
        const { parting } = compareIterates(task, builtIn(solver, task)[0], ...builtIn(name, task));
        expect.soft(parting?.isSlip, `${solver.method} at ${task.radius}: ${parting?.hint}`).toBeUndefined();
      }
});

// At L = 1 several slips are no slips at all.
test.each([1, 3])("no template is blamed, whichever method it meets, at L = %i", (scale) => {
  const { problem } = synthetic("completion", "squared", SHAPE, scale);
  for (const task of [
    { problem, lambda: 0.05 * problem.lambdaMax },
    { problem, lambda: 0, radius: 6 },
  ]) {
    const suits = (name) => /^(projected|frankWolfe)/.test(name) === "radius" in task && name !== "skeleton";
    const own = Object.entries(TEMPLATES)
      .filter(([name]) => suits(name))
      .map(([name, { code }]) => [name, firstOf(runCode(code, task).iterates)]);
    const rivals = [
      ...METHODS.filter(({ name }) => name !== "custom").map(({ name }) => ({ method: name })),
      ...["egm", "agm"].map((method) => ({ method, L0: 2 })),
      { method: "pgm", momentum: 0.5 },
      { method: "sgd", seed: 2 },
    ]
      .map((solver) => solverSchema.safeParse(solver).data ?? solverSchema.parse({ ...solver, rank: 2 }))
      .filter((solver) => !methodNamed(solver.method).declines?.(problem, solver))
      .filter((solver) => sharesOptimum({ solver, radius: task.radius }) || !takesLambda(solver));
    for (const rival of rivals) {
      const other = builtIn(rival, task);
      for (const [name, iterates] of own) {
        const { parting } = compareIterates(task, iterates, ...other);
        if (parting)
          expect.soft(parting.hint, `${name} against ${rival.method}`).toMatch(/^Yours are the steps/);
        expect(parting?.isSlip).toBeUndefined();
      }
    }
  }
});

test.each(["fista", "admm", "frankWolfe", "sgd", "svrg", "als", "factoredGradient"])(
  "every slip of %s is told from the others",
  (name) => {
    for (const slip of FORMS[name].slips) {
      const isInBall = name === "frankWolfe" || PROJECTION_SLIPS.includes(slip);
      const code = codeOf(FORMS[name], { isInBall, slip });
      const { parting } = compare(code, name, isInBall ? inBall : penalised);
      // Two thresholds that both leave nothing cannot be told apart.
      if (/never moves/.test(parting?.hint) && /threshold/.test(slip.hint)) continue;
      expect.soft(parting?.hint).toBe(slip.hint);
      expect.soft(parting?.isSlip, slip.hint).toBe(slip.isSound === true ? undefined : true);
    }
  },
);
