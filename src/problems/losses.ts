import { combine, dot, squaredDistance } from "../linalg/vector.ts";

export const LOSS_NAMES = ["squared", "logistic", "huber"] as const;
export type LossName = (typeof LOSS_NAMES)[number];

/** h(z) = Σ ℓ(zᵢ, yᵢ). */
export interface Loss {
  /** The largest ℓ″. */
  readonly curvatureBound: number;
  value(z: Float64Array, y: Float64Array): number;
  /** weight · ℓ′ for each observation. */
  slopes(z: Float64Array, y: Float64Array, weight: number): Float64Array;
  /** weight · ℓ″ for each observation. */
  curvatures(z: Float64Array, y: Float64Array, weight: number): Float64Array;
  /** h*(weight · m) */
  conjugate(m: Float64Array, y: Float64Array, weight: number): number;
  /** h(next) − h(z) − ⟨∇h(z), next − z⟩, without the cancellation of that formula. */
  excess(next: Float64Array, z: Float64Array, y: Float64Array): number;
}

function total(count: number, term: (i: number) => number): number {
  // Compensated, since error curves subtract two nearly equal sums.
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < count; i++) {
    const corrected = term(i) - lost;
    const next = sum + corrected;
    lost = next - sum - corrected;
    sum = next;
  }
  return sum;
}

function each(count: number, term: (i: number) => number): Float64Array {
  const result = new Float64Array(count);
  for (let i = 0; i < count; i++) result[i] = term(i);
  return result;
}

const halfSquaredDistance = (a: Float64Array, b: Float64Array) => squaredDistance(a, b) / 2;

const squared: Loss = {
  curvatureBound: 1,
  value: halfSquaredDistance,
  slopes(z, y, weight) {
    // The difference comes first: it is exact when z is near y.
    const residual = combine(1, z, -1, y);
    return weight === 1 ? residual : combine(weight, residual, 0, residual, residual);
  },
  curvatures: (z, _y, weight) => new Float64Array(z.length).fill(weight),
  conjugate: (m, y, weight) => weight * (0.5 * weight * dot(m, m) + dot(m, y)),
  excess: halfSquaredDistance,
};

const clip = (residual: number) => Math.max(-1, Math.min(1, residual));

/** The Huber loss of `residual` above its tangent at a point of slope `slope`. */
function huberAboveTangent(residual: number, slope: number): number {
  const clipped = clip(residual);
  return (clipped - slope) * (0.5 * (clipped - slope) + (residual - clipped));
}

const huber: Loss = {
  curvatureBound: 1,
  value: (z, y) => total(z.length, (i) => huberAboveTangent(z[i] - y[i], 0)),
  slopes: (z, y, weight) => each(z.length, (i) => weight * clip(z[i] - y[i])),
  curvatures: (z, y, weight) => each(z.length, (i) => (Math.abs(z[i] - y[i]) <= 1 ? weight : 0)),
  // The squared loss's, on the box |m| ≤ 1 that holds every slope.
  conjugate: squared.conjugate,
  excess: (next, z, y) => total(z.length, (i) => huberAboveTangent(next[i] - y[i], clip(z[i] - y[i]))),
};

const softplus = (t: number) => Math.max(t, 0) + Math.log1p(Math.exp(-Math.abs(t)));
const sigmoid = (t: number) => 1 / (1 + Math.exp(-t));

function negativeEntropy(p: number): number {
  return p <= 0 || p >= 1 ? 0 : p * Math.log(p) + (1 - p) * Math.log1p(-p);
}

function softplusAboveTangent(t: number, change: number): number {
  // The excess is even under (t, change) → (−t, −change); the side with the small sigmoid keeps its digits.
  if (t > 0) return softplusAboveTangent(-t, -change);
  const p = sigmoid(t);
  if (Math.abs(change) > 1) return softplus(t + change) - softplus(t) - p * change;
  return Math.log1p(p * Math.expm1(change)) - p * change;
}

const logistic: Loss = {
  curvatureBound: 0.25,
  value: (z, y) => total(z.length, (i) => softplus(-y[i] * z[i])),
  slopes: (z, y, weight) => each(z.length, (i) => -weight * y[i] * sigmoid(-y[i] * z[i])),
  curvatures: (z, _y, weight) =>
    each(z.length, (i) => {
      const p = sigmoid(-Math.abs(z[i]));
      return weight * p * (1 - p);
    }),
  conjugate: (m, y, weight) => total(m.length, (i) => negativeEntropy(-weight * m[i] * y[i])),
  excess: (next, z, y) => total(z.length, (i) => softplusAboveTangent(-y[i] * z[i], y[i] * (z[i] - next[i]))),
};

export const LOSSES: Record<LossName, Loss> = { squared, logistic, huber };
