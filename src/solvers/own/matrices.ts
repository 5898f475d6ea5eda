// A user's matrices are ml-matrix's. The lab's bundled copy of it is made to check its arguments, and to say
// what is wrong in a student's terms: as it comes, it multiplies mismatched shapes without a word.
import { AbstractMatrix, Matrix } from "ml-matrix";
import { allocate } from "../../kernels/heap.ts";
import { NotFiniteError } from "../../linalg/eigen.ts";
import type { Matrix as Dense, LowRank } from "../../linalg/matrix.ts";
import { MAX_FACTOR_ENTRIES } from "../../linalg/rank-limit.ts";
import { largestMagnitude } from "../../linalg/vector.ts";
import { LIMITS } from "../../problems/limits.ts";
import { failingAtCaller } from "./error-line.ts";
import { LARGEST_ENTRY, MAX_DENSE_ENTRIES } from "./iterates.ts";

export { AbstractMatrix, Matrix };

export interface Shape {
  readonly rows: number;
  readonly cols: number;
}

/** Stands for left · rightᵀ. */
export interface Factors {
  readonly left: Matrix;
  readonly right: Matrix;
}

const shapeText = ({ rows, columns }: AbstractMatrix) => `${rows} × ${columns}`;

export const isFactors = (value: unknown): value is Factors =>
  typeof value === "object" && value !== null && ("left" in value || "right" in value);

export function inWords(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value === "string" || Number.isNaN(value))
    return `${typeof value === "string" ? "text" : "NaN"} (+, − and * do not work on matrices: use Matrix.add, sub and mul)`;
  if (typeof value === "number") return `the number ${Number(value.toPrecision(4))}`;
  if (Array.isArray(value)) return "an array (new Matrix(rows) makes a matrix of it)";
  if (isFactors(value)) return "factors (their product is left.mmul(right.transpose()))";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

export function requireFormable({ rows, cols }: Shape, most = MAX_DENSE_ENTRIES): void {
  if (rows * cols > most)
    throw new RangeError(
      `a ${rows} × ${cols} matrix is too large to form. Keep X as factors { left, right }, as the templates of ALS and of Frank–Wolfe in factors do`,
    );
}

/** ml-matrix also takes a list of rows. */
function operand(value: unknown, action: string, advice = ""): AbstractMatrix {
  if (Matrix.isMatrix(value) || Array.isArray(value)) return Matrix.checkMatrix(value);
  throw new TypeError(`${action} ${inWords(value)}, where a Matrix is needed${advice}`);
}

export function factorOfProduct(a: AbstractMatrix, value: unknown): AbstractMatrix {
  const advice = typeof value === "number" ? ". Matrix.mul(A, c) is the number c times A" : "";
  const b = operand(value, "mmul was given", advice);
  if (a.columns !== b.rows)
    throw new RangeError(
      `A.mmul(B) needs as many columns in A as rows in B, but A is ${shapeText(a)} and B is ${shapeText(b)}. Is a transpose() missing, or the order wrong?`,
    );
  requireFormable({ rows: a.rows, cols: b.columns }, LIMITS.denseEntries);
  return b;
}

const rowsOf = (matrix: unknown) =>
  matrix instanceof Matrix ? (matrix as unknown as { data: Float64Array[] }).data : undefined;

const { prototype } = AbstractMatrix;
const { mmul } = prototype;
prototype.mmul = failingAtCaller(function (this: AbstractMatrix, other: unknown) {
  return mmul.call(this, factorOfProduct(this, other));
});

for (const name of ["add", "sub", "mul", "div"] as const) {
  const inPlace = prototype[name];
  prototype[name] = failingAtCaller(function (this: AbstractMatrix, value: unknown) {
    if (typeof value === "number") return inPlace.call(this, value);
    const other = operand(value, `${name} was given`, ", or a number");
    if (other.rows === this.rows && other.columns === this.columns) return inPlace.call(this, other);
    const advice = name === "mul" ? "The matrix product is A.mmul(B)" : "Is a transpose() missing?";
    throw new RangeError(
      `${name} works entry by entry, but was given a ${shapeText(this)} and a ${shapeText(other)} matrix. ${advice}`,
    );
  });
  AbstractMatrix[name] = failingAtCaller((matrix: unknown, value: Parameters<Matrix["add"]>[0]) => {
    const advice = typeof matrix === "number" ? `. The matrix comes first: Matrix.${name}(A, c)` : "";
    return operand(matrix, `Matrix.${name} was given`, advice).clone()[name](value) as Matrix;
  });
}

// Its own copy takes each entry from a generator, which costs more than all the arithmetic of a gradient step.
const statics = AbstractMatrix as unknown as { copy(from: AbstractMatrix, to: Matrix): Matrix };
const { copy } = statics;
statics.copy = (from, to) => {
  const [source, target] = [rowsOf(from), rowsOf(to)];
  if (!source || !target || from.rows !== to.rows || from.columns !== to.columns) return copy(from, to);
  for (let i = 0; i < source.length; i++) target[i].set(source[i]);
  return to;
};

Matrix.prototype.clone = function (this: Matrix) {
  const { rows, columns: cols } = this;
  return statics.copy(this, adopting({ rows, cols, data: new Float64Array(rows * cols) }));
};

// The arithmetic of a step, row by row: its own calls get and set for each entry.
type RowOperations = Record<"addM" | "subM", (other: AbstractMatrix) => Matrix>;
const general = prototype as unknown as RowOperations;

function addRows(matrix: Matrix, sign: number, others: Float64Array[]): Matrix {
  for (const [i, row] of (rowsOf(matrix) ?? []).entries()) {
    const other = others[i];
    for (let j = 0; j < row.length; j++) row[j] += sign * other[j];
  }
  return matrix;
}

Object.assign(Matrix.prototype, {
  mulS(this: Matrix, value: number) {
    for (const row of rowsOf(this) ?? []) for (let j = 0; j < row.length; j++) row[j] *= value;
    return this;
  },
  addM(this: Matrix, other: AbstractMatrix) {
    const rows = rowsOf(other);
    return rows ? addRows(this, 1, rows) : general.addM.call(this, other);
  },
  subM(this: Matrix, other: AbstractMatrix) {
    const rows = rowsOf(other);
    return rows ? addRows(this, -1, rows) : general.subM.call(this, other);
  },
});

/** A checked copy. `action` opens the message of an error, as in "shrink was given". */
export function denseOf(value: unknown, action: string, shape?: Shape): Dense {
  if (!Matrix.isMatrix(value)) throw new TypeError(`${action} ${inWords(value)}, where a Matrix is needed`);
  const { rows, columns: cols } = value as Matrix;
  if (shape && (rows !== shape.rows || cols !== shape.cols))
    throw new RangeError(`${action} a ${rows} × ${cols} matrix, but X is ${shape.rows} × ${shape.cols}`);
  if (shape) requireFormable(shape);
  const [data, source] = [allocate(rows * cols), rowsOf(value)];
  for (let i = 0; i < rows; i++) {
    if (source) data.set(source[i], i * cols);
    else for (let j = 0; j < cols; j++) data[i * cols + j] = value.get(i, j);
  }
  const largest = largestMagnitude(data);
  if (Number.isNaN(largest))
    throw new RangeError(`${action} a matrix that holds NaN. Is a number undefined, or 0 divided by 0?`);
  if (largest > LARGEST_ENTRY) throw new NotFiniteError();
  return { rows, cols, data };
}

/** A checked copy of factors, whose product has this shape if one is given. */
export function lowRankOf(factors: Factors, action: string, shape?: Shape): LowRank {
  const left = denseOf(factors.left, `${action} factors whose left is`);
  const right = denseOf(factors.right, `${action} factors whose right is`);
  const { rows, cols } = shape ?? { rows: left.rows, cols: right.rows };
  if (left.rows !== rows || right.rows !== cols || left.cols !== right.cols)
    throw new RangeError(
      `${action} factors of ${left.rows} × ${left.cols} and ${right.rows} × ${right.cols}, but X = left · rightᵀ needs ${rows} × k and ${cols} × k`,
    );
  if ((rows + cols) * left.cols > MAX_FACTOR_ENTRIES)
    throw new RangeError(`${action} factors of ${left.cols} columns, which are too large to hold`);
  return { left, right };
}

/** A matrix whose rows are views of this array, which nothing else may hold. A browser is slow to allocate each. */
export function adopting({ rows, cols, data }: Dense): Matrix {
  const views: Float64Array[] = [];
  for (let i = 0; i < rows; i++) views.push(data.subarray(i * cols, (i + 1) * cols));
  return Object.assign(new Matrix(0, cols), { rows, data: views });
}

export const matrixOf = (dense: Dense) => adopting({ ...dense, data: dense.data.slice() });
