import { expect, test } from "vitest";
import { noRows } from "../experiment/record.ts";
import { MEASURES, summarise } from "./sweep-measures.ts";

const ended = (status, k, error) => ({
  ...noRows(),
  status,
  k: [k],
  objective: [error],
  optimum: { objective: 0, accuracy: 0 },
});
const done = (iterations) => ended("converged", iterations, 1e-9);
const wild = ended("diverged", 1, 1e20);
const cut = ended("iteration-limit", 5000, 0.5);

test("a run that fell short is marked, and never enters the median or the band", () => {
  expect(summarise([done(30), wild, done(10), done(80)], MEASURES.iterations)).toEqual({
    value: 30,
    low: 10,
    high: 80,
    shortfall: "diverged",
    remark: "1 of 4 diverged",
  });
  expect(summarise([done(10), done(20), cut], MEASURES.error)).toMatchObject({
    high: 1e-9,
    shortfall: "stopped short",
  });
});

test("the few that finished do not speak for the many that did not", () => {
  expect(summarise([done(10), cut], MEASURES.iterations).value).toBeNaN();
});

test("a run with a budget and no tolerance has a final error, and no cost", () => {
  const runs = [{ ...cut, hadBudgetOnly: true }];
  expect(summarise(runs, MEASURES.error)).toEqual({ value: 0.5, low: 0.5, high: 0.5 });
  expect(summarise(runs, MEASURES.iterations).value).toBeNaN();
});
