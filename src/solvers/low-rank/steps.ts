import type { Factored } from "../../linalg/factored.ts";
import { norm, scaled } from "../../linalg/vector.ts";
import type { Problem } from "../../problems/problem.ts";
import type { Expansion } from "./expansion.ts";
import { dimension } from "./tangent.ts";
import { type Quadratic, truncatedCg } from "./truncated-cg.ts";

/** F on a fixed-rank manifold, to second order around one point. */
export interface LocalModel extends Quadratic {
  /** The length of a step that changes the point thoroughly. */
  readonly reach: number;
  /** A limit on conjugate gradient steps, below the usual one. */
  readonly maxSteps?: number;
  retract(step: Float64Array): Factored;
}

export type Geometry = (at: Expansion) => LocalModel;

export interface TakenStep {
  /** The same object as before, if the step was rejected. */
  readonly next: Expansion;
  /** What the step promised. */
  readonly decrease: number;
}

/** A way to descend at a fixed rank. It remembers its step size, so each rank takes a new one. */
export interface Steps {
  /** How many steps that gain nothing beyond rounding show that none is left. */
  readonly patience: number;
  take(at: Expansion): TakenStep;
}

const KAPPA = 0.1;
const MAX_CG_STEPS = 500;

/** The loss of one observation at X = 0: the unit in which a gradient counts as small. */
export function lossUnit(problem: Problem): number {
  return problem.value(new Float64Array(problem.count)) / problem.count;
}

/** Algorithm 10 of Absil, Mahony and Sepulchre. */
export class TrustRegionSteps implements Steps {
  readonly patience = 3;
  private readonly geometry: Geometry;
  private readonly unit: number;
  /** As a share of the model's reach. */
  private radius = 0.5;
  private lastResidual = Number.POSITIVE_INFINITY;

  constructor(geometry: Geometry, unit: number) {
    this.geometry = geometry;
    this.unit = unit;
  }

  take(at: Expansion): TakenStep {
    const { problem, lambda } = at;
    const model = this.geometry(at);
    const slope = norm(model.gradient) * model.reach;
    if (!(slope > 0)) return { next: at, decrease: 0 };
    const { step, decrease, onBoundary } = truncatedCg(model, {
      radius: this.radius * model.reach,
      reduction: this.reduction(at, slope, model.precondition !== undefined),
      maxSteps: Math.min(3 * dimension(at.x), model.maxSteps ?? MAX_CG_STEPS),
    });
    const point = problem.at(model.retract(step));
    const rho = (at.value - problem.objective(point, lambda) + at.noise) / (decrease + at.noise);
    if (!(rho >= 0.25)) this.radius = Math.min(this.radius, norm(step) / model.reach) / 4;
    else if (rho > 0.75 && onBoundary) this.radius = Math.min(2 * this.radius, 4);
    return { next: rho > 0.1 ? at.movedTo(point) : at, decrease };
  }

  /** θ = 1 gives the quadratic rate, but there is no use in solving below the gradient's own rounding. */
  private reduction(at: Expansion, slope: number, isPreconditioned: boolean): number {
    const rounding = (Number.EPSILON * (at.typicalCurvature * norm(at.x.s) + at.lambda)) / at.residual;
    // A small component hardly shows in the slope, so there the last step's gain says how near the end is.
    const earned = isPreconditioned ? KAPPA * (at.residual / this.lastResidual) ** 2 : 0;
    this.lastResidual = at.residual;
    return Math.min(KAPPA, Math.max(slope / this.unit, rounding, earned));
  }
}

/** Steepest descent with Armijo's backtracking, from twice the step before. */
export class GradientSteps implements Steps {
  readonly patience = 200;
  private readonly geometry: Geometry;
  private size = Number.POSITIVE_INFINITY;
  private lastSlope = Number.POSITIVE_INFINITY;

  constructor(geometry: Geometry) {
    this.geometry = geometry;
  }

  take(at: Expansion): TakenStep {
    const { problem, lambda } = at;
    const model = this.geometry(at);
    const slope = norm(model.gradient);
    if (!(slope > 0)) return { next: at, decrease: 0 };
    // Once F cannot tell a good step from a bad one, only a growing gradient shows that it is too long.
    const isBlind = this.size * slope * slope <= 10 * at.noise;
    const factor = isBlind ? (slope > this.lastSlope ? 0.5 : 1) : 2;
    this.lastSlope = slope;
    for (this.size = Math.min(factor * this.size, model.reach / slope); ; this.size /= 2) {
      const point = problem.at(model.retract(scaled(-this.size, model.gradient)));
      const decrease = (this.size * slope * slope) / 2;
      if (decrease <= at.noise || at.value - problem.objective(point, lambda) >= decrease / 2)
        return { next: at.movedTo(point), decrease };
    }
  }
}

/** Notices when steps promise no more than rounding, and the residual has stopped falling too. */
export class FloorWatch {
  private best = Number.POSITIVE_INFINITY;
  private idleSteps = 0;

  hasReachedFloor({ next, decrease }: TakenStep, { patience }: Steps): boolean {
    if (decrease > next.noise || next.residual < 0.8 * this.best) {
      this.best = next.residual;
      this.idleSteps = 0;
    } else this.idleSteps++;
    return decrease === 0 || this.idleSteps >= patience;
  }
}
