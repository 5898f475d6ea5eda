import fc from "fast-check";
import { expect, test } from "vitest";
import { toDense } from "../linalg/factored.ts";
import { denseMap } from "../linalg/linear-map.ts";
import { add, frobenius, inner, scale } from "../linalg/matrix.ts";
import { gaussianMatrix, seededRandom } from "../linalg/random.ts";
import { svd } from "../linalg/svd.ts";
import { certify } from "./certificate.ts";
import { ball, ProximalMemory, penalty } from "./regulariser.ts";
import { small } from "./testing/cases.ts";

const sizes = fc.double({ min: 0.01, max: 100, noNaN: true });

test.each([
  ["penalty", penalty],
  ["ball", ball],
])("the %s keeps the laws of a regulariser", (_name, make) => {
  const { problem } = small("regression", "huber");
  const property = fc.property(fc.integer(), sizes, sizes, (seed, size, step) => {
    const [g, memory, random] = [make(size), new ProximalMemory(), seededRandom(seed, "laws")];
    const [a, b] = [1, 10].map((weight) => scale(weight, gaussianMatrix(random, 9, 7)));
    const [p, q] = [a, b].map((matrix) => g.proximal(denseMap(matrix), step, memory));
    expect(g.admits(p.x) && g.admits(q.x)).toBe(true);
    // It is a threshold at the level that it names.
    for (const [k, value] of svd(denseMap(a)).s.entries())
      expect(p.x.s[k] ?? 0).toBeCloseTo(Math.max(0, value - p.level), 8);
    // (a − p)/step is a subgradient at p, which is what makes p the proximal point.
    const [pull, towards] = [add(a, toDense(p.x), -1), add(toDense(q.x), toDense(p.x), -1)];
    expect(inner(pull, towards) / step).toBeLessThan(g.value(q.x) - g.value(p.x) + 1e-7);
    expect(frobenius(towards)).toBeLessThan(frobenius(add(a, b, -1)) + 1e-9);
    // No admitted matrix is better than another by more than that one's gap.
    const objective = ({ x }) => problem.value(problem.at(x).predictions) + g.value(x);
    expect(certify(problem, problem.at(q.x), g).gap + 1e-8).toBeGreaterThan(objective(q) - objective(p));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
