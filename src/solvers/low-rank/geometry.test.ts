import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compress } from "../../linalg/compress.ts";
import { distance } from "../../linalg/factored.ts";
import { add, frobenius, identity, tabulate } from "../../linalg/matrix.ts";
import { projectOut, times, transposeTimes } from "../../linalg/products.ts";
import { gaussianMatrix, seededRandom } from "../../linalg/random.ts";
import { combine, dot, norm, scaled } from "../../linalg/vector.ts";
import { EVERY_PROBLEM, small, synthetic } from "../../problems/testing/cases.ts";
import { embeddedModel } from "./embedded-model.ts";
import { Expansion } from "./expansion.ts";
import { project, retract, stepTowards } from "./quotient.ts";
import { preconditionedModel, quotientModel } from "./quotient-model.ts";
import { entry, pack, sym, unpack } from "./tangent.ts";

const RANK = 3;
const unit = (vector) => scaled(1 / norm(vector), vector);
const apart = (a, b) => norm(combine(1, a, -1, b));

function anyPoint(random, rows = 9, cols = 7) {
  return compress({ left: gaussianMatrix(random, rows, RANK), right: gaussianMatrix(random, cols, RANK) });
}

function anyChange(random, x) {
  const [u, b, v] = [x.u.rows, RANK, x.v.rows].map((rows) => gaussianMatrix(random, rows, RANK));
  return { u, b, v };
}

function embeddedTangent(x, { u, b, v }) {
  return pack({ u: projectOut(x.u, u), b, v: projectOut(x.v, v) });
}

describe.each([
  ["quotient", quotientModel, project, 0.7],
  ["embedded", embeddedModel, embeddedTangent, 0],
])("the %s geometry", (_name, geometry, toTangent, lambda) => {
  test.each(EVERY_PROBLEM)("has Taylor slopes 2 and 3 on %s with the %s loss", (kind, loss) => {
    const { problem } = small(kind, loss);
    const random = seededRandom(3, "taylor");
    const at = new Expansion(problem, lambda, problem.at(anyPoint(random)));
    const model = geometry(at);
    const [xi, eta] = [0, 1].map(() => unit(toTangent(at.x, anyChange(random, at.x))));
    const change = (t) => problem.objective(problem.at(model.retract(scaled(t, xi))), lambda) - at.value;
    const first = (t) => change(t) - t * dot(model.gradient, xi);
    const second = (t) => first(t) - (t * t * dot(xi, model.hessian(xi))) / 2;
    const slope = (remainder) => Math.log2(Math.abs(remainder(2e-3) / remainder(1e-3)));
    expect(slope(first)).toBeCloseTo(2, 1);
    expect(slope(second)).toBeCloseTo(3, 0);
    expect(dot(eta, model.hessian(xi)) / dot(xi, model.hessian(eta))).toBeCloseTo(1, 9);
  });
});

test("the projection is orthogonal, and leaves a tangent vector with no vertical part", () => {
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const random = seededRandom(seed, "projection");
      const x = anyPoint(random);
      const change = anyChange(random, x);
      const horizontal = project(x, change);
      const xi = unpack(x, horizontal);
      const half = gaussianMatrix(random, RANK, RANK);
      const omega = add(half, sym(half), -1);
      const { s } = x;
      const b = tabulate(RANK, RANK, (i, j) => ((s[i] - s[j]) * entry(omega, i, j)) / Math.sqrt(s[i] * s[j]));
      const vertical = pack({ u: times(x.u, omega), b, v: times(x.v, omega) });
      expect(apart(project(x, xi), horizontal)).toBeLessThan(1e-11);
      expect(dot(horizontal, combine(1, pack(change), -1, horizontal))).toBeCloseTo(0, 10);
      expect(dot(horizontal, vertical)).toBeCloseTo(0, 10);
      expect(frobenius(sym(transposeTimes(x.u, xi.u)))).toBeLessThan(1e-11);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test("the retraction stays on the manifold, and stepTowards undoes it to first order", () => {
  const random = seededRandom(1, "retraction");
  const x = anyPoint(random);
  const xi = unit(project(x, anyChange(random, x)));
  const far = retract(x, scaled(3, xi));
  expect(far.s.length).toBe(RANK);
  for (const q of [far.u, far.v])
    expect(frobenius(add(transposeTimes(q, q), identity(RANK), -1))).toBeLessThan(1e-13);
  expect(distance(retract(x, scaled(0, xi)), x)).toBeLessThan(1e-13);
  const step = scaled(1e-4, xi);
  expect(apart(stepTowards(x, retract(x, step)), step)).toBeLessThan(1e-7);
});

test("the preconditioner inverts the Hessian at the optimum of a fully observed matrix", () => {
  const { problem, truth } = synthetic("completion", "squared", {
    rows: 9,
    cols: 7,
    rank: RANK,
    theta: 1,
    condition: 50,
  });
  const lambda = truth.s[RANK - 1] / 2;
  const x = { ...truth, s: truth.s.map((value) => value - lambda) };
  const model = preconditionedModel(new Expansion(problem, lambda, problem.at(x)));
  const xi = unit(project(x, anyChange(seededRandom(1, "preconditioner"), x)));
  expect(apart(model.precondition(model.hessian(xi)), xi)).toBeLessThan(1e-9);
});
