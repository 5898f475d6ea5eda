// Minimises the objective along a straight step of both factors, on which the predictions follow a parabola.

import { allocate } from "../../kernels/heap.ts";
import { scoped } from "../../kernels/scope.ts";
import { addParabola, parabolaDots } from "../../linalg/parabola.ts";
import { combine, dot, entrywise } from "../../linalg/vector.ts";
import type { Problem } from "../../problems/problem.ts";
import type { FactorSpace } from "./factor-space.ts";

export interface Stride {
  readonly length: number;
  /** How much the objective falls: accurate far below the rounding of the objective itself. */
  readonly decrease: number;
}

/**
 * Finds the stride along the space's curve, and moves its slopes there. The objective changes by
 * slope · t + (bend + ⟨slopes, quadratic⟩) · t², plus the loss's excess over its tangent.
 */
export type LineSearch = (slope: number, bend: number) => Stride;

/** A local minimum at t > 0 of c₁t + c₂t² + c₃t³ + c₄t⁴, for c₁ < 0. */
function minimiseQuartic(c1: number, c2: number, c3: number, c4: number): Stride {
  const slope = (t: number) => c1 + t * (2 * c2 + t * (3 * c3 + 4 * t * c4));
  let low = 0;
  let high = 1;
  for (; slope(high) < 0 && high < 1e12; high *= 2) low = high;
  for (let halvings = 0; high - low > 1e-10 * high && halvings < 400; halvings++) {
    const middle = (low + high) / 2;
    if (slope(middle) < 0) low = middle;
    else high = middle;
  }
  return { length: low, decrease: -low * (c1 + low * (c2 + low * (c3 + low * c4))) };
}

function exactSearch({ scale }: Problem, space: FactorSpace): LineSearch {
  return (slope, bend) => {
    const [tangent, second, third, fourth] = parabolaDots(space.slopes, space);
    const stride = minimiseQuartic(
      slope,
      bend + tangent + (scale * second) / 2,
      scale * third,
      (scale * fourth) / 2,
    );
    addParabola(space.slopes, scale, space, stride.length);
    return stride;
  };
}

/** Brackets a zero of the derivative, starting where the loss's second-order model is least. */
function bracketingSearch(problem: Problem, space: FactorSpace, start: Float64Array): LineSearch {
  const { slopes, linear, quadratic } = space;
  const predictions = allocate(start.length);
  predictions.set(start);

  function firstGuess(slope: number, bend: number): number {
    const weights = problem.curvatures(predictions);
    const weighted = entrywise(weights, linear);
    const last = dot(entrywise(weights, quadratic), quadratic) / 2;
    return minimiseQuartic(slope, bend + dot(weighted, linear) / 2, dot(weighted, quadratic), last).length;
  }

  function predictionsAt(t: number): Float64Array {
    const moved = combine(t, linear, t * t, quadratic);
    return combine(1, moved, 1, predictions, moved);
  }

  function probe(t: number, slope: number, bend: number) {
    const moved = predictionsAt(t);
    const turn = problem.slopes(moved);
    combine(1, turn, -1, slopes, turn);
    return {
      length: t,
      slope: slope + 2 * t * (bend + dot(turn, quadratic)) + dot(turn, linear),
      decrease: -t * (slope + t * bend) - problem.excess(moved, predictions),
    };
  }

  return (slope, ownBend) => {
    const bend = ownBend + dot(slopes, quadratic);
    let best: ReturnType<typeof probe> | undefined;
    let low = { length: 0, slope };
    let high: typeof low | undefined;
    let t = Math.min(
      scoped(() => firstGuess(slope, bend)),
      100,
    );
    for (let trial = 0; trial < 30 && t > 0; trial++) {
      const here = scoped(() => probe(t, slope, bend));
      if (here.decrease > (best?.decrease ?? 0)) best = here;
      if (best === here && Math.abs(here.slope) < -0.05 * slope) break;
      if (best === here && here.slope < 0) low = here;
      else high = here;
      if (high && high.length - low.length < 0.02 * high.length) break;
      const share = high && high.slope > 0 ? low.slope / (low.slope - high.slope) : 0.3;
      t = high ? low.length + (high.length - low.length) * Math.min(0.9, Math.max(0.1, share)) : 2 * t;
    }
    if (!best) return { length: 0, decrease: 0 };
    predictions.set(predictionsAt(best.length));
    slopes.set(problem.slopes(predictions));
    return best;
  };
}

/** Starts at these predictions. */
export function lineSearch(problem: Problem, space: FactorSpace, predictions: Float64Array): LineSearch {
  return problem.loss.isQuadratic
    ? exactSearch(problem, space)
    : bracketingSearch(problem, space, predictions);
}
