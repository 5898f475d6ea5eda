import { BRIGHTEST, CHANNELS, type Photo, psnr } from "../../src/data/photo/photo.ts";
import { isPhoto } from "../../src/data/photo/schema.ts";
import type { PathPoint } from "../../src/experiment/path/point.ts";
import type { ProblemSpec } from "../../src/experiment/problem-schema.ts";
import { isSparse } from "../../src/experiment/validation/shape.ts";
import type { Factored } from "../../src/linalg/factored.ts";
import { pickRows } from "../../src/linalg/matrix.ts";
import { rowIndices } from "../../src/linalg/sparse.ts";
import { norm } from "../../src/linalg/vector.ts";
import type { DrawnPoint, Outline, Psnr } from "../../src/plots/path/points.ts";
import { backdropOf, picks } from "../../src/plots/pictures.ts";
import { type CompletionData, hasEntries } from "../../src/problems/dataset.ts";
import type { Instance } from "../../src/problems/problem.ts";

/** Values from 0 to 1 as one line of pixels, clipped and rounded as they are shown. */
function strip(values: Float64Array): Photo {
  const rgb = Uint8ClampedArray.from(values, (value) => BRIGHTEST * value);
  return { width: rgb.length / CHANNELS, height: 1, rgb };
}

/** The test part of a photo is its removed and its scratched pixels, with their true values. */
function psnrOf({ problem, test }: Instance, x: Factored): Psnr {
  const [restored, original] = [0, 1].map(() => new Float64Array(problem.rows * problem.cols));
  for (const part of test ? [problem, test] : [problem]) {
    const { pattern, y } = part.data as CompletionData;
    const fitted = part.fitted(part.at(x).predictions);
    for (const [e, row] of rowIndices(pattern).entries()) {
      const at = row * problem.cols + pattern.columns[e];
      [restored[at], original[at]] = [fitted[e], y[e]];
    }
  }
  const removed = test ? psnr(strip(test.fitted(test.at(x).predictions)), strip(test.data.y)) : Number.NaN;
  return { all: psnr(strip(restored), strip(original)), removed };
}

/** The numbers that a point needs at the least: all of a photo's, and otherwise evenly spaced rows and columns. */
export function drawnSize(spec: ProblemSpec, { u, s, v }: Factored): number {
  return s.length * (isPhoto(spec) ? u.rows + v.rows : picks(u.rows).length + picks(v.rows).length);
}

export function drawnPoint(
  spec: ProblemSpec,
  instance: Instance,
  point: PathPoint,
  isWhole: boolean,
): DrawnPoint {
  if (isPhoto(spec)) return { ...point, isWhole: true, psnr: psnrOf(instance, point.x) };
  if (isWhole) return { ...point, isWhole };
  const { u, s, v } = point.x;
  return { ...point, isWhole, x: { u: pickRows(u, picks(u.rows)), s, v: pickRows(v, picks(v.rows)) } };
}

function noiseOf({ data }: ProblemSpec, { problem, truth }: Instance): number | undefined {
  if (!truth || !("synthetic" in data)) return undefined;
  const { noise, outliers, design } = data.synthetic;
  if (outliers > 0 || design === "ratings" || design === "wishart") return undefined;
  return (noise * norm(problem.at(truth).predictions)) / Math.sqrt(problem.count);
}

export function outlineOf(spec: ProblemSpec, instance: Instance, lambdas: readonly number[]): Outline {
  const { problem, truth } = instance;
  const { lambdaMax, rows, cols, count, data } = problem;
  return {
    lambdas,
    lambdaMax,
    side: Math.min(rows, cols),
    observations: count,
    shrinkage: 1 / problem.lipschitz,
    backdrop: backdropOf(instance),
    isSparse: hasEntries(data) && isSparse(data),
    noise: noiseOf(spec, instance),
    truthSpectrum: truth && [...truth.s],
  };
}
