// A validated grid with no fixed end goes on until the least error lies inside it.
import type { Problem } from "../../problems/problem.ts";
import { type ErrorAtLambda, errorCurve, favoursUnshrinking, type ValidatedLambda } from "./choice.ts";
import { gridRatio, isCostly, MAX_POINTS, type PathSpec, pathLambdas } from "./schema.ts";

/** A smaller relative gain is not worth another step. */
const LEAST_GAIN = 1e-4;
/** Where points are cheap, the grid shows the error rising down to this share of the best λ. */
const PAST_THE_BEST = 0.4;
/** Down to this share of the first λ, a step may gain nothing only because the folds are still at rank 0. */
const STILL_AT_ZERO = 0.75;
/** So many new factors in one step, for no gain, are taken to be noise. */
const STEEP_CLIMB = 3;
/** Without noise the error falls for ever. */
const SMALLEST_SHARE = 1e-6;

/** Plain data, so that a page can extend the grid while its workers solve. */
export interface GridPlan {
  readonly lambdas: readonly number[];
  /** Set if the grid may go on, each λ this share of the one before. */
  readonly ratio?: number;
  readonly isCostly: boolean;
}

export function gridPlanOf(path: PathSpec, problem: Problem): GridPlan {
  const isOpen = path.folds !== undefined && !("lambdas" in path) && path.to === undefined;
  const ratio = isOpen ? gridRatio(path, problem) : undefined;
  const lambdas = [...pathLambdas(path, problem)];
  // No grid ends this early, so these need not wait for validation.
  while (ratio && lambdas.length < MAX_POINTS && lambdas[lambdas.length - 1] >= STILL_AT_ZERO * lambdas[0])
    lambdas.push(lambdas[0] * ratio ** lambdas.length);
  return { lambdas, ratio, isCostly: isCostly(problem) };
}

/** Every λ that the grid could come to. */
export function reachOf({ lambdas, ratio }: GridPlan): number[] {
  const count = ratio ? Math.min(MAX_POINTS, 1 + Math.ceil(Math.log(SMALLEST_SHARE) / Math.log(ratio))) : 0;
  return Array.from(
    { length: Math.max(count, lambdas.length) },
    (_, k) => lambdas[k] ?? lambdas[0] * (ratio ?? 1) ** k,
  );
}

/** The last λ that did better than all before it. */
function lastGain(curve: readonly ErrorAtLambda[]): number {
  let [least, at] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (const { lambda, error } of curve) {
    if (error < (1 - LEAST_GAIN) * least) at = lambda;
    least = Math.min(least, error);
  }
  return at;
}

/**
 * The λ after those that have been validated, or undefined at the end. Past the best λ the rank climbs steeply,
 * so a costly grid ends one step after it, on the curve that `unshrink` names or else on the better one.
 */
export function nextLambda(
  { lambdas, ratio, isCostly }: GridPlan,
  done: readonly ValidatedLambda[],
  unshrink?: boolean,
): number | undefined {
  const { length } = done;
  if (length < lambdas.length) return lambdas[length];
  if (!ratio || length >= MAX_POINTS) return undefined;
  const [last, next] = [done[length - 1].lambda, lambdas[0] * ratio ** length];
  const turnOf = (isUnshrunk: boolean) => lastGain(errorCurve(done, isUnshrunk));
  const isUnshrunk = (unshrink ?? favoursUnshrinking(done)) && "unshrunk" in done[0].validation;
  // Between two strong factors the error can rest too, but then the rank does not climb.
  const climbs = (done[length - 1].rank ?? 0) - (done[length - 2]?.rank ?? 0) >= STEEP_CLIMB;
  const isPastBest =
    (isCostly && climbs && last < turnOf(isUnshrunk)) ||
    last <= PAST_THE_BEST * Math.min(turnOf(false), turnOf(true));
  const hasTurned = last < STILL_AT_ZERO * lambdas[0] && isPastBest;
  return hasTurned || !(next > SMALLEST_SHARE * lambdas[0]) ? undefined : next;
}
