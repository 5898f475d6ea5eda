import type { RateBound } from "../solvers/method.ts";
import type { NoRate } from "./predicted-rate.ts";

/** A theorem's bound on F(Xₖ) − F* for k ≥ 1, given ‖X₀ − X*‖F. */
export function boundAt({ constant, power, shift }: RateBound, startDistance: number, k: number): number {
  return (constant * startDistance ** 2) / (k + shift) ** power;
}

export interface Line {
  readonly slope: number;
  readonly intercept: number;
  /** The share of the variance explained, R². */
  readonly fit: number;
}

export function leastSquaresLine(x: readonly number[], y: readonly number[]): Line {
  const mean = (values: readonly number[]) =>
    values.reduce((total, value) => total + value, 0) / values.length;
  const [meanX, meanY] = [mean(x), mean(y)];
  const covariance = mean(x.map((value, i) => (value - meanX) * (y[i] - meanY)));
  const [varianceX, varianceY] = [
    mean(x.map((value) => (value - meanX) ** 2)),
    mean(y.map((value) => (value - meanY) ** 2)),
  ];
  const slope = covariance / varianceX;
  return {
    slope,
    intercept: meanY - slope * meanX,
    fit: varianceY > 0 ? (slope * covariance) / varianceY : 1,
  };
}

/** errors[k] ≈ scale · rate^k for k in from..to. */
export interface LinearRate {
  readonly rate: number;
  readonly scale: number;
  readonly from: number;
  readonly to: number;
  readonly fit: number;
}

/** A run's rate, with the line through F − F* whose factor is its square. */
export type FittedRate = { readonly rate: number; readonly line: LinearRate } | NoRate;

/**
 * Fits the tail of an error curve, since linear convergence is asymptotic: the lower half of its fall on a
 * log axis, before it nears the floor. Undefined while there are too few points or the curve does not fall.
 */
export function fitLinearRate(errors: ArrayLike<number>, floor = 0): LinearRate | undefined {
  let to = 0;
  while (to + 1 < errors.length && errors[to + 1] > 10 * floor) to++;
  const halfway = Math.sqrt(errors[0]) * Math.sqrt(errors[to]);
  let from = 0;
  while (from < to - 4 && errors[from] > halfway) from++;
  if (to - from < 4) return undefined;
  const ks = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  const { slope, intercept, fit } = leastSquaresLine(
    ks,
    ks.map((k) => Math.log(errors[k])),
  );
  return slope < 0 ? { rate: Math.exp(slope), scale: Math.exp(intercept), from, to, fit } : undefined;
}
