import { methodNamed, solverSchema } from "../registry.ts";

/** The start and up to `count` iterates, with no driver. */
export function iterates(problem, lambda, options, count, start) {
  const solver = solverSchema.parse(options);
  const found = [];
  for (const iterate of methodNamed(solver.method).iterate({ problem, lambda, start }, solver)) {
    if (found.push(iterate) > count) break;
  }
  return found;
}
