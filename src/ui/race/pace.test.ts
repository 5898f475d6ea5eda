import { expect, test } from "vitest";
import { Pace } from "./pace.ts";

const runAt = (k, secondsEach = 1e-3) => ({
  objective: Array(k + 1).fill(1),
  seconds: Array.from({ length: k + 1 }, (_, i) => i * secondsEach),
});

test("the clock keeps the speed, and carries its fractions", () => {
  const pace = new Pace(1, 0);
  for (let tick = 0; tick < 100; tick++) pace.run([runAt(pace.targets[0])], 5, 0.021);
  expect(pace.targets).toEqual([10]);
});

test("slow solvers build up no debt to rush through", () => {
  const pace = new Pace(1, 0);
  pace.run([runAt(4)], 5, 60);
  expect(pace.targets).toEqual([6]);
});

test("a browser that ticks once a second keeps the speed", () => {
  const pace = new Pace(1, 1);
  for (let tick = 0; tick < 3; tick++) pace.run([runAt(pace.targets[0])], 30, 1);
  expect(pace.targets).toEqual([91]);
});

test("a pause lets a quick solver draw level, and stops a slow one where it is", () => {
  const solverRuns = [runAt(10), runAt(8), runAt(3, 2)];
  const pace = new Pace(3, 10);
  pace.hold(solverRuns);
  expect(pace.targets).toEqual([10, 10, 3]);
  pace.step(solverRuns);
  expect(pace.targets).toEqual([11, 11, 4]);
});

test("full speed can be paused and slowed", () => {
  const pace = new Pace(1, 0);
  pace.run([runAt(0)], Number.POSITIVE_INFINITY, 0);
  expect(pace.targets).toEqual([1]);
  pace.run([runAt(1)], Number.POSITIVE_INFINITY, 0);
  pace.hold([runAt(40)]);
  expect(pace.targets).toEqual([40]);
  pace.run([runAt(40)], 1, 1);
  expect(pace.targets).toEqual([41]);
});
