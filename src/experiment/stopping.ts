import { type Stop, stopSchema } from "../solvers/stop-schema.ts";

export { type Stop, stopSchema };

export const DEFAULT_STOP: Stop = { maxIterations: 5000, relativeGap: 1e-6 };

export const STATUSES = [
  "converged",
  "iteration-limit",
  "time-limit",
  "stalled",
  "too-narrow",
  "oscillating",
  "diverged",
  "failed",
] as const;
export type Status = (typeof STATUSES)[number];

export const STATUS_WORDS: Record<Status, string> = {
  converged: "converged",
  "iteration-limit": "reached the iteration limit",
  "time-limit": "reached the time limit",
  stalled: "stopped by rounding",
  "too-narrow": "held back by its width",
  oscillating: "oscillates",
  diverged: "diverged",
  failed: "failed",
};

interface Values {
  readonly objective: number;
  readonly loss: number;
}

const isWithin = (value: number, limit: number | undefined) => limit !== undefined && value <= limit;

export function changeIsSmall(stop: Stop, now: Values, before: Values): boolean {
  const change = Math.abs(now.objective - before.objective);
  return (
    isWithin(change, stop.absoluteChange) ||
    isWithin(change && change / Math.abs(before.objective), stop.relativeChange) ||
    isWithin(Math.abs(now.loss - before.loss) / Math.max(1, before.loss), stop.lossChange)
  );
}

/** The largest gap that the rule accepts, or undefined if it does not look at the gap. */
export function acceptedGap({ relativeGap, absoluteGap }: Stop, objective: number): number | undefined {
  if (relativeGap === undefined && absoluteGap === undefined) return undefined;
  return Math.max((relativeGap ?? 0) * Math.abs(objective), absoluteGap ?? 0);
}

/** Whether the rule ends a run long before any certificate would. */
export const isLoose = ({ relativeChange = 0 }: Stop) => relativeChange > 2e-3;

/** Whether the rule asks for some accuracy, which rounding may put out of reach. */
export function asksForAccuracy({
  maxIterations: _iterations,
  maxSeconds: _seconds,
  ...rest
}: Stop): boolean {
  return Object.values(rest).some((value) => value !== undefined);
}

/** Notices when the objective has been flat to rounding for a long while, and the gap has not fallen either. */
export class StallWatch {
  private objective = Number.POSITIVE_INFINITY;
  private gap = Number.POSITIVE_INFINITY;
  private lastProgress = 0;

  hasStalled(k: number, objective: number, gap: number): boolean {
    if (Math.abs(objective - this.objective) > 1e-12 * Math.abs(objective) || gap < 0.9 * this.gap) {
      this.objective = objective;
      this.gap = gap;
      this.lastProgress = k;
    }
    return k - this.lastProgress > Math.max(30, k / 4);
  }
}
