// Newton's method for min h(from + B·d) + (ρ/2)‖d‖², with conjugate gradients for its systems.
import { combine, dot, entrywise, norm } from "../../linalg/vector.ts";
import type { Problem } from "../../problems/problem.ts";
import { truncatedCg } from "../low-rank/truncated-cg.ts";

export interface Move {
  /** The entries of d that can differ from 0. */
  readonly entries: Float64Array;
  /** B·d */
  readonly predictions: Float64Array;
}

/** A linear map B to the predictions, and its adjoint. */
interface Predictor {
  predict(entries: Float64Array): Float64Array;
  pullBack(slopes: Float64Array): Float64Array;
}

interface Accuracy {
  /** 0 unless given. */
  readonly from?: Float64Array;
  /** Of d, relative to its length. */
  readonly tolerance: number;
  /** A gradient of this length is lost in rounding. */
  readonly rounding: number;
}

export const MAX_NEWTON_STEPS = 100;
const MAX_CG_STEPS = 1000;

export function ridgeNewton(
  problem: Problem,
  { predict, pullBack }: Predictor,
  rho: number,
  guess: Move,
  { from, tolerance, rounding }: Accuracy,
): Move {
  const plusPenalty = (slopes: Float64Array, d: Float64Array) => combine(1, pullBack(slopes), rho, d);
  let { entries, predictions } = guess;
  for (let k = 0; k < MAX_NEWTON_STEPS; k++) {
    const at = from ? combine(1, from, 1, predictions) : predictions;
    const gradient = plusPenalty(problem.slopes(at), entries);
    const [size, enough] = [norm(gradient), tolerance * rho * norm(entries) + rounding];
    if (!(size > enough)) break;
    const curvatures = problem.curvatures(at);
    const { step } = truncatedCg(
      { gradient, hessian: (d) => plusPenalty(entrywise(curvatures, predict(d)), d) },
      {
        radius: Number.POSITIVE_INFINITY,
        reduction: Math.max(enough / (2 * size), problem.loss.isQuadratic ? 0 : 1e-3),
        maxSteps: MAX_CG_STEPS,
      },
    );
    const [change, descent] = [predict(step), -dot(gradient, step)];
    const aboveTangent = (t: number) =>
      problem.excess(combine(1, at, t, change), at) + (rho / 2) * t ** 2 * dot(step, step);
    let length = 1;
    while (length > 1e-12 && aboveTangent(length) > 0.9 * length * descent) length /= 2;
    if (length <= 1e-12) break;
    entries = combine(1, entries, length, step);
    predictions = combine(1, predictions, length, change);
  }
  return { entries, predictions: predict(entries) };
}
