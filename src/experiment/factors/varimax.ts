// Kaiser's varimax: the rotation that makes each row of loadings large on few factors and near 0 on the rest.
import { identity, type Matrix, row } from "../../linalg/matrix.ts";

const MOST_SWEEPS = 100;
const LEAST_ANGLE = 1e-7;

function turn({ cols, data }: Matrix, p: number, q: number, angle: number): void {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  for (let at = 0; at < data.length; at += cols) {
    const [x, y] = [data[at + p], data[at + q]];
    data[at + p] = cosine * x + sine * y;
    data[at + q] = cosine * y - sine * x;
  }
}

/** The best turn in the plane of two factors. With z = x + iy for each row, it is a quarter of the angle of z²'s variance. */
function bestAngle({ rows, cols, data }: Matrix, p: number, q: number): number {
  let [real, imaginary, realSquare, imaginarySquare] = [0, 0, 0, 0];
  for (let at = 0; at < data.length; at += cols) {
    const [a, b] = [data[at + p] ** 2 - data[at + q] ** 2, 2 * data[at + p] * data[at + q]];
    real += a;
    imaginary += b;
    realSquare += a * a - b * b;
    imaginarySquare += 2 * a * b;
  }
  const across = imaginarySquare - (2 * real * imaginary) / rows;
  const along = realSquare - (real ** 2 - imaginary ** 2) / rows;
  // Where every turn is as good, rounding would choose one.
  return Math.hypot(across, along) > 1e-12 * rows ? Math.atan2(across, along) / 4 : 0;
}

/** The orthogonal T for loadings · T. Every row counts alike, whatever its length. */
export function varimax(loadings: Matrix): Matrix {
  const turned = { ...loadings, data: loadings.data.slice() };
  for (let i = 0; i < turned.rows; i++) {
    const weights = row(turned, i);
    const length = Math.hypot(...weights) || 1;
    for (let k = 0; k < weights.length; k++) weights[k] /= length;
  }
  const rotation = identity(loadings.cols);
  for (let sweep = 0, largest = 1; sweep < MOST_SWEEPS && largest > LEAST_ANGLE; sweep++) {
    largest = 0;
    for (let p = 0; p < turned.cols; p++) {
      for (let q = p + 1; q < turned.cols; q++) {
        const angle = bestAngle(turned, p, q);
        largest = Math.max(largest, Math.abs(angle));
        for (const matrix of [turned, rotation]) turn(matrix, p, q, angle);
      }
    }
  }
  return rotation;
}
