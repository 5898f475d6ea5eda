// MFL's W-step: the minimiser of f(W) + (λ/2)·tr WᵀD⁻¹W, for D = (XXᵀ + εI)^½.
import { cholesky, choleskySolve } from "../../linalg/cholesky.ts";
import { NotFiniteError } from "../../linalg/eigen.ts";
import { type Factored, toDense } from "../../linalg/factored.ts";
import {
  add,
  asColumn,
  identity,
  inner,
  type Matrix,
  scale,
  scaleColumns,
  transpose,
  zeros,
} from "../../linalg/matrix.ts";
import { times, timesTranspose, transposeTimes } from "../../linalg/products.ts";
import type { MultitaskData } from "../../problems/dataset.ts";
import { taskFeatures } from "../../problems/operators.ts";
import type { Problem } from "../../problems/problem.ts";

export type RidgeFit = (x: Factored, epsilon: number) => Matrix;

const MAX_NEWTON_STEPS = 20;
const MAX_CG_STEPS = 200;

/** D^power = floor · I + U·diag(extra)·Uᵀ, which is never formed. */
function metric({ u, s }: Factored, epsilon: number, power: number) {
  const floor = epsilon ** (power / 2);
  const extra = s.map((value) => (value ** 2 + epsilon) ** (power / 2) - floor);
  const apply = (b: Matrix) => add(times(scaleColumns(u, extra), transposeTimes(u, b)), b, floor);
  return { floor, extra, apply };
}

function solve(system: Matrix, b: Matrix): Matrix {
  const factor = cholesky(system);
  if (!factor) throw new NotFiniteError();
  return choleskySolve(factor, b);
}

/** One linear system for each task, over its samples or its features, whichever are fewer. */
function directFit(problem: Problem, data: MultitaskData, lambda: number): RidgeFit {
  const weight = lambda / problem.scale;
  const targets = problem.slopes(new Float64Array(problem.count), -1 / problem.scale);
  const tasks = Array.from({ length: data.cols }, (_, t) => {
    const x = taskFeatures(data, t);
    const y = asColumn(targets.subarray(data.starts[t], data.starts[t + 1]));
    return { x, y, gram: x.rows < x.cols ? timesTranspose(x, x) : transposeTimes(x, x) };
  });
  return (current, epsilon) => {
    const d = metric(current, epsilon, 1);
    let inverse: Matrix | undefined;
    const weights = zeros(data.cols, data.rows);
    for (const [t, { x, y, gram }] of tasks.entries()) {
      if (x.rows === 0) continue;
      let w: Matrix;
      if (x.rows < x.cols) {
        const projected = times(x, current.u);
        const kernel = add(timesTranspose(scaleColumns(projected, d.extra), projected), gram, d.floor);
        for (let i = 0; i < x.rows; i++) kernel.data[i * (x.rows + 1)] += weight;
        w = d.apply(transposeTimes(x, solve(kernel, y)));
      } else {
        inverse ??= metric(current, epsilon, -1).apply(identity(data.rows));
        w = solve(add(gram, inverse, weight), transposeTimes(x, y));
      }
      weights.data.set(w.data, t * data.rows);
    }
    return transpose(weights);
  };
}

function conjugateGradients(apply: (z: Matrix) => Matrix, b: Matrix): Matrix {
  let [solution, residual, direction] = [zeros(b.rows, b.cols), b, b];
  let size = inner(b, b);
  const goal = 1e-6 * size;
  for (let k = 0; k < MAX_CG_STEPS && size > goal; k++) {
    const image = apply(direction);
    const length = size / inner(direction, image);
    solution = add(solution, direction, length);
    residual = add(residual, image, -length);
    const previous = size;
    size = inner(residual, residual);
    direction = add(residual, direction, size / previous);
  }
  return solution;
}

/** Newton's method on Z = D^(−½)·W, where the penalty is (λ/2)‖Z‖²F. */
function newtonFit(problem: Problem, lambda: number): RidgeFit {
  const { operator, rows, cols } = problem;
  const unit = identity(Math.min(rows, cols));
  return (current, epsilon) => {
    const root = metric(current, epsilon, 1 / 2).apply;
    const predict = (z: Matrix) =>
      operator.apply(
        rows < cols ? { left: unit, right: transpose(root(z)) } : { left: root(z), right: unit },
      );
    const pullBack = (slopes: Float64Array, z: Matrix) =>
      add(root(operator.adjoint(slopes).toDense()), z, lambda);
    const cost = (z: Matrix) => problem.value(predict(z)) + (lambda / 2) * inner(z, z);
    let z = metric(current, epsilon, -1 / 2).apply(toDense(current));
    let firstDecrement = 0;
    for (let k = 0; k < MAX_NEWTON_STEPS; k++) {
      const predictions = predict(z);
      const descent = scale(-1, pullBack(problem.slopes(predictions), z));
      const curvatures = problem.curvatures(predictions);
      const hessian = (b: Matrix) =>
        pullBack(
          predict(b).map((value, i) => value * curvatures[i]),
          b,
        );
      const step = conjugateGradients(hessian, descent);
      const [before, decrement] = [cost(z), inner(step, descent)];
      let length = 1;
      while (length > 1e-9 && cost(add(z, step, length)) > before * (1 + 1e-14) - 1e-4 * length * decrement)
        length /= 2;
      z = add(z, step, length);
      firstDecrement ||= decrement;
      if (problem.lossName === "squared" || decrement <= Math.max(1e-4 * firstDecrement, 1e-14 * before))
        break;
    }
    return root(z);
  };
}

export function ridgeFitter(problem: Problem, lambda: number): RidgeFit {
  const { data, lossName } = problem;
  return data.kind === "multitask" && lossName === "squared"
    ? directFit(problem, data, lambda)
    : newtonFit(problem, lambda);
}
