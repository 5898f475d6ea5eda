import { type LinearMap, plusLowRank, sparseMap, transposed } from "../../linalg/linear-map.ts";
import { type Matrix as Dense, type LowRank, scale } from "../../linalg/matrix.ts";
import { failingAtCaller } from "./error-line.ts";
import {
  AbstractMatrix,
  denseOf,
  factorOfProduct,
  isFactors,
  lowRankOf,
  type Matrix,
  matrixOf,
  requireFormable,
  type Shape,
} from "./matrices.ts";

/**
 * To a user, a Matrix like any other. But a sparse gradient or a large start can be multiplied, scaled and
 * transposed without being formed: that happens only when an entry is read or set.
 */
export class ImplicitMatrix extends AbstractMatrix {
  override readonly rows: number;
  override readonly columns: number;
  private readonly map: LinearMap;
  private readonly factors: LowRank | undefined;
  private weight = 1;
  private formed: Matrix | undefined;

  constructor(map: LinearMap, factors?: LowRank) {
    super();
    [this.rows, this.columns, this.map, this.factors] = [map.rows, map.cols, map, factors];
  }

  /** The matrix as weight · map, unless it has been formed, and so may have changed. */
  get unformed(): { map: LinearMap; weight: number; factors?: LowRank } | undefined {
    return this.formed ? undefined : { map: this.map, weight: this.weight, factors: this.factors };
  }

  private form(): Matrix {
    if (!this.formed) requireFormable(this.map);
    this.formed ??= matrixOf(scale(this.weight, this.map.toDense()));
    return this.formed;
  }

  get(i: number, j: number): number {
    return this.form().get(i, j);
  }

  set(i: number, j: number, value: number): this {
    this.form().set(i, j, value);
    return this;
  }

  override mul(value: Parameters<Matrix["mul"]>[0]): this {
    if (this.formed || typeof value !== "number") return super.mul(value);
    this.weight *= value;
    return this;
  }

  override neg(): this {
    return this.mul(-1);
  }

  override clone(): this {
    return (this.formed?.clone() ?? new ImplicitMatrix(this.map, this.factors).mul(this.weight)) as this;
  }

  override transpose(): Matrix {
    return this.formed?.transpose() ?? asMatrix(new ImplicitMatrix(transposed(this.map)).mul(this.weight));
  }

  override mmul(other: Parameters<Matrix["mmul"]>[0]): Matrix {
    if (this.formed) return this.formed.mmul(other);
    const b = denseOf(factorOfProduct(this, other), "mmul was given");
    return matrixOf(scale(this.weight, this.map.times(b)));
  }
}

ImplicitMatrix.prototype.mmul = failingAtCaller(ImplicitMatrix.prototype.mmul);

/** It lacks only the methods that change a matrix's shape. */
export const asMatrix = (matrix: ImplicitMatrix) => matrix as unknown as Matrix;

/** A checked copy of a value of X, in the form in which the user holds it. */
export function unknownOf(value: unknown, action: string, shape?: Shape): Dense | LowRank {
  const { factors, weight = 1 } = (value instanceof ImplicitMatrix && value.unformed) || {};
  if (factors) return { left: scale(weight, factors.left), right: factors.right };
  return !AbstractMatrix.isMatrix(value) && isFactors(value)
    ? lowRankOf(value, action, shape)
    : denseOf(value, action, shape);
}

export function lowRankMap(factors: LowRank): LinearMap {
  const [rows, cols] = [factors.left.rows, factors.right.rows];
  const empty = { rows, cols, starts: new Int32Array(rows + 1), columns: new Int32Array(0) };
  return plusLowRank(sparseMap(empty, new Float64Array(0)), factors);
}
