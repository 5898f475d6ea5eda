import { scoped } from "../kernels/scope.ts";
import { NotFiniteError } from "./eigen.ts";
import { gramTimes, type MatrixProducts } from "./linear-map.ts";
import { asColumn } from "./matrix.ts";
import { gaussianMatrix, type Random } from "./random.ts";
import { logDeterminantAbove, pointAboveSpectrum, tridiagonalEigen } from "./tridiagonal.ts";
import { addInto, combine, dot, norm, scaled } from "./vector.ts";

/** The chance, over the random start, that an upper bound below is wrong. */
const FAILURE_CHANCE = 1e-9;
const MAX_STEPS = 200;

/**
 * The tridiagonal matrix of a Lanczos process on AᵀA from a random start q, and what it says of ‖A‖op.
 *
 * Its polynomial p has ‖p(AᵀA)q‖ = 1 and grows beyond the largest Ritz value. So if p(t) is huge, either no
 * eigenvalue exceeds t or the start q was almost orthogonal to its eigenvector, which has a known small chance
 * (van Dorsselaer, Hochstenbach and van der Vorst). That gives upper bounds, which Ritz values never are.
 */
export class LanczosMatrix {
  readonly diagonal: number[] = [];
  /** The last one links to the next vector. */
  readonly offDiagonal: number[] = [];
  private logLevel: number;

  constructor(dimension: number) {
    this.logLevel = Math.log(Math.sqrt(dimension) / FAILURE_CHANCE);
  }

  get steps(): number {
    return this.diagonal.length;
  }

  /** The Krylov space is invariant, so both bounds are exact. */
  get exhausted(): boolean {
    return this.logLevel === Number.NEGATIVE_INFINITY;
  }

  append(alpha: number, beta: number): void {
    if (!Number.isFinite(beta)) throw new NotFiniteError();
    this.diagonal.push(alpha);
    this.offDiagonal.push(beta);
    this.logLevel += Math.log(beta);
  }

  /** At most ‖A‖op. */
  lower(): number {
    return Math.sqrt(pointAboveSpectrum(this.diagonal, this.offDiagonal));
  }

  /** At least ‖A‖op. */
  upper(): number {
    return Math.sqrt(pointAboveSpectrum(this.diagonal, this.offDiagonal, this.logLevel));
  }

  /** Where ‖A‖op lies, as far as the steps so far can tell. */
  compare(level: number): "above" | "below" | "unknown" {
    const logarithm = logDeterminantAbove(this.diagonal, this.offDiagonal, level ** 2);
    if (logarithm === Number.NEGATIVE_INFINITY) return "above";
    return logarithm > this.logLevel ? "below" : "unknown";
  }
}

/** The process by its three-term recurrence alone, which is enough for the largest value. */
export class Lanczos extends LanczosMatrix {
  private readonly map: MatrixProducts;
  private readonly basis: Float64Array[];
  private readonly keepsBasis: boolean;

  constructor(map: MatrixProducts, random: Random, { keepBasis = false } = {}) {
    super(map.cols);
    const start = gaussianMatrix(random, map.cols, 1).data;
    this.map = map;
    this.basis = [scaled(1 / norm(start), start)];
    this.keepsBasis = keepBasis;
  }

  step(): void {
    if (this.exhausted) return;
    const { basis, map, offDiagonal } = this;
    const q = basis[basis.length - 1];
    const next = scoped(() => gramTimes(map, asColumn(q)).data);
    if (this.steps > 0) addInto(next, -offDiagonal[this.steps - 1], basis[basis.length - 2]);
    const alpha = dot(next, q);
    addInto(next, -alpha, q);
    const beta = norm(next);
    this.append(alpha, beta);
    basis.push(combine(beta > 0 ? 1 / beta : 0, next, 0, next, next));
    if (!this.keepsBasis && basis.length > 2) basis.shift();
  }

  /** The leading right Ritz vector, and its relative residual. Needs `keepBasis`. */
  leadingVector(): { vector: Float64Array; residual: number } {
    const top = Math.max(this.lower() ** 2, 1e-300);
    const normalised = (values: number[]) => scaled(1 / top, Float64Array.from(values));
    const { rowVectors } = tridiagonalEigen(normalised(this.diagonal), normalised(this.offDiagonal));
    const vector = new Float64Array(this.map.cols);
    for (let k = 0; k < this.steps; k++) addInto(vector, rowVectors.data[k], this.basis[k]);
    const residual = Math.abs(rowVectors.data[this.steps - 1] * this.offDiagonal[this.steps - 1]) / top;
    return { vector: scaled(1 / norm(vector), vector), residual };
  }
}

/** ‖A‖op from below. It keeps no basis, which for a large matrix would outweigh the matrix. */
export function leadingValue(map: MatrixProducts, random: Random): number {
  const lanczos = new Lanczos(map, random);
  const limit = Math.min(MAX_STEPS, map.cols, map.rows + 1);
  for (;;) {
    for (let k = 0; k < 4 && lanczos.steps < limit; k++) lanczos.step();
    const lower = lanczos.lower();
    if (lanczos.steps === limit || lanczos.exhausted || lanczos.upper() <= (1 + 1e-8) * lower) return lower;
  }
}

export interface SingularPair {
  readonly u: Float64Array;
  readonly value: number;
  readonly v: Float64Array;
}

/** The leading singular pair, with uᵀAv = value ≤ ‖A‖op. For a zero matrix the value and u are 0. */
export function leadingPair(
  map: MatrixProducts,
  random: Random,
  { tolerance = 1e-8, maxSteps = MAX_STEPS } = {},
): SingularPair {
  const lanczos = new Lanczos(map, random, { keepBasis: true });
  const limit = Math.min(maxSteps, map.cols, map.rows + 1);
  for (let batch = 4; ; batch = Math.max(4, Math.ceil(lanczos.steps / 4))) {
    for (let k = 0; k < batch && lanczos.steps < limit; k++) lanczos.step();
    const { vector, residual } = lanczos.leadingVector();
    if (residual > tolerance && lanczos.steps < limit && !lanczos.exhausted) continue;
    const image = map.times(asColumn(vector)).data;
    const value = norm(image);
    return { u: scaled(value > 0 ? 1 / value : 0, image), value, v: vector };
  }
}
