// Hou et al. prove that PGM converges linearly. Under strict complementarity its rate can be computed.
import type { Factored } from "../linalg/factored.ts";
import type { Problem } from "../problems/problem.ts";
import { labelOf, methodNamed, type Solver } from "../solvers/registry.ts";
import { examineOptimum, type Optimum, symmetricJacobian } from "./predicted-rate-jacobian.ts";
import { extremeEigenvalues } from "./predicted-rate-lanczos.ts";

/** Why the theory gives no rate, as a sentence. */
export interface NoRate {
  readonly rate: null;
  readonly reason: string;
}

/** In the end ‖Xₖ − X*‖ changes by `rate` at each step, and F − F* by its square. Above 1, X* repels the iterates. */
export type PredictedRate = { readonly rate: number } | NoRate;

/** An interval that just holds 0 and the eigenvalues of the Jacobian of one step without momentum. */
export interface JacobianRange {
  readonly least: number;
  readonly greatest: number;
}

/** Of the one full SVD, as rows · cols · the shorter side, and of the entries that it forms. */
const MAX_SVD_WORK = 1.6e9;
const MAX_ENTRIES = 4e6;
/** Floating-point operations for all Lanczos steps together. */
const MAX_LANCZOS_WORK = 2e10;
const MAX_LANCZOS_STEPS = 700;
/** A singular value of X* − ∇f/L within this share of the threshold counts as lying on it. */
const ON_THE_THRESHOLD = 1e-5;

const none = (reason: string): NoRate => ({ rate: null, reason });

function objectionTo({ problem, lambda, x, predictions, outside, inaccuracy }: Optimum): string | undefined {
  if (!(inaccuracy < 1e-3)) return "The optimum is not known accurately enough to predict a rate from it.";
  const margin = Math.min(
    1 - (outside.s[0] ?? 0) / lambda,
    ((x.s.at(-1) ?? Number.POSITIVE_INFINITY) * problem.lipschitz) / lambda,
  );
  if (margin < Math.max(ON_THE_THRESHOLD, inaccuracy))
    return "Strict complementarity fails: at the optimum a singular value lies on the threshold, so convergence need not be linear.";
  if (x.s.length === 0) return "The optimum is X = 0, which a step from nearby reaches exactly.";
  const { delta } = problem.loss;
  const isOnBend = (fitted: number, e: number) =>
    delta !== undefined && Math.abs(Math.abs(fitted - problem.data.y[e]) - delta) < 1e-9 * delta;
  return problem.fitted(predictions).some(isOnBend)
    ? "At the optimum a residual is exactly δ, where the Huber loss has no second derivative."
    : undefined;
}

/** A sweep asks about one optimum at many steps. */
const examined = new WeakMap<Factored, Optimum>();

function examine(problem: Problem, lambda: number, x: Factored): Optimum {
  const known = examined.get(x);
  if (known?.problem === problem && known.lambda === lambda) return known;
  const optimum = examineOptimum(problem, lambda, x);
  examined.set(x, optimum);
  return optimum;
}

function affordableSteps({ rows, cols, count, kind }: Problem, rank: number): number {
  const ofLoss = kind.observesEntries
    ? 24 * count * rank
    : 4 * count * rows * (kind.hasMatrixSamples ? cols : 1);
  const ofThreshold = 8 * (rows + cols) * (Math.min(rows, cols) + rank) * rank;
  return Math.max(30, Math.min(MAX_LANCZOS_STEPS, Math.floor(MAX_LANCZOS_WORK / (ofLoss + ofThreshold))));
}

/** One range serves every momentum at this step. With `fromZero`, only directions that a run from X = 0 can enter count. */
export function jacobianRange(
  problem: Problem,
  lambda: number,
  optimum: Factored,
  step: number,
  fromZero = true,
): JacobianRange | NoRate {
  const { rows, cols } = problem;
  if (rows * cols > MAX_ENTRIES || rows * cols * Math.min(rows, cols) > MAX_SVD_WORK)
    return none(`A prediction needs one full SVD, and ${rows} × ${cols} is too large for that.`);
  const at = examine(problem, lambda, optimum);
  const objection = objectionTo(at);
  if (objection) return none(objection);
  const stretch = step * problem.lipschitz;
  if (!(stretch > 1e-9 && stretch < 1e9))
    return none("The step is too far from 1/L for a rate to be computed.");
  const rank = optimum.s.length;
  const jacobian = symmetricJacobian(at, step, fromZero);
  let found: JacobianRange | NoRate = none("The rate is too close to 1 to be computed in reasonable time.");
  for (const ends of extremeEigenvalues(jacobian, (rows + cols) * rank, affordableSteps(problem, rank))) {
    const [least, greatest] = [Math.min(0, ends.least.value), Math.max(0, ends.greatest.value)];
    if (1 - greatest < Math.max(1e-8 * Math.min(1, stretch), 1e-14))
      return none(
        "F is flat in some direction at the optimum, which is then not unique, so no one rate holds.",
      );
    // Only a step past 1/L gives negative eigenvalues, and small ones decide no rate.
    const leastMatters = stretch > 1 && ends.least.error - least > greatest / 10;
    const error = Math.max(
      ends.greatest.error / (1 - greatest),
      leastMatters ? (10 * ends.least.error) / (1 - least) : 0,
    );
    if (error < 0.1) found = { least, greatest };
    if (error < 1e-3) break;
  }
  return found;
}

/** The largest root in size of z² − μ(1 + β)z + μβ, over the eigenvalues μ in the range. */
export function rateWithMomentum({ least, greatest }: JacobianRange, beta: number): number {
  const largestRoot = (mu: number) => {
    const half = (mu * (1 + beta)) / 2;
    const discriminant = half ** 2 - mu * beta;
    return discriminant < 0 ? Math.sqrt(mu * beta) : Math.abs(half) + Math.sqrt(discriminant);
  };
  return Math.max(largestRoot(least), largestRoot(greatest));
}

/** `optimum` must be accurate, as a reference solve's is. EGM's step only shrinks: pass the last one that it took. */
export function predictRate(
  problem: Problem,
  lambda: number,
  optimum: Factored,
  solver: Solver,
  lastStep?: number,
): PredictedRate {
  const constants = methodNamed(solver.method).constants?.(problem, solver, lastStep);
  if (!constants)
    return none(
      `The theory predicts a rate for proximal gradient steps of one length, and none for ${labelOf(solver)}.`,
    );
  if ("reason" in constants) return none(constants.reason);
  if (lambda === 0)
    return none("The theory predicts a rate for a threshold at λ, and none for a projection.");
  const range = jacobianRange(problem, lambda, optimum, constants.step, !solver.start);
  return "reason" in range ? range : { rate: rateWithMomentum(range, constants.momentum) };
}
