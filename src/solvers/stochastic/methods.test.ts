import { expect, test } from "vitest";
import { distance } from "../../linalg/factored.ts";
import { certify } from "../../problems/certificate.ts";
import { EVERY_PROBLEM, small } from "../../problems/testing/cases.ts";
import { iterates } from "../testing/iterates.ts";

test.each(EVERY_PROBLEM)("on %s with the %s loss", (kind, loss) => {
  const { problem } = small(kind, loss);
  const lambda = 0.3 * problem.lambdaMax;
  const last = (solver, count) => iterates(problem, lambda, solver, count).at(-1);
  // On every sample they are PGM.
  for (const solver of [{ method: "sgd", decay: 0 }, { method: "svrg" }])
    expect(distance(last({ ...solver, batch: 1e6 }, 5).x, last({ method: "pgm" }, 5).x)).toBeLessThan(1e-10);
  // With its defaults SVRG has no floor, and SGD has one that a falling step lowers.
  const reduced = last({ method: "svrg" }, 1500);
  const least = problem.objective(reduced, lambda);
  expect(certify(problem, reduced, lambda).gap / least).toBeLessThan(1e-3);
  const [falling, constant] = [{}, { decay: 0 }].map((options) => {
    const tail = iterates(problem, lambda, { method: "sgd", ...options }, 800).slice(-100);
    return tail.reduce((total, point) => total + (problem.objective(point, lambda) / least - 1) / 100, 0);
  });
  expect(falling).toBeLessThan(Math.min(0.1, 0.75 * constant));
});
