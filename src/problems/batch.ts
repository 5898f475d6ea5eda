// Gradients of a few samples, for stochastic methods.
import type { LinearMap, LowRank } from "../linalg/linear-map.ts";
import { row } from "../linalg/matrix.ts";
import { seededRandom } from "../linalg/random.ts";
import { combine, dot } from "../linalg/vector.ts";
import { work } from "../linalg/work.ts";
import { type Dataset, hasEntries } from "./dataset.ts";
import { operatorOf, pickSamples, sampleCount } from "./kinds/index.ts";
import type { Operator } from "./kinds/kind.ts";
import type { Problem } from "./problem.ts";

/** b of a problem's n samples. Their loss is weighed by n/b, so that its mean over all batches is f. */
export class Batch {
  /** The distinct samples, increasing. */
  readonly picks: Int32Array;
  readonly operator: Operator;
  private readonly problem: Problem;
  private readonly data: Dataset;
  /** How often each was named. */
  private readonly repeats: number[] = [];
  private readonly share: number;

  /** The samples may come in any order, and more than once. */
  constructor(problem: Problem, samples: ArrayLike<number>) {
    const distinct: number[] = [];
    for (const sample of Int32Array.from(samples).sort()) {
      if (sample !== distinct.at(-1)) this.repeats[distinct.push(sample) - 1] = 0;
      this.repeats[distinct.length - 1]++;
    }
    this.picks = Int32Array.from(distinct);
    this.problem = problem;
    this.data = pickSamples(problem.data, this.picks);
    this.operator = operatorOf(this.data);
    this.share = samples.length / sampleCount(problem.data);
  }

  /** weight · n/b · ∇h, on the batch's observations. It counts b/n of a pass. */
  slopes(x: LowRank, weight = 1): Float64Array {
    const { y, offset } = this.data;
    const { loss, scale } = this.problem;
    const z = this.operator.apply(x);
    const slopes = loss.slopes(offset ? combine(1, z, 1, offset) : z, y, (weight * scale) / this.share);
    const perSample = y.length / this.picks.length;
    for (let e = 0; e < y.length; e++) slopes[e] *= this.repeats[Math.floor(e / perSample)];
    work.passes += this.share;
    return slopes;
  }

  gradient(x: LowRank, weight = 1): LinearMap {
    return this.operator.adjoint(this.slopes(x, weight));
  }
}

/** Each call draws `size` distinct samples of `count`, independently of the calls before. */
export function batchDrawer(count: number, seed: number): (size: number) => Int32Array {
  const random = seededRandom(seed, "batches");
  const order = new Int32Array(count).map((_, i) => i);
  return (size) => {
    for (let i = 0; i < size; i++) {
      const j = i + random.integer(count - i);
      [order[i], order[j]] = [order[j], order[i]];
    }
    return order.slice(0, size);
  };
}

function largestSquaredSample(data: Dataset): number {
  if (hasEntries(data)) return 1;
  let largest = 0;
  for (let i = 0; i < data.x.rows; i++) largest = Math.max(largest, dot(row(data.x, i), row(data.x, i)));
  return largest;
}

/**
 * What L is to the whole gradient, this is to that of a random batch, in the mean. It runs from n times the
 * steepest sample's own constant, for a batch of one, down to L for a batch of all.
 */
export function batchLipschitz(problem: Problem, size: number): number {
  const n = sampleCount(problem.data);
  if (size >= n) return problem.lipschitz;
  const single = n * problem.curvatureBound * largestSquaredSample(problem.data);
  const weight = (n - size) / (size * (n - 1));
  return weight * single + (1 - weight) * problem.lipschitz || problem.lipschitz;
}
