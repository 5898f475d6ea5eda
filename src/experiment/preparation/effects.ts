// Constants for groups of observations: means, biases and intercepts, under any loss.
import { allocate } from "../../kernels/heap.ts";
import { scoped } from "../../kernels/scope.ts";
import { tally } from "../../linalg/sparse.ts";
import { sum } from "../../linalg/vector.ts";
import type { Grouping } from "../../problems/kinds/kind.ts";
import type { Loss } from "../../problems/losses/index.ts";

export function oneGroup(observations: number): Grouping {
  return { count: 1, of: new Int32Array(observations) };
}

/** Sums `values` by group, or counts the observations. */
export function totals({ count, of }: Grouping, values?: Float64Array): Float64Array {
  if (!values) return count === 1 ? Float64Array.of(of.length) : new Float64Array(tally(count, of));
  if (count === 1) return Float64Array.of(sum(values));
  const sums = new Float64Array(count);
  for (let e = 0; e < of.length; e++) sums[of[e]] += values[e];
  return sums;
}

/** For a loss with no closed form: where each group's slopes sum to 0, by bisection. */
function bisectedCentres(y: Float64Array, groups: Grouping, loss: Loss): Float64Array {
  let low = new Float64Array(groups.count).fill(y.reduce((a, b) => Math.min(a, b)));
  let high = new Float64Array(groups.count).fill(y.reduce((a, b) => Math.max(a, b)));
  for (let halving = 0; halving < 50; halving++) {
    const middle = low.map((value, g) => (value + high[g]) / 2);
    const slopes = totals(
      groups,
      loss.slopes(
        y.map((_, e) => middle[groups.of[e]]),
        y,
        1,
      ),
    );
    low = low.map((value, g) => (slopes[g] <= 0 ? middle[g] : value));
    high = high.map((value, g) => (slopes[g] >= 0 ? middle[g] : value));
  }
  return low;
}

/** The best constant for each group. A group with no observations gets that of them all. */
export function constants(y: Float64Array, groups: Grouping, loss: Loss): Float64Array {
  const [counts, sums] = [totals(groups), totals(groups, y)];
  // Half an observation of each class keeps the log-odds finite.
  const closedForm = (total: number, g: number) =>
    loss.takesLabels ? Math.log((counts[g] + total + 1) / (counts[g] - total + 1)) : total / counts[g];
  const best = loss.isQuadratic || loss.takesLabels ? sums.map(closedForm) : bisectedCentres(y, groups, loss);
  if (groups.count === 1 || !counts.includes(0)) return best;
  const [overall] = constants(y, oneGroup(y.length), loss);
  return best.map((value, g) => (counts[g] > 0 ? value : overall));
}

const SWEEPS = 15;
/** A sweep that lowers the squared error by less than this share is the last. */
const SETTLED = 1e-6;

/** The loss as the biases of one grouping after another move. */
interface BiasedLoss {
  /** Summed over each group of this grouping. */
  slopes(side: number): Float64Array;
  /** Moves that grouping's biases, and gives the noise's variance then. */
  move(side: number, steps: Float64Array): number;
}

function byObservations(
  y: Float64Array,
  mean: number,
  groupings: readonly Grouping[],
  loss: Loss,
): BiasedLoss {
  const fitted = new Float64Array(y.length).fill(mean);
  return {
    slopes: (side) => totals(groupings[side], loss.slopes(fitted, y, 1)),
    move(side, steps) {
      const { of } = groupings[side];
      for (let e = 0; e < y.length; e++) fitted[e] += steps[of[e]];
      return loss.takesLabels ? 1 : (2 * loss.value(fitted, y)) / y.length;
    },
  };
}

function addAcross(sums: Float64Array, to: Int32Array, steps: Float64Array, from: Int32Array): void {
  // A row's entries come together, and to add each to memory would make it wait for the one before.
  for (let e = 0; e < to.length; ) {
    const group = to[e];
    let total = sums[group];
    for (; e < to.length && to[e] === group; e++) total += steps[from[e]];
    sums[group] = total;
  }
}

/** Moves each group's sum of residuals by its own step, and returns what becomes of their squares. */
function moveOwn(sums: Float64Array, counts: Float64Array, steps: Float64Array, before: number): number {
  let squares = before;
  for (let g = 0; g < steps.length; g++) {
    squares += steps[g] * (2 * sums[g] + counts[g] * steps[g]);
    sums[g] += counts[g] * steps[g];
  }
  return squares;
}

/** The squared loss needs only the groups' sums. On large ratings, sweeps over the residuals took as long as the fit. */
function bySums(y: Float64Array, mean: number, groupings: readonly Grouping[], loss: Loss): BiasedLoss {
  const start = scoped(() => {
    const fitted = allocate(y.length).fill(mean);
    const residuals = loss.slopes(fitted, y, 1);
    return { sums: groupings.map((groups) => totals(groups, residuals)), value: loss.value(fitted, y) };
  });
  const { sums } = start;
  const counts = groupings.map((groups) => totals(groups));
  let squares = 2 * start.value;
  return {
    slopes: (side) => sums[side],
    move(side, steps) {
      squares = moveOwn(sums[side], counts[side], steps, squares);
      for (const [other, { of }] of groupings.entries())
        if (other !== side) addAcross(sums[other], of, steps, groupings[side].of);
      return Math.max(0, squares) / y.length;
    },
  };
}

/** The biases of one grouping, and the penalty that shrinks them. */
class ShrunkGroups {
  readonly biases: Float64Array;
  ridge = 1;
  private readonly counts: Float64Array;
  private readonly curvature: number;

  constructor(groups: Grouping, curvature: number) {
    this.biases = new Float64Array(groups.count);
    this.counts = totals(groups);
    this.curvature = curvature;
  }

  stepsFor(slopes: Float64Array): Float64Array {
    const { biases, counts, curvature, ridge } = this;
    const steps = new Float64Array(slopes.length);
    for (let g = 0; g < steps.length; g++)
      steps[g] = -(slopes[g] + ridge * biases[g]) / (curvature * counts[g] + ridge);
    return steps;
  }

  /** Takes the steps and estimates the ridge anew. Returns their gain, in units of the noise's variance. */
  take(steps: Float64Array, noise: number): number {
    const { biases, counts, curvature, ridge } = this;
    let spread = 0;
    let gain = 0;
    let seen = 0;
    for (let g = 0; g < steps.length; g++) {
      biases[g] += steps[g];
      if (counts[g] === 0) continue;
      const weight = curvature * counts[g] + ridge;
      spread += biases[g] ** 2 + noise / weight;
      gain += (weight * steps[g] ** 2) / noise;
      seen++;
    }
    if (spread > 0) this.ridge = Math.max(1e-9, (noise * seen) / spread);
    return gain;
  }
}

/**
 * Biases for several groupings at once, around `mean`. Each is shrunk as a random effect, by the ratio of the
 * noise's variance to that of the biases, and both variances are estimated along the way by EM.
 */
export function shrunkBiases(
  y: Float64Array,
  mean: number,
  groupings: readonly Grouping[],
  loss: Loss,
): { biases: Float64Array; ridge: number }[] {
  const sides = groupings.map((groups) => new ShrunkGroups(groups, loss.curvatureBound));
  const biased = (loss.isQuadratic ? bySums : byObservations)(y, mean, groupings, loss);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    let gain = 0;
    for (const [k, side] of sides.entries()) {
      const steps = side.stepsFor(biased.slopes(k));
      gain += side.take(steps, biased.move(k, steps));
    }
    if (gain < SETTLED * y.length) break;
  }
  return sides.map(({ biases, ridge }) => ({ biases, ridge }));
}
