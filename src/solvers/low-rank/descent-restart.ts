import { seededRandom } from "../../linalg/random.ts";
import type { Iterate } from "../method.ts";
import type { Expansion } from "./expansion.ts";
import { dropFading, increaseRank, normalPair } from "./rank-change.ts";
import { FloorWatch, type Steps } from "./steps.ts";

export interface DescentSettings {
  readonly newSteps: () => Steps;
  readonly maxRank?: number;
  /** Stay at a rank until F's absolute or relative change is below this. */
  readonly innerTolerance?: number;
  /** Ends the descent early. It is asked whenever `innerTolerance` is met. */
  readonly isEnough?: (at: Expansion) => boolean;
}

export interface DescentEnd {
  readonly at: Expansion;
  readonly status: "converged" | "stalled";
}

/**
 * How far σ₁ must pass λ for no further step at this rank to bring it back. Removing a residual r moves S by
 * up to r·√(L/curvature). A rank that is slow for many steps is left more readily, as §4 allows.
 */
function clearExcess(at: Expansion, slowSteps: number, { patience }: Steps): number {
  const margin = 3 * Math.sqrt(at.problem.lipschitz / at.typicalCurvature);
  return (margin * at.residual) / Math.max(1, slowSteps / patience - 1) ** 2 + 1e-14 * at.lambda;
}

/** Table 4.1 of Mishra et al. It yields after each fixed-rank step; a rank-one update joins the step after it. */
export function* descentRestart(
  start: Expansion,
  { newSteps, maxRank = Number.POSITIVE_INFINITY, innerTolerance, isEnough }: DescentSettings,
): Generator<Iterate, DescentEnd, void> {
  const { problem, lambda } = start;
  const fullRank = Math.min(problem.rows, problem.cols);
  const random = seededRandom(0, "rank-one updates");
  let at = start;
  let [steps, floor] = [newSteps(), new FloorWatch()];
  let [isSettled, isAtFloor] = [false, false];
  // σ₁ − λ when last computed. While it is unknown, the rank may yet have to rise.
  let excess = Number.POSITIVE_INFINITY;
  let slowSteps = 0;
  for (;;) {
    const rank = at.x.s.length;
    const isStationary = isAtFloor || rank === 0;
    const canGrow = rank < Math.min(maxRank, fullRank);
    const needed = clearExcess(at, slowSteps, steps);
    let grown: Expansion | undefined;
    if ((isSettled || isStationary) && isEnough?.(at)) return { at, status: "converged" };
    if (canGrow && (isStationary || (isSettled && (excess <= 0 || excess > needed)))) {
      const pair = normalPair(at, random, isStationary ? 1e-8 : 1e-2);
      excess = pair.value - lambda;
      if (excess > needed) grown = increaseRank(at, pair);
    }
    const isCapped = rank >= maxRank && rank < fullRank;
    if (grown) {
      at = grown;
      [steps, floor, excess] = [newSteps(), new FloorWatch(), Number.POSITIVE_INFINITY];
    } else if (isStationary) return { at, status: isCapped || rank === 0 ? "converged" : "stalled" };

    const before = at;
    const step = steps.take(before);
    const isRejected = step.next === before;
    at = dropFading(step.next);
    isAtFloor = floor.hasReachedFloor(step, steps) && at === step.next;
    if (grown || step.decrease <= 1e3 * at.noise) slowSteps = 0;
    else if (at.residual > before.residual / 2) slowSteps++;
    const change = Math.abs(before.value - at.value) / Math.max(1, before.value);
    isSettled = !isRejected && change <= (innerTolerance ?? Number.POSITIVE_INFINITY);
    const mayGrow = at.x.s.length < Math.min(maxRank, fullRank) && excess > 0;
    const provisional = isRejected || mayGrow;
    yield { ...at.point, event: grown && "rank-increase", provisional, gapAtLeast: at.gapAtLeast };
  }
}
