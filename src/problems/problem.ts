import { allocateZeros } from "../kernels/heap.ts";
import { scoped } from "../kernels/scope.ts";
import { asLowRank, type Factored } from "../linalg/factored.ts";
import type { LinearMap } from "../linalg/linear-map.ts";
import { spectralNorm } from "../linalg/spectral-norm.ts";
import { combine, dot, sum } from "../linalg/vector.ts";
import { uncounted, work } from "../linalg/work.ts";
import { type Kept, restrict } from "./compact.ts";
import type { Dataset } from "./dataset.ts";
import { InputError } from "./input-error.ts";
import { kindOf } from "./kinds/index.ts";
import type { KindOfProblem, Operator } from "./kinds/kind.ts";
import { LIMITS, requireWithin } from "./limits.ts";
import { type Loss, type LossName, lossOf } from "./losses/index.ts";
import { featureSizeOf, requireInRange } from "./range.ts";

/** A matrix with its predictions A(X), from which its loss and gradient follow cheaply. */
export interface Point {
  readonly x: Factored;
  readonly predictions: Float64Array;
}

/** Empty rows and columns are left out once they are this many, and most of all. */
const MANY_EMPTY = 10_000;

function requireLabels(data: Dataset, loss: Loss): void {
  const stray = loss.takesLabels ? data.y.find((label) => Math.abs(label) !== 1) : undefined;
  if (stray !== undefined) {
    throw new InputError(
      `problem.loss: the logistic loss needs labels of −1 or 1, but the data holds ${stray}`,
    );
  }
}

/** Each use of A*, for a gradient or a product with the Hessian, is a pass over the data. */
function counting(operator: Operator): Operator {
  const { fused } = operator;
  return {
    ...operator,
    adjoint(values) {
      work.passes++;
      return operator.adjoint(values);
    },
    fused: fused && {
      ...fused,
      adjointTimesBoth(...given) {
        work.passes++;
        fused.adjointTimesBoth(...given);
      },
    },
  };
}

/** f(X) = h(A(X)) with h(z) = scale · Σ ℓ(zᵢ + offsetᵢ, yᵢ). In the methods below, z is A(X). */
export class Problem {
  readonly data: Dataset;
  readonly lossName: LossName;
  readonly scale: number;
  readonly rows: number;
  readonly cols: number;
  readonly operator: Operator;
  readonly kind: KindOfProblem;
  readonly loss: Loss;
  /** The largest feature, or 1: a lower bound on ‖A‖ that costs nothing. */
  readonly featureSize: number;
  /** The same problem without its empty rows and columns, where those are most of it. */
  readonly compact: (Kept & { readonly problem: Problem }) | undefined;
  /** What computing L has taken. It is cached, so a driver leaves it off the clock of the solver that asks first. */
  lipschitzMilliseconds = 0;
  private knownLipschitz: number | undefined;
  private knownLambdaMax: number | undefined;

  constructor(data: Dataset, loss: LossName = "squared", scale = 1, delta?: number) {
    this.kind = kindOf(data);
    this.loss = lossOf(loss, delta);
    if (!this.kind.observesEntries)
      requireWithin(
        `problem.data: the size of X, ${data.rows} × ${data.cols},`,
        data.rows * data.cols,
        LIMITS.denseEntries,
      );
    this.featureSize = featureSizeOf(data);
    requireInRange(data, this.loss, scale, this.featureSize);
    requireLabels(data, this.loss);
    this.data = data;
    this.lossName = loss;
    this.scale = scale;
    this.rows = data.rows;
    this.cols = data.cols;
    this.operator = counting(this.kind.operator(data));
    this.compact = this.compacted();
  }

  private compacted() {
    const lines = this.rows + this.cols;
    const found = lines > MANY_EMPTY && this.count > 0 ? this.kind.withoutEmpty?.(this.data) : undefined;
    if (!found || lines - found.rows.length - found.cols.length < Math.max(MANY_EMPTY, lines / 2))
      return undefined;
    return { ...found, problem: this.withData(found.data) };
  }

  /** The same loss on other observations. */
  withData(data: Dataset): Problem {
    return new Problem(data, this.lossName, this.scale, this.loss.delta);
  }

  /** The number of observations. */
  get count(): number {
    return this.data.y.length;
  }

  /** The largest second derivative of h. */
  get curvatureBound(): number {
    return this.scale * this.loss.curvatureBound;
  }

  /** L, the Lipschitz constant of ∇f. */
  get lipschitz(): number {
    if (this.knownLipschitz === undefined) {
      const started = performance.now();
      // A zero operator makes any step right.
      this.knownLipschitz = this.curvatureBound * (this.operator.norm() ** 2 || 1);
      this.lipschitzMilliseconds = performance.now() - started;
    }
    return this.knownLipschitz;
  }

  /** ‖∇f(0)‖op: from this λ upwards the solution is 0. */
  get lambdaMax(): number {
    this.knownLambdaMax ??=
      this.compact?.problem.lambdaMax ??
      uncounted(() => scoped(() => spectralNorm(this.gradient(allocateZeros(this.count)))));
    return this.knownLambdaMax;
  }

  at(x: Factored): Point {
    const { compact } = this;
    if (compact) return { x, predictions: compact.problem.at(restrict(x, compact)).predictions };
    return { x, predictions: scoped(() => this.operator.apply(asLowRank(x))) };
  }

  /** What the model says of each observation: A(X) plus the offset. */
  fitted(z: Float64Array): Float64Array {
    return this.data.offset ? combine(1, z, 1, this.data.offset) : z;
  }

  /** h(z), which is f(X). */
  value(z: Float64Array): number {
    return this.scale * scoped(() => this.loss.value(this.fitted(z), this.data.y));
  }

  /** F(X) */
  objective({ x, predictions }: Point, lambda: number): number {
    return this.value(predictions) + lambda * sum(x.s);
  }

  /** weight · ∇h(z) */
  slopes(z: Float64Array, weight = 1): Float64Array {
    return this.loss.slopes(this.fitted(z), this.data.y, weight * this.scale);
  }

  /** weight · ∇f(X) */
  gradient(z: Float64Array, weight = 1): LinearMap {
    return this.operator.adjoint(this.slopes(z, weight));
  }

  /** The diagonal of ∇²h(z). */
  curvatures(z: Float64Array): Float64Array {
    return this.loss.curvatures(this.fitted(z), this.data.y, this.scale);
  }

  /** h*(weight · m) */
  conjugate(m: Float64Array, weight = 1): number {
    const { y, offset } = this.data;
    return (
      this.scale * this.loss.conjugate(m, y, weight / this.scale) - (offset ? weight * dot(m, offset) : 0)
    );
  }

  /** How far h(next) lies above the tangent at z: accurate even when the two points nearly agree. */
  excess(next: Float64Array, z: Float64Array): number {
    return this.scale * scoped(() => this.loss.excess(this.fitted(next), this.fitted(z), this.data.y));
  }
}

/** A problem, with what is known beyond its training data. */
export interface Instance {
  readonly problem: Problem;
  /** The training data before its preparation, which validation repeats in each fold. */
  readonly unprepared?: Dataset;
  /** Held-out observations of the same unknown. */
  readonly test?: Problem;
  /** The matrix that generated synthetic data. */
  readonly truth?: Factored;
}
