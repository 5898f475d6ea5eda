// Robust PCA by ADMM, against the methods of the earlier lessons and against the squared loss.

import { recoveryError } from "../../experiment/metrics.ts";
import { settledWithin } from "../../experiment/readings.ts";
import { sparsePart } from "../../experiment/robust.ts";
import type { Run } from "../../experiment/run.ts";
import { type Factored, shrink, toDense } from "../../linalg/factored.ts";
import { svd } from "../../linalg/svd.ts";
import { methodNamed } from "../../solvers/registry.ts";
import { gridOf } from "../plots.ts";
import { curvesOf } from "../race.ts";
import { completion, type ExecuteOptions, follow, leastBy } from "../solving.ts";

export const CORRUPTED = { size: 32, rank: 2, theta: 1, outliers: 0.08 };
export const DELTA = 0.02;
/** As a share of the first error. */
export const FINISH = 1e-6;
export const ITERATIONS = 600;

export interface Splitting {
  readonly rho: number;
  readonly seed?: number;
}

/** λ = δ√n is the usual balance of the two parts. */
export const separating = ({ rho, seed }: Splitting) =>
  completion(
    { ...CORRUPTED, seed },
    {
      lambda: Number((DELTA * Math.sqrt(CORRUPTED.size)).toPrecision(3)),
      solvers: [
        { method: "admm", rho },
        { method: "pgm", label: "PGM (ISTA)" },
        { method: "agm", restart: true, label: "AGM (FISTA), restarted" },
      ],
      stop: { maxIterations: ITERATIONS, relativeGap: 1e-5 },
    },
    { loss: "huber", delta: DELTA },
  );

const partsOf = ({ iterate, instance: { problem }, last }: Run) => ({
  k: last.k,
  lowRank: gridOf(toDense(iterate.x)),
  sparse: gridOf(problem.operator.adjoint(sparsePart(problem, iterate.predictions)).toDense()),
  primal: last.primalResidual ?? Number.NaN,
  dual: last.dualResidual ?? Number.NaN,
});

export async function separate(setting: Splitting, options?: ExecuteOptions) {
  const read = (run: Run) => (methodNamed(run.solver.method).hasResiduals ? partsOf(run) : []);
  const race = await follow(separating(setting), read, options);
  const { problem, truth } = race.runs[0].instance;
  const errorOf = (x: Factored) => recoveryError(x, truth as Factored);
  const data = problem.operator.adjoint(problem.data.y);
  // With every entry seen, the squared loss's solution is a threshold. The truth chooses the best.
  const whole = svd(data);
  const thresholds = Array.from({ length: 101 }, (_, i) => shrink(whole, (i / 100) * whole.s[0]));
  const squared = leastBy(thresholds, errorOf);
  return {
    curves: curvesOf(race),
    frames: race.readings[0].flat(),
    data: gridOf(data.toDense()),
    truth: gridOf(toDense(truth as Factored)),
    squared: gridOf(toDense(squared)),
    errors: { robust: errorOf(race.optimum.x), squared: errorOf(squared) },
  };
}

export type Separation = Awaited<ReturnType<typeof separate>>;

/** Whether ADMM diverges, needs over half of PGM's iterations, or needs fewer. */
export function finishOf({ curves }: Separation) {
  const [admm, plain, restarted] = curves.map((curve) => settledWithin(curve, FINISH * curve.errors[0]));
  return { choice: curves[0].status === "diverged" ? 0 : 2 * admm < plain ? 2 : 1, admm, plain, restarted };
}
