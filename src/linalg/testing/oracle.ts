// ml-matrix as the independent check, and seeded matrices to put to it.
import fc from "fast-check";
import { Matrix, QrDecomposition, SingularValueDecomposition } from "ml-matrix";
import { gaussianMatrix, seededRandom } from "../random.ts";
import { permute, sortEntries } from "../sparse.ts";

export const theirs = ({ rows, cols, data }) => Matrix.from1DArray(rows, cols, Array.from(data));
export const ours = (a) => ({ rows: a.rows, cols: a.columns, data: Float64Array.from(a.to1DArray()) });
export const gaussian = (seed, rows, cols) => gaussianMatrix(seededRandom(seed, "test"), rows, cols);

export const seeds = fc.integer({ min: 0, max: 1e6 });
export const sizes = (max) => fc.integer({ min: 1, max });
export const holdsFor = (arbitraries, check, numRuns = 40) =>
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (values) => void check(...values)),
    { seed: 1, numRuns },
  );

/** ‖ours − theirs‖F */
export const differenceOf = (a, b) => Matrix.sub(theirs(a), b).norm();
export const orthogonalityLoss = (q) =>
  Matrix.sub(theirs(q).transpose().mmul(theirs(q)), Matrix.eye(q.cols)).norm();
export const singularValues = (a) => new SingularValueDecomposition(a, { autoTranspose: true }).diagonal;

export function orthonormal(seed, rows, cols) {
  return new QrDecomposition(theirs(gaussian(seed, rows, cols))).orthogonalMatrix;
}

export function withSpectrum(seed, rows, cols, values) {
  const [u, v] = [orthonormal(seed, rows, values.length), orthonormal(seed + 1, cols, values.length)];
  return u.mulRowVector(values).mmul(v.transpose());
}

export function thresholded(a, level) {
  const svd = new SingularValueDecomposition(a, { autoTranspose: true });
  const shrunk = svd.diagonal.map((value) => Math.max(0, value - level));
  return svd.leftSingularVectors.mulRowVector(shrunk).mmul(svd.rightSingularVectors.transpose());
}

export function sparse(seed, rows, cols, density) {
  const random = seededRandom(seed, "sparse");
  const cells = Array.from({ length: rows * cols }, (_, cell) => cell)
    .filter(() => random.uniform() < density)
    .reverse();
  const [i, j, values] = [
    cells.map((cell) => Math.floor(cell / cols)),
    cells.map((cell) => cell % cols),
    cells.map(random.gaussian),
  ];
  const dense = new Matrix(rows, cols);
  for (const [e, value] of values.entries()) dense.set(i[e], j[e], value);
  const { pattern, order } = sortEntries(rows, cols, i, j);
  return { pattern, values: permute(values, order), dense };
}
