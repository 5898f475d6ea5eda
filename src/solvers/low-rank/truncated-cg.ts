import { addInto, combine, dot, norm, scaled } from "../../linalg/vector.ts";

/** m(ξ) = ⟨gradient, ξ⟩ + ½⟨ξ, hessian(ξ)⟩ */
export interface Quadratic {
  readonly gradient: Float64Array;
  hessian(direction: Float64Array): Float64Array;
  /** Roughly the inverse of the Hessian. */
  precondition?(residual: Float64Array): Float64Array;
}

export interface CgLimits {
  readonly radius: number;
  /** Stop once the residual is this share of the gradient, in the preconditioner's norm. */
  readonly reduction: number;
  readonly maxSteps: number;
}

export interface CgResult {
  readonly step: Float64Array;
  /** −m(step) */
  readonly decrease: number;
  readonly onBoundary: boolean;
}

/** The t ≥ 0 with ‖from + t·direction‖ = radius. */
function distanceToBoundary(from: Float64Array, direction: Float64Array, radius: number): number {
  const [along, squared] = [dot(from, direction), dot(direction, direction)];
  return (Math.sqrt(along ** 2 + squared * Math.max(0, radius ** 2 - dot(from, from))) - along) / squared;
}

/** Steihaug and Toint's conjugate gradients, which leave for the boundary on meeting it or negative curvature. */
export function truncatedCg(model: Quadratic, { radius, reduction, maxSteps }: CgLimits): CgResult {
  // The model is divided by its gradient's length, so that no scale of the data overflows.
  const unit = norm(model.gradient);
  const step = new Float64Array(model.gradient.length);
  const direction = new Float64Array(step.length);
  const residual = scaled(1 / unit, model.gradient);
  let [decrease, enough, previous] = [0, 0, Number.POSITIVE_INFINITY];
  for (let k = 0; k < maxSteps; k++) {
    const descent = model.precondition ? scaled(unit, model.precondition(residual)) : residual;
    const alignment = dot(residual, descent);
    if (k === 0) enough = reduction ** 2 * alignment;
    if (!(alignment > enough)) break;
    const carried = alignment / previous;
    combine(carried, direction, -1, descent, direction);
    previous = alignment;
    const image = model.hessian(direction);
    const curvature = dot(direction, image) / unit;
    const room = Number.isFinite(radius) ? distanceToBoundary(step, direction, radius) : radius;
    const length = curvature > 0 ? Math.min(alignment / curvature, room) : room;
    if (!Number.isFinite(length)) break;
    addInto(step, length, direction);
    decrease += unit * length * (alignment - (length * curvature) / 2);
    if (length === room) return { step, decrease, onBoundary: true };
    addInto(residual, length / unit, image);
  }
  return { step, decrease, onBoundary: false };
}
