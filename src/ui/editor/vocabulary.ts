// What the editor completes and explains.
import type { Tools } from "../../solvers/own/tools.ts";

/** How it is written after its name, and what it is. */
export type Entry = readonly [call: string, meaning: string];

export const TOOLS: Record<keyof Tools, Entry> = {
  start: ["", "the first iterate, usually zero"],
  gradient: ["(X)", "∇f(X). gradient(X, batch) is n/b times that of the b samples in an array"],
  shrink: ["(X, level)", "X with each singular value lowered by level"],
  lambda: ["", "λ"],
  L: ["", "the Lipschitz constant of ∇f"],
  loss: ["(X)", "f(X)"],
  objective: ["(X)", "f(X) + λ‖X‖*"],
  svd: ["(X)", "{ u, s, v }, with X = u · diag(s) · vᵀ"],
  radius: ["", "of the ball ‖X‖* ≤ radius, if there is one in place of λ"],
  project: ["(X)", "the nearest matrix in the ball"],
  topSingular: ["(X)", "{ u, s, v }: the largest singular value, and its vectors as columns"],
  samples: ["", "n, the number of observations, or of a regression’s rows"],
  drawBatch: ["(size)", "random samples, as the built-in SGD draws them"],
  batchL: ["(size)", "what L is to ∇f, for a batch of this size"],
  entries: ["", "a completion’s observations, as [i, j, value]"],
  startFactors: ["(width)", "small random { left, right }, as the built-in ALS starts from"],
  solvePositive: ["(A, B)", "A⁻¹B, for a positive definite A"],
  lambdaMax: ["", "the least λ whose solution is 0"],
  rows: ["", "the height of X"],
  cols: ["", "the width of X"],
  Matrix: ["", "the matrices of ml-matrix"],
};

export const STATIC_METHODS: Record<string, Entry> = {
  add: ["(A, B)", "A + B, as a new matrix"],
  sub: ["(A, B)", "A − B, as a new matrix"],
  mul: ["(A, c)", "c · A, as a new matrix"],
  div: ["(A, c)", "A / c, as a new matrix"],
  zeros: ["(rows, cols)", "a matrix of zeros"],
  eye: ["(size)", "the identity"],
  diag: ["(values)", "a diagonal matrix"],
};

export const MATRIX_METHODS: Record<string, Entry> = {
  add: ["(B)", "adds B, and changes this matrix"],
  sub: ["(B)", "subtracts B, and changes this matrix"],
  mul: ["(c)", "multiplies by c, and changes this matrix"],
  div: ["(c)", "divides by c, and changes this matrix"],
  mmul: ["(B)", "the matrix product, as a new matrix"],
  transpose: ["()", "the transpose, as a new matrix"],
  addColumn: ["(c)", "appends a column, and changes this matrix"],
  getRow: ["(i)", "one row, as an array"],
  setRow: ["(i, values)", "changes one row"],
  clone: ["()", "a copy"],
  norm: ["()", "the Frobenius norm"],
  dot: ["(B)", "the inner product ⟨A, B⟩"],
  get: ["(i, j)", "one entry, counted from 0"],
  set: ["(i, j, value)", "changes one entry"],
};
