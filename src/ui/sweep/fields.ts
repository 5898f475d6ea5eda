import type { Experiment } from "../../experiment/schema.ts";
import { isTree } from "../../experiment/tree.ts";
import { LOSSES } from "../../problems/losses/index.ts";
import { optionFields } from "../link/option-fields.ts";

function numbersIn(value: unknown, field: string): string[] {
  if (typeof value === "number") return [field];
  if (!isTree(value) || Array.isArray(value)) return [];
  return Object.entries(value).flatMap(([key, child]) =>
    key === "seed" ? [] : numbersIn(child, `${field}.${key}`),
  );
}

/** Every number that the experiment holds, and every numeric option that it leaves to a default. */
export function sweepableFields({ problem, lambda, radius, path, solvers, stop }: Experiment): string[] {
  const options = solvers.flatMap((solver, i) => [
    ...optionFields(solver.method).flatMap(({ name, number }) => (number ? `solvers.${i}.${name}` : [])),
    ...numbersIn(solver, `solvers.${i}`),
  ]);
  const { data, ...settings } = problem;
  const ofData = "synthetic" in data || "file" in data ? numbersIn(data, "problem.data") : [];
  const delta = LOSSES[problem.loss].delta === undefined ? [] : ["problem.delta"];
  const rest = [
    numbersIn(lambda, "lambda"),
    numbersIn(radius, "radius"),
    ofData,
    delta,
    numbersIn(settings, "problem"),
    numbersIn(path, "path"),
    numbersIn(stop, "stop"),
  ];
  return [...new Set([...options, ...rest.flat()])];
}
