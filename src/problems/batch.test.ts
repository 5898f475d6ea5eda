import { expect, test } from "vitest";
import { asLowRank } from "../linalg/factored.ts";
import { add, frobenius, zeros } from "../linalg/matrix.ts";
import { work } from "../linalg/work.ts";
import { Batch, batchDrawer } from "./batch.ts";
import { sampleCount } from "./kinds/index.ts";
import { EVERY_PROBLEM, small } from "./testing/cases.ts";

test.each(EVERY_PROBLEM)("the gradients of single samples average to ∇f: %s, %s", (kind, loss) => {
  const { problem, truth } = small(kind, loss);
  const n = sampleCount(problem.data);
  const of = (samples) => new Batch(problem, samples).gradient(asLowRank(truth)).toDense();
  const whole = problem.gradient(problem.at(truth).predictions).toDense();
  const before = work.passes;
  let mean = zeros(9, 7);
  for (let i = 0; i < n; i++) mean = add(mean, of([i]), 1 / n);
  expect(work.passes - before).toBeCloseTo(1, 7);
  expect(frobenius(add(mean, whole, -1))).toBeLessThan(1e-12 * frobenius(whole));
  const repeated = add(add(of([3]), of([0]), 2), of([0, 3, 0]), -3);
  expect(frobenius(repeated)).toBeLessThan(1e-12 * n * frobenius(whole));
});

test("a batch holds distinct samples, each as often as any other", () => {
  const [draw, counts] = [batchDrawer(10, 1), Array(10).fill(0)];
  for (let k = 0; k < 2000; k++) for (const sample of new Set(draw(3))) counts[sample]++;
  expect(counts.reduce((a, b) => a + b)).toBe(6000);
  for (const count of counts) expect(Math.abs(count - 600)).toBeLessThan(80);
});
