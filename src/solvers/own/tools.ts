// What a user's generator is given.
import { allocate } from "../../kernels/heap.ts";
import { scoped } from "../../kernels/scope.ts";
import { cholesky, choleskySolve } from "../../linalg/cholesky.ts";
import { asLowRank, toDense, zeroFactored } from "../../linalg/factored.ts";
import { denseMap, type LinearMap } from "../../linalg/linear-map.ts";
import { type Matrix as Dense, identity, type LowRank, transpose } from "../../linalg/matrix.ts";
import { seededRandom } from "../../linalg/random.ts";
import { MAX_FACTOR_ENTRIES } from "../../linalg/rank-limit.ts";
import { rowIndices } from "../../linalg/sparse.ts";
import { Thresholder } from "../../linalg/threshold.ts";
import { sum } from "../../linalg/vector.ts";
import { decomposing, uncounted } from "../../linalg/work.ts";
import { Batch, batchDrawer, batchLipschitz } from "../../problems/batch.ts";
import { hasEntries } from "../../problems/dataset.ts";
import { sampleCount } from "../../problems/kinds/index.ts";
import type { Problem } from "../../problems/problem.ts";
import { ball, ProximalMemory } from "../../problems/regulariser.ts";
import { startFactors } from "../factored/factors.ts";
import { exactLeadingPair } from "../low-rank/rank-one.ts";
import type { Task } from "../method.ts";
import { failingAtCaller } from "./error-line.ts";
import { asMatrix, ImplicitMatrix, lowRankMap, unknownOf } from "./implicit.ts";
import { factorsOf, LARGEST_ENTRY, MAX_DENSE_ENTRIES } from "./iterates.ts";
import { adopting, denseOf, type Factors, inWords, Matrix, matrixOf } from "./matrices.ts";

/** Every function returns a fresh matrix and leaves its argument as it was. */
export interface Tools {
  /** X₀: zero, unless the solver has a `start` or follows a path. */
  readonly start: Matrix;
  /** 0 in a ball. */
  readonly lambda: number;
  /** ‖∇f(0)‖op */
  readonly lambdaMax: number;
  /** Of the ball ‖X‖* ≤ radius, if the experiment has one in place of λ. */
  readonly radius: number | undefined;
  /** The Lipschitz constant of ∇f. */
  readonly L: number;
  readonly rows: number;
  readonly cols: number;
  /** How many there are: observations, or rows of a regression. */
  readonly samples: number;
  /** A completion's observations, less any centring or biases. Undefined for the other kinds. */
  readonly entries: [i: number, j: number, value: number][] | undefined;
  readonly Matrix: typeof Matrix;
  /** f(X) */
  loss(X: Matrix | Factors): number;
  /** F(X) = f(X) + λ‖X‖* */
  objective(X: Matrix | Factors): number;
  /** ∇f(X), or n/b times the gradient of the b samples in `batch`. That of factors is formed only if it must be. */
  gradient(X: Matrix | Factors, batch?: ArrayLike<number>): Matrix;
  /** X with every singular value lowered by `level`, and no further than 0. */
  shrink(X: Matrix, level: number): Matrix;
  /** The nearest matrix in the ball. */
  project(X: Matrix): Matrix;
  /** X = u · diag(s) · vᵀ, with the singular values above rounding, largest first. */
  svd(X: Matrix | Factors): { u: Matrix; s: number[]; v: Matrix };
  /** The largest singular value, with its vectors as matrices of one column. */
  topSingular(X: Matrix | Factors): { u: Matrix; s: number; v: Matrix };
  /** The next batch that the built-in SGD and SVRG would draw. */
  drawBatch(size: number): number[];
  /** What L is to ∇f, for a random batch of this size. */
  batchL(size: number): number;
  /** The small random factors from which the built-in ALS and factored gradient start. */
  startFactors(width: number): Factors;
  /** A⁻¹B, for a symmetric positive definite A. */
  solvePositive(A: Matrix, B: Matrix): Matrix;
}

/** Yields the start, and then each iterate. */
export type Solve = (tools: Tools) => Iterator<Matrix | Factors, unknown, undefined>;

/** A dense X as a product, one of whose factors is the identity. */
function asProduct(x: Dense | LowRank): LowRank {
  if ("left" in x) return x;
  const unit = identity(Math.min(x.rows, x.cols));
  return x.cols <= x.rows ? { left: x, right: unit } : { left: unit, right: transpose(x) };
}

/** A(X) */
function predictor({ data, operator, cols }: Problem): (x: Dense | LowRank) => Float64Array {
  if (!hasEntries(data)) return (x) => operator.apply(asProduct(x));
  const [rowOf, { columns }] = [rowIndices(data.pattern), data.pattern];
  return (x) => {
    if ("left" in x) return operator.apply(x);
    const predictions = allocate(columns.length);
    for (let e = 0; e < columns.length; e++) predictions[e] = x.data[rowOf[e] * cols + columns[e]];
    return predictions;
  };
}

function entriesOf({ data }: Problem): Tools["entries"] {
  if (!hasEntries(data)) return undefined;
  const { pattern, y, offset } = data;
  return Array.from(rowIndices(pattern), (i, e) => [i, pattern.columns[e], y[e] - (offset?.[e] ?? 0)]);
}

function wholeNumber(value: unknown, least: number, most: number, need: string): number {
  if (Number.isInteger(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw new RangeError(`${need} a whole number from ${least} to ${most}, but was given ${inWords(value)}`);
}

function batchOf(problem: Problem, batch: unknown): Batch {
  const samples = Array.isArray(batch) || ArrayBuffer.isView(batch) ? Array.from(batch as unknown[]) : [];
  if (samples.length === 0)
    throw new TypeError(
      `gradient(X, batch) needs an array of samples' indices, such as drawBatch(10) or [3], but was given ${Array.isArray(batch) ? "an empty one" : inWords(batch)}`,
    );
  const last = sampleCount(problem.data) - 1;
  const checked = (sample: unknown) =>
    wholeNumber(sample, 0, last, "gradient needs each index of a batch to be");
  return new Batch(problem, samples.map(checked));
}

function startOf({ problem: { rows, cols }, start = zeroFactored(rows, cols) }: Task): Matrix {
  if (rows * cols <= MAX_DENSE_ENTRIES) return matrixOf(toDense(start));
  const factors = asLowRank(start);
  return asMatrix(new ImplicitMatrix(lowRankMap(factors), factors));
}

/** As weight · map. */
function weighedMapOf(X: unknown, action: string): { map: LinearMap; weight: number } {
  if (X instanceof ImplicitMatrix && X.unformed) return X.unformed;
  const x = unknownOf(X, action);
  return { map: "left" in x ? lowRankMap(x) : denseMap(x), weight: 1 };
}

function spectralTools({ problem, radius }: Task): Pick<Tools, "shrink" | "project" | "svd" | "topSingular"> {
  const thresholder = new Thresholder();
  const memory = new ProximalMemory();
  const random = seededRandom(0, "leading pair");
  return {
    shrink: (X, level) =>
      adopting(
        scoped(() => {
          const x = denseOf(X, "shrink was given");
          if (typeof level !== "number" || !(level >= 0))
            throw new RangeError(
              `shrink(X, level) needs a level of 0 or more, but was given ${Matrix.isMatrix(level) ? "a matrix" : String(level)}`,
            );
          // The shared one starts from its last answer, which must be of the same shape.
          const fitting =
            x.rows === problem.rows && x.cols === problem.cols ? thresholder : new Thresholder();
          const lowered = () => toDense(fitting.apply(denseMap(x), Math.min(level, LARGEST_ENTRY)));
          return decomposing(() => (level === 0 ? x : lowered()));
        }),
      ),
    project(X) {
      if (!radius) throw new RangeError("project needs a ball: give the experiment a radius in place of λ");
      return matrixOf(
        toDense(ball(radius).proximal(denseMap(denseOf(X, "project was given", problem)), 1, memory).x),
      );
    },
    svd(X) {
      const { u, s, v } = decomposing(() => factorsOf(unknownOf(X, "svd was given")));
      return { u: matrixOf(u), s: Array.from(s), v: matrixOf(v) };
    },
    topSingular(X) {
      const { map, weight } = weighedMapOf(X, "topSingular was given");
      const { u, value, v } = decomposing(() => exactLeadingPair(map, random));
      const left = Matrix.columnVector(u).mul(weight < 0 ? -1 : 1);
      return { u: left, s: value * Math.abs(weight), v: Matrix.columnVector(v) };
    },
  };
}

export function toolsFor(task: Task, L = task.problem.lipschitz): Tools {
  const { problem, lambda, radius } = task;
  const { rows, cols } = problem;
  const predict = predictor(problem);
  const samples = sampleCount(problem.data);
  const draw = batchDrawer(samples, 1);
  let entries: Tools["entries"];
  const tools: Tools = {
    ...{ start: startOf(task), lambda, radius, L, rows, cols, samples, Matrix },
    ...spectralTools(task),
    get lambdaMax() {
      return problem.lambdaMax;
    },
    get entries() {
      entries ??= entriesOf(problem);
      return entries;
    },
    loss: (X) => problem.value(predict(unknownOf(X, "loss was given", problem))),
    objective(X) {
      const x = unknownOf(X, "objective was given", problem);
      return problem.value(predict(x)) + lambda * sum(uncounted(() => factorsOf(x)).s);
    },
    gradient(X, batch) {
      const mapAt = (x: Dense | LowRank) =>
        batch === undefined ? problem.gradient(predict(x)) : batchOf(problem, batch).gradient(asProduct(x));
      const checked = () => unknownOf(X, "gradient was given", problem);
      if (X instanceof Matrix) return adopting(scoped(() => mapAt(checked()).toDense()));
      const x = checked();
      return "left" in x ? asMatrix(new ImplicitMatrix(mapAt(x))) : matrixOf(mapAt(x).toDense());
    },
    drawBatch: (size) => Array.from(draw(wholeNumber(size, 1, samples, "drawBatch needs"))),
    batchL: (size) => batchLipschitz(problem, wholeNumber(size, 1, samples, "batchL needs")),
    startFactors(width) {
      const most = Math.floor(MAX_FACTOR_ENTRIES / (rows + cols));
      const { left, right } = startFactors(task, wholeNumber(width, 1, most, "startFactors needs"));
      return { left: matrixOf(left), right: matrixOf(right) };
    },
    solvePositive(A, B) {
      const [a, b] = [denseOf(A, "solvePositive was given"), denseOf(B, "solvePositive was given")];
      if (a.rows !== a.cols || a.rows !== b.rows)
        throw new RangeError(
          `solvePositive(A, B) needs a square A with as many rows as B, but A is ${a.rows} × ${a.cols} and B is ${b.rows} × ${b.cols}`,
        );
      const factor = cholesky(a);
      if (factor) return matrixOf(choleskySolve(factor, b));
      throw new RangeError(
        "solvePositive was given an A that is not positive definite. Is λ·I left out, or λ = 0?",
      );
    },
  };
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(tools)))
    if (typeof value === "function" && value !== Matrix)
      Object.assign(tools, { [name]: failingAtCaller(value) });
  return tools;
}
