import { joined } from "../experiment/validation/folds.ts";
import type { Score, Scored } from "../experiment/validation/score.ts";
import type { Factored } from "../linalg/factored.ts";
import { sum } from "../linalg/vector.ts";
import type { Metric } from "./options.ts";

export interface ValidationPoint extends Score {
  readonly lambda: number;
  /** The standard error of the score over the folds. Null for a single hold-out. */
  readonly error: number | null;
  /** The mean over the folds, rounded. */
  readonly rank: number;
}

/** Fewer held-out values than this give a bumpy curve, and cost little to follow further. */
const STEADY = 5000;
/** A smaller relative gain is not worth another step. */
const LEAST_GAIN = 1e-4;

/** So many components in one step, for less than this share of the loss, are taken to be mostly noise. */
const [CROWD, SMALL_GAIN] = [10, 0.01];
const CROWD_GAIN = 5e-4;
/** Shares of the score. Finishing a fit that has its first crowd was seen to win back up to 0.2%. */
const MARGINS = { withCrowd: 2.5e-3, beforeCrowd: 4e-3 };

const mean = (values: readonly number[]) => sum(values) / values.length;

/** The held-out score as λ falls, with what is needed of its best point. */
export class ValidationCurve {
  points: readonly ValidationPoint[] = [];
  /** The index of the best point. */
  best = 0;
  /** At the best point: the errors of all the folds in turn, and one fold's solution. */
  errors!: Float64Array;
  start!: Factored;
  private readonly metric: Metric;
  private readonly isSparse: boolean;

  /** In a sparse completion, the rank climbs steeply once λ falls below the noise. */
  constructor(metric: Metric, isSparse: boolean) {
    this.isSparse = isSparse;
    this.metric = metric;
  }

  get bestPoint(): ValidationPoint {
    return this.points[this.best];
  }

  /** Takes a score and a solution for each fold. */
  add(lambda: number, scores: readonly Scored[], xs: readonly Factored[]): void {
    const score = mean(scores.map((fold) => fold.score));
    const variance = mean(scores.map((fold) => (fold.score - score) ** 2));
    const point = {
      lambda,
      score,
      loss: mean(scores.map((fold) => fold.loss)),
      error: scores.length > 1 ? Math.sqrt(variance / (scores.length - 1)) : null,
      rank: Math.round(mean(xs.map((x) => x.s.length))),
    };
    if (this.points.length === 0 || this.isWorthTaking(point))
      [this.best, this.start, this.errors] = [
        this.points.length,
        xs[0],
        joined(scores.map(({ errors }) => errors)),
      ];
    this.points = [...this.points, point];
  }

  beats(other: ValidationCurve): boolean {
    return this.points.length > 0 && this.isBetter(this.bestPoint, other.bestPoint);
  }

  /** Whether a smaller λ promises nothing more. */
  get hasTurned(): boolean {
    const { points } = this;
    const lastGain = points.findLastIndex((point, k) => {
      const gains = (measure: (other: Score) => number) =>
        points.slice(0, k).every((other) => measure(point) < (1 - LEAST_GAIN) * measure(other));
      return point.rank === 0 || gains((other) => this.cost(other)) || gains(({ loss }) => loss);
    });
    const patience = this.errors.length < STEADY ? 4 : 2;
    return this.bestPoint.loss === 0 || points.length - 1 - lastGain >= patience;
  }

  /**
   * Whether the last step took in a crowd of new components for a small and dwindling gain. They are mostly
   * noise then, and the next step would cost more than all before it, only to show the error rising.
   */
  get hasReachedNoise(): boolean {
    if (this.points.length < 3) return false;
    const [first, second, last] = this.points.slice(-3);
    const [earlier, gain] = [first.loss - second.loss, second.loss - last.loss];
    return this.addsCrowd(last, second) && gain < Math.min(earlier / 2, SMALL_GAIN * last.loss);
  }

  /**
   * By what share an unfinished fit at the next λ must fall short of the best, to show that the finished one would.
   * Undefined where it cannot show that.
   */
  marginToGiveUp(rank: number, isFirstIterate: boolean): number | undefined {
    const { points, best, bestPoint } = this;
    if (points.length < 2) return undefined;
    // Components come by decreasing size, so if the first crowd of them predicts clearly worse, so will all.
    if (this.addsCrowd({ rank }, bestPoint)) return MARGINS.withCrowd;
    // The first iterate only shrinks the last crowd less. If that loses much, the crowd was noise already.
    if (!isFirstIterate || best < points.length - 1 || !this.addsCrowd(bestPoint, points[best - 1]))
      return undefined;
    return Math.max(MARGINS.beforeCrowd, (this.cost(points[best - 1]) / this.cost(bestPoint) - 1) / 2);
  }

  fallsShort(score: Score, margin = CROWD_GAIN): boolean {
    return this.cost(score) > (1 + margin) * this.cost(this.bestPoint);
  }

  private addsCrowd({ rank }: { rank: number }, before: ValidationPoint): boolean {
    return (
      this.isSparse &&
      this.errors.length >= STEADY &&
      rank >= Math.max(before.rank + CROWD, 1.3 * before.rank)
    );
  }

  /** The final fit's cost goes with the rank, so a crowd of components has to gain more than the last digit. */
  private isWorthTaking(point: ValidationPoint): boolean {
    const best = this.bestPoint;
    return this.addsCrowd(point, best)
      ? this.cost(point) < (1 - CROWD_GAIN) * this.cost(best)
      : this.isBetter(point, best);
  }

  private cost({ score }: Score): number {
    return this.metric === "accuracy" ? 1 - score : score;
  }

  private isBetter(point: Score, other: Score): boolean {
    const gain = this.cost(other) - this.cost(point);
    return gain > 0 || (gain === 0 && point.loss < other.loss);
  }
}
