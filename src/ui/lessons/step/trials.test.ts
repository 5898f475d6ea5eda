import { expect, test } from "vitest";
import { startRun } from "../setting.ts";
import { curvatureOf, momentsOf, stepping, trialsFrom } from "./trials.ts";

test.each([0.05, 0.8, 3])("from a guess of %f, the accepted trials are EGM's iterates", async (guess) => {
  const run = await startRun(stepping(guess));
  const trials = await trialsFrom(guess);
  for (const { k, end, guess: used } of trials.filter(({ accepted }) => accepted)) {
    expect(run.step()).toMatchObject({
      k,
      objective: expect.closeTo(end.objective, 8),
      step: expect.closeTo(1 / used, 12),
    });
  }
  expect(run.last.k).toBe(8);
  for (const { start, end, line, accepted } of trials) {
    expect(start.model).toBeCloseTo(start.objective, 10);
    expect(Math.min(...line.map(({ model }) => model))).toBe(end.model);
    expect(accepted).toBe(end.objective <= end.model);
  }
});

test("the exercise's curvature parts the guesses that pass from those that fail", async () => {
  const least = curvatureOf((await trialsFrom(0.2))[0]);
  expect((await trialsFrom(1.001 * least))[0].accepted).toBe(true);
  expect((await trialsFrom(0.999 * least))[0].accepted).toBe(false);
});

test("a refused step goes back to line 2", async () => {
  const lines = momentsOf(await trialsFrom(0.8)).map(({ line }) => line);
  expect(lines.slice(0, 11).join(" ")).toBe(
    "gradient move svd shrink test move svd shrink test accept gradient",
  );
});
