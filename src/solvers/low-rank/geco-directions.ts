import type { MatrixProducts } from "../../linalg/linear-map.ts";
import { asColumn } from "../../linalg/matrix.ts";
import { gaussianMatrix, type Random } from "../../linalg/random.ts";
import { combine, dot, norm, scaled } from "../../linalg/vector.ts";
import type { Pair } from "./rank-one.ts";

const MAX_ALTERNATIONS = 10;

const unit = (vector: Float64Array) => scaled(1 / (norm(vector) || 1), vector);

/** ApproxSV: the power method from a random start. It ends early only when the vector has stopped moving. */
export function powerPair(gradient: MatrixProducts, iterations: number, random: Random): Pair {
  let v = unit(gaussianMatrix(random, gradient.cols, 1).data);
  let u = unit(gradient.times(asColumn(v)).data);
  for (let k = 0, moved = 1; k < iterations && moved > 1e-14; k++) {
    const next = unit(gradient.transposeTimes(asColumn(u)).data);
    moved = norm(combine(1, next, -1, v));
    v = next;
    u = unit(gradient.times(asColumn(v)).data);
  }
  return { u, v };
}

/** Alternate maximisation of uᵀ·∇R·v over vectors of entries ±1/√m and ±1/√n, along which R is smoothest. */
export function signPair(gradient: MatrixProducts, start: Pair): Pair {
  const signs = (vector: Float64Array) => unit(vector.map((value) => (value < 0 ? -1 : 1)));
  let { u, v } = start;
  for (let k = 0, best = 0; k < MAX_ALTERNATIONS; k++) {
    u = signs(gradient.times(asColumn(v)).data);
    const image = gradient.transposeTimes(asColumn(u)).data;
    v = signs(image);
    const correlation = dot(image, v);
    if (correlation <= best) break;
    best = correlation;
  }
  return { u, v };
}
