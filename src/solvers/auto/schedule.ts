import type { Factored } from "../../linalg/factored.ts";
import { countAbove } from "../../linalg/vector.ts";
import type { Problem } from "../../problems/problem.ts";
import type { Descent, DescentRule } from "./descent.ts";
import type { SearchRule } from "./missing.ts";
import { LEAST_ROUGH_RESIDUAL, type Optimality } from "./optimality.ts";

const MAX_BLOCK = 64;
/** A loose fit takes in only so many components at once, or as many as it has. The rest weigh too little to show. */
const LOOSE_CROWD = 20;
/** Products of observations and rank between two iterates, so that progress shows and time limits hold. */
const WORK_PER_ROUND = 2e9;
/**
 * Each round starts the conjugate directions afresh, so a completion that all but interpolates needs long ones. A step
 * on features costs more than `WORK_PER_ROUND` counts, and their preconditioner is better.
 */
const MOST_STEPS = { entries: 4000, features: 400 };
/** From so many observations on, the steps cost more than the rounds do, and are spent with care. */
const MANY_OBSERVATIONS = 10_000;
/** Single precision serves for sizes within ten to this power, up or down. */
const ROUGH_POWER = 9;
const isInRoughRange = (...sizes: number[]) => sizes.every((one) => Math.abs(Math.log10(one)) < ROUGH_POWER);
/** The rough kernel takes this many vectors in the time of one. */
const STRIP = 16;

/**
 * A round is "arriving" from another λ, "pruning" if it drops components, "growing" if it adds some far above the
 * level or has more to add, and "filling" if it adds the last. Only a large problem tells the first two and the last from "settling".
 */
type Phase = "start" | "arriving" | "pruning" | "growing" | "filling" | "lowering" | "settling";
/**
 * The steps of such rounds at λ itself: few, since what more would polish is about to change. A certificate often
 * follows "filling", and one that fails narrowly costs as much as 25 steps.
 */
const SHORT_ROUND: Partial<Record<Phase, number>> = { arriving: 5, pruning: 5, growing: 5, filling: 15 };

/**
 * The choices that make `auto` quick, none of which its answer depends on.
 *
 * Surplus components die slowly at a small λ, so the solver works at a higher `level` until it has the rank
 * and has converged there. Only then is the level lowered.
 */
export class Schedule {
  level: number;
  /** Rounds in a row that gained nothing. */
  idleRounds = 0;
  /** The last round was a warm start's first, which cannot see what is missing: a small gain there says nothing. */
  isProvisional = false;
  /** The last round took rough steps, or there was only a warm start, so the point may be judged roughly too. */
  wasRough: boolean;
  private readonly problem: Problem;
  private readonly lambda: number;
  private readonly isLarge: boolean;
  /** No certificate will follow, so nothing is polished. */
  private readonly isLoose: boolean;
  /**
   * The level may rise again, but never back to where it has been solved. With features of mixed units, a small
   * error in a stiff direction looks like a large missing component, and would send it up and down for ever.
   */
  private ceiling = Number.POSITIVE_INFINITY;
  /** How many new components to look for. */
  private block = 8;
  private patience = 10;
  private phase: Phase = "start";
  /** The last round may have been the last that the stopping rule needs. */
  private mayBeDone = false;

  constructor(problem: Problem, lambda: number, start: Factored, isLoose = false) {
    this.problem = problem;
    this.lambda = lambda;
    this.level = lambda;
    this.isLarge = problem.count >= MANY_OBSERVATIONS;
    this.isLoose = isLoose;
    this.wasRough = this.isLarge && isInRoughRange(lambda, start.s[0]);
  }

  /** Whether a component that fades now is so slight that dropping it calls for no descent. */
  isNearlySolved({ residual }: Optimality): boolean {
    return this.isLarge && this.level === this.lambda && residual < this.level / 20;
  }

  /** Whether to step on the core before the next round: once, and only where rounds are costly. */
  takeCoreStep(here: Optimality): boolean {
    const isWorthIt = this.mayBeDone && this.wasRough && this.isNearlySolved(here);
    this.mayBeDone = false;
    return isWorthIt;
  }

  /** The error of a start from other data makes its weak components fade, and as many or more will come back. */
  expectsBack(count: number): boolean {
    const isArriving = this.isLarge && this.phase === "start";
    if (isArriving) this.block = Math.min(MAX_BLOCK, Math.max(this.block, Math.ceil(1.4 * count)));
    return isArriving;
  }

  /** How to look for new components: not at all on arriving, or while some fade. */
  search(x: Factored, here: Optimality, isFading: boolean): SearchRule | undefined {
    const { block, level, phase } = this;
    // The error of a warm start hides what it lacks.
    const isArriving = this.isLarge && phase === "start" && here.residual > level / 10;
    this.isProvisional = phase === "start" && x.s.length > 0;
    if (isArriving) this.phase = "arriving";
    else if (isFading && this.isLarge && phase === "settling") this.phase = "pruning";
    if (isArriving || isFading) return undefined;
    const isRough = this.isRough(x, here);
    if (!isRough || level > this.lambda || !this.problem.operator.fused)
      return { block, depth: this.idleRounds > 0 ? 12 : 5, isRough };
    // Noise puts a crowd of singular values near λ, and a search for them costs less than another round.
    return { block: STRIP * Math.ceil(block / STRIP), depth: 6, isRough, level };
  }

  /** How many of the normal part's singular values to admit as components. Moves the level too. */
  admit(values: Float64Array, residual: number, rank: number): number {
    const { level, lambda } = this;
    const top = values[0] ?? 0;
    // The error of an unfinished solve looks like missing components, above all after the level has moved.
    const isWary = level > lambda || this.phase === "start" || this.phase === "lowering";
    const bar = Math.max(0.7 * top, level * (1 + 1e-14) + (isWary ? 5 * residual : 0));
    const count = residual > top / 4 ? 0 : countAbove(values, bar);
    const isFilling = count > 0 && this.isLarge && level === lambda;
    const isFull = count >= Math.max(this.block, values.length);
    this.phase =
      count > 0 && (top > 1.2 * level || (isFilling && isFull))
        ? "growing"
        : isFilling
          ? "filling"
          : "settling";
    if (count > 0) this.level = Math.max(level, Math.min(top / 10, this.ceiling));
    else if (level > lambda && residual < level / 10) {
      this.ceiling = level / 10;
      this.level = Math.max(lambda, level / 30);
      this.phase = "lowering";
    }
    const wanted = isFull ? 2 * count : Math.max(4, count + 2, Math.ceil((rank + count) / 4));
    this.block = Math.min(MAX_BLOCK, wanted);
    return this.isLoose ? Math.min(count, Math.max(LOOSE_CROWD, rank)) : count;
  }

  descent(x: Factored, here: Optimality): DescentRule {
    const { phase } = this;
    this.wasRough = this.isRough(x, here);
    const affordable = Math.max(12, WORK_PER_ROUND / (this.problem.count * x.s.length));
    return {
      maxSteps: this.shortRound ?? Math.min(this.patience, affordable),
      reduction: phase === "lowering" ? 1e-3 : 1e-2,
      noise: here.noise / 1000,
      isRough: this.wasRough,
    };
  }

  record({ steps, decrease }: Descent, noise: number): void {
    if (steps >= this.patience && this.shortRound === undefined)
      this.patience = Math.min(
        MOST_STEPS[this.problem.kind.observesEntries ? "entries" : "features"],
        Math.ceil(1.25 * this.patience),
      );
    this.mayBeDone = !this.isLoose && (this.phase === "filling" || this.phase === "settling");
    if (this.phase in SHORT_ROUND) this.phase = "settling";
    this.idleRounds = decrease > noise ? 0 : this.idleRounds + 1;
    if (this.idleRounds > 0) this.level = this.lambda;
  }

  private get shortRound(): number | undefined {
    const phase = this.isLoose && this.phase === "filling" ? "growing" : this.phase;
    return this.level === this.lambda ? SHORT_ROUND[phase] : undefined;
  }

  private isRough(x: Factored, { residual, size }: Optimality): boolean {
    const isFar = this.phase === "growing" || residual > LEAST_ROUGH_RESIDUAL * this.level;
    const isInRange = isInRoughRange(this.level, x.s[0], Math.sqrt(size));
    return isFar && isInRange && this.isLarge && this.idleRounds === 0;
  }
}
