// Degrees of freedom: the trace of d(predictions)/d(observations) at the optimum, under the squared loss.
//
// A change E of the observations moves X along the matrices of its rank, by the D that solves
// (scale·A*A + K)·D = scale·A*E, where K is the curvature of λ‖X‖* there. K is DS⁻¹ − I for the threshold's
// derivative DS, but unlike DS it needs only products with ∇f and no SVD of it, so it serves for sparse data.
import { scoped } from "../../kernels/scope.ts";
import { cholesky, choleskySolve } from "../../linalg/cholesky.ts";
import type { Factored } from "../../linalg/factored.ts";
import { add, joinColumns, type Matrix, scaleColumns, zeros } from "../../linalg/matrix.ts";
import { projectOut, times, transposeTimes } from "../../linalg/products.ts";
import { seededRandom } from "../../linalg/random.ts";
import { combine, dot, scaled, sum } from "../../linalg/vector.ts";
import { InputError } from "../../problems/input-error.ts";
import type { Problem } from "../../problems/problem.ts";
import { truncatedCg } from "../../solvers/low-rank/truncated-cg.ts";
import { optimumAt, type Pausing } from "./optimum.ts";
import type { PathPoint, PathSolution } from "./point.ts";

export type Freedom = Required<Pick<PathPoint, "degreesOfFreedom">> &
  Pick<PathPoint, "degreesOfFreedomError">;

/** The trace is exact up to this many unknowns, (rows + cols) · rank, and this many of them times observations. */
const MOST_EXACT = { unknowns: 800, work: 2e7 };
/** Probing ends at this standard error, as a share of the trace. */
const PROBES = { least: 4, most: 48, error: 0.005 };

/**
 * A direction is a vector of two matrices. The first is U·C + L and the second R, with L across U and R across V,
 * and they stand for U·C'·Vᵀ + L·√S·Vᵀ + U·√S·Rᵀ, where C' is C with its symmetric and skew parts weighted.
 * In these units K is λ on all but C's symmetric part, and couples L and R through ∇f.
 */
function directionsAt(problem: Problem, { lambda, x }: PathSolution) {
  const { rows, cols, operator } = problem;
  const { u, s, v } = x;
  const rank = s.length;
  const roots = s.map(Math.sqrt);
  const gradient = problem.gradient(problem.at(x).predictions);
  const mixed = ({ data }: Matrix, even: number, odd: (i: number, j: number) => number): Matrix => ({
    rows: rank,
    cols: rank,
    data: data.map((entry, at) => {
      const [i, j] = [Math.floor(at / rank), at % rank];
      return (even * (entry + data[j * rank + i]) + odd(i, j) * (entry - data[j * rank + i])) / 2;
    }),
  });
  const weighted = (core: Matrix) => mixed(core, roots[0], (i, j) => Math.sqrt((s[i] + s[j]) / 2));
  const partsOf = (left: Matrix, right: Matrix) => ({
    core: transposeTimes(u, left),
    left: projectOut(u, left),
    right: projectOut(v, right),
  });
  const halvesOf = (vector: Float64Array): [Matrix, Matrix] => [
    { rows, cols: rank, data: vector.subarray(0, rows * rank) },
    { rows: cols, cols: rank, data: vector.subarray(rows * rank) },
  ];
  const vectorOf = (core: Matrix, left: Matrix, right: Matrix) => {
    const vector = new Float64Array((rows + cols) * rank);
    vector.set(times(u, core, left).data);
    vector.set(right.data, rows * rank);
    return vector;
  };
  /** The adjoint of the map from a direction to its change of the predictions. */
  function pulledBack(changes: Float64Array): Float64Array {
    const image = operator.adjoint(changes);
    const { core, left, right } = partsOf(image.times(v), image.transposeTimes(u));
    return vectorOf(weighted(core), scaleColumns(left, roots), scaleColumns(right, roots));
  }
  /** A*A and K, each applied to a direction. */
  function curvatures(vector: Float64Array): { ofLoss: Float64Array; ofNorm: Float64Array } {
    const halves = halvesOf(vector);
    const { core, left, right } = partsOf(...halves);
    const changes = operator.apply({
      left: joinColumns(times(u, weighted(core), scaleColumns(left, roots)), u),
      right: joinColumns(v, scaleColumns(right, roots)),
    });
    return {
      ofLoss: pulledBack(scaled(problem.scale, changes)),
      ofNorm: vectorOf(
        mixed(core, 0, () => lambda),
        add(projectOut(u, gradient.times(right)), left, lambda),
        add(projectOut(v, gradient.transposeTimes(left)), halves[1], lambda),
      ),
    };
  }
  return {
    size: (rows + cols) * rank,
    pulledBack: (changes: Float64Array) => scoped(() => pulledBack(changes)),
    curvatures: (vector: Float64Array) => scoped(() => curvatures(vector)),
  };
}

type Directions = ReturnType<typeof directionsAt>;

/** Undefined if rounding has left the system indefinite. */
function* exactTrace({ size, curvatures }: Directions): Pausing<number | undefined> {
  const [loss, whole] = [zeros(size, size), zeros(size, size)];
  for (let k = 0; k < size; k++) {
    const unit = new Float64Array(size);
    unit[k] = 1;
    const { ofLoss, ofNorm } = curvatures(unit);
    loss.data.set(ofLoss, k * size);
    whole.data.set(combine(1, ofLoss, 1, ofNorm), k * size);
    // Where the optimum is not unique, its flat directions change no prediction and count for nothing.
    whole.data[k * (size + 1)] *= 1 + 1e-9;
    if (k % 64 === 63) yield;
  }
  const factor = cholesky(whole);
  if (!factor) return undefined;
  const { data } = choleskySolve(factor, loss);
  return sum(Array.from({ length: size }, (_, k) => data[k * (size + 1)]));
}

/** Hutchinson's estimate. Every λ takes the same probes, so the curve is smoother than its error. */
function* probedTrace(problem: Problem, { pulledBack, curvatures }: Directions): Pausing<Freedom> {
  const random = seededRandom(0, "degrees of freedom");
  const hessian = (direction: Float64Array) => {
    const { ofLoss, ofNorm } = curvatures(direction);
    return combine(1, ofLoss, 1, ofNorm, ofLoss);
  };
  const limits = { radius: Number.POSITIVE_INFINITY, reduction: 3e-3, maxSteps: 300 };
  const values: number[] = [];
  for (;;) {
    const signs = new Float64Array(problem.count).map(() => (random.uniform() < 0.5 ? -1 : 1));
    values.push(2 * problem.scale * truncatedCg({ gradient: pulledBack(signs), hessian }, limits).decrease);
    const { length } = values;
    const mean = sum(values) / length;
    const deviations = Float64Array.from(values, (value) => value - mean);
    const error = Math.sqrt(dot(deviations, deviations) / length / (length - 1));
    if (length >= PROBES.most || (length >= PROBES.least && error <= PROBES.error * mean))
      return { degreesOfFreedom: mean, degreesOfFreedomError: error };
    yield;
  }
}

export function requireFreedom({ loss, lossName }: Problem): void {
  if (!loss.isQuadratic)
    throw new InputError(`path.degreesOfFreedom: needs the squared loss, but the loss is ${lossName}`);
}

/** Of X alone: what the preparation fitted is not counted. */
export function* freedomAt(problem: Problem, point: PathSolution, isProbed = false): Pausing<Freedom> {
  const { rows, cols, count } = problem;
  const unknowns = (rows + cols) * point.x.s.length;
  const isSmall = !isProbed && unknowns <= MOST_EXACT.unknowns && unknowns * count <= MOST_EXACT.work;
  const { x }: { x: Factored } = isSmall ? (yield* optimumAt(problem, point.lambda, point.x)).iterate : point;
  if (x.s.length === 0) return { degreesOfFreedom: 0 };
  const directions = directionsAt(problem, { lambda: point.lambda, x });
  const exact = isSmall ? yield* exactTrace(directions) : undefined;
  return exact === undefined ? yield* probedTrace(problem, directions) : { degreesOfFreedom: exact };
}

/** Generalised cross-validation: an estimate of the squared error on a new observation. */
export function gcvOf(meanSquare: number, freedom: number, count: number): number {
  return freedom < count ? meanSquare / (1 - freedom / count) ** 2 : Number.NaN;
}

/** Stein's unbiased estimate of the squared error against the truth, at the observations, given the noise's σ. */
export function sureOf(meanSquare: number, freedom: number, count: number, noise: number): number {
  return meanSquare + noise ** 2 * ((2 * freedom) / count - 1);
}
