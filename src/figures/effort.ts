// Claims on time. The clock is disturbed by whatever else runs, so counted work must back it.
import type { Finding } from "./claim.ts";
import { isWithinFactor } from "./numbers.ts";

const EFFORTS = ["seconds", "products"] as const;
/** Time, or counted multiply-adds. */
export type Effort = (typeof EFFORTS)[number];

/** Repeats of one run differ in time by about this factor on a quiet machine. */
const CLOCK_NOISE = 1.25;
/** What compiling or collecting garbage can add to any run, however short. */
const HICCUP_SECONDS = 0.01;

export type Timing = Pick<Finding, "holds" | "isClose" | "doubt">;

/**
 * Whether a ratio of efforts is above 1. The clock and the counted work must agree, and one of them by more than
 * the clock's noise. `shortest` is the shortest time in the ratio.
 */
export function isAboveOne(ratio: (effort: Effort) => number, shortest = Number.POSITIVE_INFINITY): Timing {
  const [time, work] = EFFORTS.map(ratio);
  const areClose = [
    isWithinFactor(time, 1, CLOCK_NOISE + HICCUP_SECONDS / shortest),
    isWithinFactor(work, 1, CLOCK_NOISE),
  ];
  const holds = time > 1;
  if (holds === work > 1) return { holds, isClose: !areClose.includes(false) };
  return areClose.includes(true)
    ? { holds, isClose: true }
    : { holds, doubt: "the clock and the counted work disagree" };
}

/** Whether at least so many of the cases hold. Those that cannot tell matter only if they could tip it. */
export function atLeast(count: number, cases: readonly Timing[]): Timing {
  const open = cases.filter((one) => !isClear(one));
  const held = cases.filter(({ holds }) => holds);
  const sure = held.filter(isClear).length;
  const holds = held.length >= count;
  if (sure >= count || sure + open.length < count) return { holds };
  const doubt = open.find((one) => one.doubt)?.doubt;
  return doubt ? { holds, doubt } : { holds, isClose: true };
}

/** A finding's `measured` and `work`, in the same words. */
export function inTimeAndWork(describe: (effort: Effort, noun: string) => string) {
  return { measured: describe("seconds", "time"), work: describe("products", "multiply-adds") };
}

export const isClear = ({ isClose, doubt }: Timing) => !isClose && !doubt;
