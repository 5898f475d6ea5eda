import { expect, test } from "vitest";
import { distance } from "../../linalg/factored.ts";
import { norm } from "../../linalg/vector.ts";
import { small, synthetic } from "../../problems/testing/cases.ts";
import { methodNamed, solverSchema } from "../registry.ts";
import { TEMPLATES } from "./templates.ts";
import { runCode } from "./testing/run-code.ts";
import { TEXTBOOK } from "./textbook.ts";

const { problem } = small("completion", "squared");
const doing = (body) =>
  `function* solve(tools) { const { start, Matrix, gradient, shrink, project, topSingular } = tools; yield start;\n${body};\nyield start; }`;

function second(body, task = { problem, lambda: 1 }) {
  const { iterates } = runCode(doing(body), task);
  iterates.next();
  return iterates.next().value;
}

test.each([
  ["start.mmul(start)", /A is 9 × 7 and B is 9 × 7.*transpose/],
  ["start.mmul(0.5)", /the number 0.5, where a Matrix is needed. Matrix.mul/],
  ["Matrix.mul(0.5, start)", /the number 0.5.*matrix comes first/],
  ["Matrix.mul(start, start.transpose())", /9 × 7 and a 7 × 9.*A.mmul\(B\)/],
  ["Matrix.sub(start, start.transpose())", /transpose\(\) missing/],
  ["Matrix.sub(start, undefined)", /sub was given undefined/],
  ["const step = 0.5; step.mul(start)", /before .mul is not a Matrix/],
  ["shrink(0.5, start)", /shrink was given the number 0.5/],
  ["topSingular(start).s.transpose()", /before .transpose is not a Matrix/],
  ["gradient(start, 5)", /array of samples/],
  ["gradient(start, [tools.samples])", /from 0 to 43, but was given the number 44/],
  ["project(start)", /needs a ball/],
  ["gradient({ left: start, right: start })", /needs 9 × k and 7 × k/],
  ["gradient({ left: start })", /whose right is undefined/],
])("%s is explained at its line", (body, message) => {
  expect(() => second(body)).toThrow(message);
  expect(() => second(body)).toThrow(/^line 2/);
});

test("work is counted by the calls of the lab's functions", () => {
  const body =
    "topSingular(shrink(gradient(start), 0)); tools.svd(gradient(start, [0, 1, 2, 3])); tools.objective(start)";
  expect(second(body).work).toEqual({ svds: 3, passes: expect.closeTo(1 + 4 / 44, 7) });
});

test("the gradient of factors behaves as the dense one", () => {
  const body = `const F = tools.startFactors(2), X = F.left.mmul(F.right.transpose());
    const uses = (G) => [Matrix.mul(G, -2).transpose().mmul(F.left), Matrix.sub(X, G), topSingular(G.clone().neg()).s, G.add(X).mmul(F.right)];
    const [lazy, dense] = [uses(gradient(F)), uses(gradient(X))];
    lazy.forEach((value, i) => {
      if ((i === 2 ? Math.abs(value - dense[i]) : value.sub(dense[i]).norm()) > 1e-12) throw new Error("use " + i);
    })`;
  expect(second(body).x.s).toHaveLength(0);
});

test("factors run where X cannot be formed, and dense code is told so", () => {
  const large = synthetic("completion", "squared", {
    rows: 2500,
    cols: 2000,
    rank: 2,
    observations: 20_000,
  }).problem;
  for (const [template, name, task] of [
    ["frankWolfeInFactors", "frankWolfe", { problem: large, lambda: 0, radius: 1000 }],
    ["als", "als", { problem: large, lambda: 3 }],
  ]) {
    const solver = solverSchema.parse(TEXTBOOK[name].solver(large));
    const both = [
      runCode(TEMPLATES[template].code, task).iterates,
      methodNamed(solver.method).iterate(task, solver),
    ];
    for (let k = 0; k < 3; k++) {
      const [own, builtIn] = both.map((iterates) => iterates.next().value.x);
      expect(distance(own, builtIn)).toBeLessThanOrEqual(1e-8 * norm(builtIn.s));
    }
  }
  expect(() => second("gradient(start).get(0, 0)", { problem: large, lambda: 1 })).toThrow(
    /too large to form.*factors/,
  );
});
