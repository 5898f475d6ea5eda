// Claims on time. The clock is disturbed by whatever else runs, so counted work backs it.
import type { Finding } from "./claim.ts";
import { isWithinFactor } from "./numbers.ts";

const EFFORTS = ["seconds", "products"] as const;
/** Time, or counted multiply-adds. */
export type Effort = (typeof EFFORTS)[number];

/** Repeats of one run differ in time by about this factor on a quiet machine. */
const CLOCK_NOISE = 1.25;
/** What compiling or collecting garbage can add to any run, however short. */
const HICCUP_SECONDS = 0.01;

export type Timing = Required<Pick<Finding, "holds" | "isClose">>;

/**
 * Whether a ratio of times is above 1. Where the counted work agrees, one of the two must be clear of the clock's
 * noise. Where it does not, the clock must be clear of the noise of both runs. `shortest` is the shortest time.
 */
export function isAboveOne(ratio: (effort: Effort) => number, shortest = Number.POSITIVE_INFINITY): Timing {
  const [time, work] = EFFORTS.map(ratio);
  const noise = CLOCK_NOISE + HICCUP_SECONDS / shortest;
  const holds = time > 1;
  const isClose =
    holds === work > 1
      ? isWithinFactor(time, 1, noise) && isWithinFactor(work, 1, CLOCK_NOISE)
      : isWithinFactor(time, 1, noise ** 2);
  return { holds, isClose };
}

/** Whether at least so many of the cases hold. Those that are close matter only if they could tip it. */
export function atLeast(count: number, cases: readonly Timing[]): Timing {
  const close = cases.filter(({ isClose }) => isClose).length;
  const sure = cases.filter(clearlyHolds).length;
  return {
    holds: cases.filter(({ holds }) => holds).length >= count,
    isClose: sure < count && sure + close >= count,
  };
}

/** A finding's `measured` and `work`, in the same words. */
export function inTimeAndWork(describe: (effort: Effort, noun: string) => string) {
  return { measured: describe("seconds", "time"), work: describe("products", "multiply-adds") };
}

export const clearlyHolds = ({ holds, isClose }: Timing) => holds && !isClose;
