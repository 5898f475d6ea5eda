import { expect, test } from "vitest";
import { distance } from "../linalg/factored.ts";
import { norm } from "../linalg/vector.ts";
import { solverSchema } from "../solvers/registry.ts";
import { loadInstance } from "./load.ts";
import { problemSchema } from "./problem-schema.ts";
import { REFERENCE_SOLVER, referenceOf } from "./reference.ts";
import { Run } from "./run.ts";

test("of the many optima with symmetric samples, the reference is the one that AGM approaches", async () => {
  const synthetic = { rows: 8, cols: 8, rank: 4, theta: 1, design: "wishart" };
  const instance = await loadInstance(
    problemSchema.parse({ kind: "classification", loss: "logistic", data: { synthetic } }),
  );
  const lambda = 0.05 * instance.problem.lambdaMax;
  const { x } = referenceOf(new Run(instance, REFERENCE_SOLVER, { lambda }).finish());
  const agm = solverSchema.parse({ method: "agm", restart: true });
  const run = new Run(instance, agm, { lambda, stop: { relativeGap: 1e-9, maxIterations: 20_000 } }).finish();
  expect(distance(run.iterate.x, x)).toBeLessThan(1e-5 * norm(x.s));
});
