// Tells linear convergence from sublinear where no rate is predicted.
import { leastSquaresLine } from "../../experiment/rates.ts";

/** Our threshold, as a share of the expected slope. A sublinear tail flattens without end. */
export const STEEP_ENOUGH = 0.8;
/** Above this a tail is no power of k either: its slowest mode is still taking over. */
const SUBLINEAR = 0.6;

/** Whether every tail is straight, by its share of the expected slope. */
export function areStraight(shares: readonly number[]): { holds: boolean; isClose: boolean } {
  const holds = shares.every((share) => share >= STEEP_ENOUGH);
  return { holds, isClose: !holds && !shares.some((share) => share <= SUBLINEAR) };
}

/**
 * The semi-log slope over the second half of a run, as a share of that over the quarter before. It is 1 for errors
 * like ρᵏ, and ½ for 1/kᵖ whatever p is. The run ends where its errors are no longer known.
 */
export function slopeKept(errors: readonly number[]): number {
  const unknown = errors.findIndex((error) => !(error > 0));
  const end = unknown < 0 ? errors.length : unknown;
  const slope = (from: number, to: number) => {
    const logs = errors.slice(Math.floor(from), Math.floor(to)).map(Math.log);
    return leastSquaresLine([...logs.keys()], logs).slope;
  };
  return slope(end / 2, end) / slope(end / 4, end / 2);
}
