import type { Factored } from "../../linalg/factored.ts";
import { countAbove } from "../../linalg/vector.ts";
import type { Problem } from "../../problems/problem.ts";
import type { Descent, DescentRule } from "./descent.ts";
import type { Optimality } from "./optimality.ts";

const MAX_BLOCK = 64;
/** Products of observations and rank between two iterates, so that progress shows and time limits hold. */
const WORK_PER_ROUND = 2e9;
/** Single precision serves while the residual is above this share of λ, for sizes within 10^±power. */
const ROUGH = { residual: 1e-4, power: 9, observations: 10_000 };

/**
 * The choices that make `auto` quick, none of which its answer depends on.
 *
 * Surplus components die slowly at a small λ, so the solver works at a higher `level` until it has the rank
 * and has converged there. Only then is the level lowered.
 */
export class Schedule {
  level: number;
  /** How many new components to look for. */
  block = 8;
  /** Rounds in a row that gained nothing. */
  idleRounds = 0;
  private readonly lambda: number;
  /**
   * The level may rise again, but never back to where it has been solved. With features of mixed units, a small
   * error in a stiff direction looks like a large missing component, and would send it up and down for ever.
   */
  private ceiling = Number.POSITIVE_INFINITY;
  private patience = 10;
  private phase: "start" | "growing" | "lowering" | "settling" = "start";

  constructor(lambda: number) {
    this.lambda = lambda;
    this.level = lambda;
  }

  /** How many of the normal part's singular values to admit as components. Moves the level too. */
  admit(values: Float64Array, residual: number, rank: number): number {
    const { level, lambda } = this;
    const top = values[0] ?? 0;
    // The error of an unfinished solve looks like missing components, above all after the level has moved.
    const isWary = level > lambda || this.phase === "start" || this.phase === "lowering";
    const bar = Math.max(0.7 * top, level * (1 + 1e-14) + (isWary ? 5 * residual : 0));
    const count = residual > top / 4 ? 0 : countAbove(values, bar);
    this.phase = count > 0 && top > 1.2 * level ? "growing" : "settling";
    if (count > 0) this.level = Math.max(level, Math.min(top / 10, this.ceiling));
    else if (level > lambda && residual < level / 10) {
      this.ceiling = level / 10;
      this.level = Math.max(lambda, level / 30);
      this.phase = "lowering";
    }
    const wanted = count === this.block ? 2 * count : Math.max(4, count + 2, Math.ceil((rank + count) / 4));
    this.block = Math.min(MAX_BLOCK, wanted);
    return count;
  }

  rule({ count }: Problem, x: Factored, { residual, noise }: Optimality): DescentRule {
    const affordable = Math.max(12, WORK_PER_ROUND / (count * x.s.length));
    const isFar = this.phase === "growing" || residual > ROUGH.residual * this.level;
    const isInRange = [this.level, x.s[0]].every((size) => Math.abs(Math.log10(size)) < ROUGH.power);
    return {
      maxSteps:
        this.phase === "growing" && this.level === this.lambda ? 5 : Math.min(this.patience, affordable),
      reduction: this.phase === "lowering" ? 1e-3 : 1e-2,
      noise: noise / 1000,
      isRough: isFar && isInRange && count >= ROUGH.observations && this.idleRounds === 0,
    };
  }

  record({ steps, decrease }: Descent, noise: number): void {
    if (steps >= this.patience) this.patience = Math.min(400, Math.ceil(1.25 * this.patience));
    if (this.phase === "growing") this.phase = "settling";
    this.idleRounds = decrease > noise ? 0 : this.idleRounds + 1;
    if (this.idleRounds > 0) this.level = this.lambda;
  }
}
