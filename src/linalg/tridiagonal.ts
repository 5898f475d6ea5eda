// Symmetric tridiagonal eigenproblems by Cuppen's divide and conquer, whose work is mostly matrix products.
import { allocate, begin, kernels, put, reserve, take, view } from "../kernels/heap.ts";
import { scoped } from "../kernels/scope.ts";
import { joinColumns, type Matrix, pickRows, zeros } from "./matrix.ts";
import { times } from "./products.ts";
import { countAbove, largestMagnitude } from "./vector.ts";

/** All eigenvalues, decreasing, and as rows the eigenvectors of those above a floor. */
export interface TridiagonalEigen {
  readonly values: Float64Array;
  readonly rowVectors: Matrix;
}

interface Rotation {
  readonly from: number;
  readonly into: number;
  readonly cosine: number;
  readonly sine: number;
}

const LEAF_SIZE = 24;

function decreasingOrder(values: Float64Array): number[] {
  return Array.from(values.keys()).sort((i, j) => values[j] - values[i]);
}

function solveLeaf(diagonal: Float64Array, offDiagonal: Float64Array, floor: number): TridiagonalEigen {
  const n = diagonal.length;
  begin();
  const d = put(diagonal);
  const out = reserve(n * n);
  kernels.implicitQl(n, d, put(offDiagonal), out);
  const unsorted = view(d, n);
  const order = decreasingOrder(unsorted);
  const values = unsorted.map((_, k) => unsorted[order[k]]);
  const vectors = { rows: n, cols: n, data: view(out, n * n) };
  return { values, rowVectors: pickRows(vectors, order.slice(0, countAbove(values, floor))) };
}

/** Sets aside what the update leaves alone: tiny weights, and one of each two nearly equal poles. */
function deflate(poles: Float64Array, z: Float64Array, rho: number) {
  const tolerance = 4 * Number.EPSILON * Math.max(largestMagnitude(poles), rho, Number.EPSILON);
  const active: number[] = [];
  const rotations: Rotation[] = [];
  for (const into of decreasingOrder(poles).reverse()) {
    if (rho * Math.abs(z[into]) <= tolerance) continue;
    if (active.length > 0) {
      const from = active[active.length - 1];
      const length = Math.sqrt(z[from] ** 2 + z[into] ** 2);
      const cosine = z[into] / length;
      const sine = z[from] / length;
      const distance = poles[into] - poles[from];
      if (Math.abs(distance * cosine * sine) <= tolerance) {
        poles[from] += sine * sine * distance;
        poles[into] -= sine * sine * distance;
        z[into] = length;
        rotations.push({ from, into, cosine, sine });
        active.pop();
      }
    }
    active.push(into);
  }
  return { active, rotations };
}

function scatter(source: Float64Array, first: number, places: readonly number[], target: Float64Array): void {
  for (let i = 0; i < places.length; i++) target[places[i]] = source[first + i];
}

function rotate(vector: Float64Array, rotations: readonly Rotation[]): void {
  for (const { from, into, cosine, sine } of rotations) {
    const first = vector[from];
    vector[from] = cosine * first + sine * vector[into];
    vector[into] = cosine * vector[into] - sine * first;
  }
}

/** The eigenvectors of diag(poles) + ρzzᵀ, split at column `cut` for the two halves that they will combine. */
function solveUpdate(poles: Float64Array, z: Float64Array, rho: number, floor: number, cut: number) {
  const n = poles.length;
  const { active, rotations } = deflate(poles, z, rho);
  const size = active.length;
  begin();
  const roots = reserve(size);
  const out = reserve(size * size);
  const onActive = (source: Float64Array) => put(new Float64Array(size).map((_, k) => source[active[k]]));
  kernels.solveSecular(size, onActive(poles), onActive(z), rho, roots, out);

  const rootAt = new Int32Array(n).fill(-1);
  take(roots, size).forEach((root, k) => {
    poles[active[k]] = root;
    rootAt[active[k]] = k;
  });
  const order = decreasingOrder(poles);
  const values = poles.map((_, k) => poles[order[k]]);
  const count = countAbove(values, floor);
  const vectors = view(out, size * size);
  const [head, tail] = [zeros(count, cut), zeros(count, n - cut)];
  const vector = allocate(n);
  const [vectorHead, vectorTail] = [vector.subarray(0, cut), vector.subarray(cut)];
  rotations.reverse();
  for (let k = 0; k < count; k++) {
    const root = rootAt[order[k]];
    vector.fill(0);
    if (root < 0) vector[order[k]] = 1;
    else scatter(vectors, root * size, active, vector);
    rotate(vector, rotations);
    head.data.set(vectorHead, k * cut);
    tail.data.set(vectorTail, k * (n - cut));
  }
  return { values, head, tail };
}

/** The matrix should have a norm of about 1. offDiagonal[i] couples i and i + 1. */
export function tridiagonalEigen(
  diagonal: Float64Array,
  offDiagonal: Float64Array,
  floor = Number.NEGATIVE_INFINITY,
): TridiagonalEigen {
  return scoped(() => (diagonal.length <= LEAF_SIZE ? solveLeaf : solveHalves)(diagonal, offDiagonal, floor));
}

function solveHalves(diagonal: Float64Array, offDiagonal: Float64Array, floor: number): TridiagonalEigen {
  const n = diagonal.length;
  const cut = 4 * Math.round(n / 8);
  const link = offDiagonal[cut - 1];
  const torn = diagonal.slice();
  torn[cut - 1] -= Math.abs(link);
  torn[cut] -= Math.abs(link);
  const upper = tridiagonalEigen(torn.subarray(0, cut), offDiagonal.subarray(0, cut - 1));
  const lower = tridiagonalEigen(torn.subarray(cut), offDiagonal.subarray(cut));

  const poles = allocate(n);
  poles.set(upper.values);
  poles.set(lower.values, cut);
  const z = poles.map((_, i) =>
    i < cut
      ? Math.SQRT1_2 * upper.rowVectors.data[i * cut + cut - 1]
      : Math.SQRT1_2 * Math.sign(link) * lower.rowVectors.data[(i - cut) * (n - cut)],
  );
  const { values, head, tail } = solveUpdate(poles, z, 2 * Math.abs(link), floor, cut);
  return { values, rowVectors: joinColumns(times(head, upper.rowVectors), times(tail, lower.rowVectors)) };
}

/**
 * log |det(tI − T)|, or −∞ unless t lies above every eigenvalue of T.
 * The pivots of tI − T are all positive exactly then.
 */
export function logDeterminantAbove(
  diagonal: ArrayLike<number>,
  offDiagonal: ArrayLike<number>,
  t: number,
): number {
  let logarithm = 0;
  let pivot = 1;
  for (let i = 0; i < diagonal.length; i++) {
    pivot = t - diagonal[i] - (i > 0 ? (offDiagonal[i - 1] / pivot) * offDiagonal[i - 1] : 0);
    if (!(pivot > 0)) return Number.NEGATIVE_INFINITY;
    logarithm += Math.log(pivot);
  }
  return logarithm;
}

/** The least t ≥ 0 above the spectrum at which the log-determinant exceeds `level`, by bisection. */
export function pointAboveSpectrum(
  diagonal: ArrayLike<number>,
  offDiagonal: ArrayLike<number>,
  level = Number.NEGATIVE_INFINITY,
): number {
  const isAbove = (t: number) => logDeterminantAbove(diagonal, offDiagonal, t) > level;
  let low = 0;
  for (let i = 0; i < diagonal.length; i++) low = Math.max(low, diagonal[i]);
  let high = 2 * low + Number.MIN_VALUE;
  while (high < Number.POSITIVE_INFINITY && !isAbove(high)) [low, high] = [high, 2 * high];
  for (let middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2) {
    if (isAbove(middle)) high = middle;
    else low = middle;
  }
  return high;
}
