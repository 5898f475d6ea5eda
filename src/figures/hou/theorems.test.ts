import { expect, test } from "vitest";
import { reportOf } from "../report.ts";
import { JobRunner } from "../run-job.ts";
import { DEFAULT_SETTINGS } from "../settings.ts";
import { Study } from "../study.ts";
import { areStraight, slopeKept } from "./tail.ts";
import { houTheorems } from "./theorems.ts";

test("a geometric tail keeps its slope, and any power of k halves it", () => {
  const kept = (error) => slopeKept(Array.from({ length: 4000 }, (_, k) => error(k)));
  expect(kept((k) => (k < 3000 ? 0.99 ** k : Number.NaN))).toBeCloseTo(1, 6);
  for (const power of [0.5, 2, 6]) expect(kept((k) => (k + 1) ** -power)).toBeCloseTo(0.5, 2);
  expect([0.9, 0.7, 0.5].map((share) => areStraight([1, share]))).toEqual([
    { holds: true, isClose: false },
    { holds: false, isClose: true },
    { holds: false, isClose: false },
  ]);
});

test("both theorems fail at a margin of 0, where the ratio is 1/δ, and hold with a margin", async () => {
  const study = new Study(houTheorems, { ...DEFAULT_SETTINGS, seeds: 5 });
  const runner = new JobRunner();
  const { claims, panels } = reportOf(study, await study.run((job) => runner.run(job), {}));
  expect(claims.map(({ conclusion }) => conclusion)).toEqual([
    "not-reproduced",
    "not-reproduced",
    "reproduced",
  ]);
  const [{ x, y }] = panels[1].series;
  for (const [k, delta] of x.entries()) expect(y[k] * delta).toBeCloseTo(1, 1);
});
