// What the picture shows, in words. Each verdict is read from the run itself, never from its settings alone.
import type { PredictedRate } from "../../experiment/predicted-rate.ts";
import { STATUS_WORDS } from "../../experiment/stopping.ts";
import type { Trail } from "./picture.ts";

export interface Steering {
  /** The step, in units of 1/L. Undefined for a line search. */
  readonly stretch: number | undefined;
  readonly momentum: number;
}

export interface Convergence {
  readonly kind: "converges" | "unfinished" | "restless" | "diverges";
  readonly headline: string;
  readonly text: string;
}

const short = (value: number, digits = 3) => String(Number(value.toPrecision(digits))).replace("-", "−");

/** Enough digits to tell a rate from 1. */
const shortRate = (rate: number) =>
  short(rate, Math.min(12, Math.max(2, 1 - Math.floor(Math.log10(Math.abs(1 - rate))) + Number(rate > 1))));

/** The longest step, in units of 1/L, at which the error along a curvature of L does not grow. */
export const stableStretch = (momentum: number): number => (2 * (1 + momentum)) / (1 + 2 * momentum);

function overshoot(stretch: number, momentum: number): string {
  return momentum === 0
    ? `Past 2/L, a step jumps across the valley and lands higher up: where f curves most, it multiplies the error by 1 − ${short(stretch)} = ${short(1 - stretch)}.`
    : `Momentum lowers the limit on the step from 2/L to ${short(stableStretch(momentum))}/L. Past it, each jump across the valley lands higher up.`;
}

/** `name` is the solver's. Undefined until its trail has ended. */
export function verdictOn(
  name: string,
  { end, places, remaining }: Trail,
  { stretch = 0, momentum }: Steering,
  predicted: PredictedRate,
): Convergence | undefined {
  if (!end) return undefined;
  const { rate } = predicted;
  const steps = places.length - 1;
  const isPast = stretch > stableStretch(momentum);
  const why = isPast ? overshoot(stretch, momentum) : "";
  const say = (kind: Convergence["kind"], headline: string, ...sentences: string[]) => ({
    kind,
    headline: `${name} ${headline}.`,
    text: sentences.filter(Boolean).join(" "),
  });
  if (end === "diverged") return say("diverges", "diverges", why);
  const hasArrived = end === "arrived" || end === "converged";
  const where = `After ${steps} iterations its distance to X* is ${short(remaining, 2)} times the start's.`;
  if (rate !== null && rate > 1 - 1e-9) {
    const cause =
      rate < 1 + 1e-9
        ? "The step is exactly at its limit: each jump across the valley lands as high as it began."
        : why || `Near X* an error grows ${shortRate(rate)} times at each iteration.`;
    if (hasArrived) return say("restless", "comes near X* from this start, but X* is unstable", cause);
    // Had nothing held it, it would be far further out by now.
    const isHeld = remaining < 10 && rate ** steps > (end === "oscillating" ? 1.001 : 1e6);
    const effect = isHeld
      ? "Further out, the threshold or a flatter loss damps the jumps, so it bounces."
      : where;
    return say("restless", remaining < 10 ? "does not settle" : "moves away from X*", cause, effect);
  }
  const local =
    "reason" in predicted
      ? predicted.reason
      : `Near X* the distance shrinks by a factor of ${shortRate(predicted.rate)} at each iteration.`;
  if (!hasArrived) {
    const headline =
      remaining > 1
        ? "moves away from X*"
        : end === "iteration-limit"
          ? "has not arrived"
          : STATUS_WORDS[end];
    return say("unfinished", headline, where, why, local);
  }
  const lucky = isPast
    ? `The step is past the safe limit of ${short(stableStretch(momentum))}/L. That limit is for the worst direction, with no threshold to damp the overshoot, and this path gets by.`
    : "";
  const headline =
    end === "arrived"
      ? `comes a thousand times closer to X* in ${Math.max(0, steps - 2)} iterations`
      : `meets the stopping rule in ${steps} iterations`;
  return say("converges", headline, local, lucky);
}
