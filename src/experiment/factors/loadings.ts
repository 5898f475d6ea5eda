// A solution's factors as factor analysis gives them: a score for each row and a loading for each column.
import type { Factored } from "../../linalg/factored.ts";
import {
  joinColumns,
  type Matrix,
  pickRows,
  scale,
  scaleColumns,
  sliceColumns,
} from "../../linalg/matrix.ts";
import { times } from "../../linalg/products.ts";
import type { NamedSide, NamedSides } from "./sides.ts";
import { arranged, arrangementLike } from "./steady.ts";
import { varimax } from "./varimax.ts";

/** A column for each factor. Scores have a mean square of 1, and scores · loadingsᵀ is X with its shrinkage added back. */
export interface Loadings extends Readonly<Record<keyof NamedSides, Matrix>> {
  /** How many of the first factors are rotated. */
  readonly rotated: number;
}

/**
 * `shrinkage` is what the trace norm took off each singular value. Without it, a factor that has only just
 * entered would have no weight in a rotation.
 */
export function loadingsOf({ u, s, v }: Factored, shrinkage: number): Loadings {
  const root = Math.sqrt(u.rows);
  const weights = s.map((value) => (value + shrinkage) / root);
  return { rows: scale(root, u), cols: scaleColumns(v, weights), rotated: 0 };
}

/** Rotates the first `count` factors by varimax, and places and signs them like those of `reference`. */
export function rotatedLoadings(
  plain: Loadings,
  count: number,
  { cols }: NamedSides,
  reference?: Loadings,
): Loadings {
  const rotated = Math.min(count, plain.cols.cols);
  if (rotated < 2) return plain;
  const leading = sliceColumns(plain.cols, 0, rotated);
  const rotation = varimax(pickRows(leading, cols.supported));
  const like = reference && sliceColumns(reference.cols, 0, reference.rotated);
  const placed = arranged(rotation, arrangementLike(like, times(leading, rotation)));
  const turned = (all: Matrix) =>
    joinColumns(times(sliceColumns(all, 0, rotated), placed), sliceColumns(all, rotated));
  return { rows: turned(plain.rows), cols: turned(plain.cols), rotated };
}

export interface EndEntry {
  readonly label: string;
  readonly weight: number;
}

/** The most positive and the most negative on factor k, each from its extreme inwards. */
export function endsOf(weights: Matrix, k: number, { supported, labels }: NamedSide, count: number) {
  const values = Float64Array.from(supported, (i) => weights.data[i * weights.cols + k]);
  const sorted = values.toSorted();
  const end = (sign: number): EndEntry[] => {
    const bar = sign * (sorted.at(sign > 0 ? -count : count - 1) ?? 0);
    return Array.from(values.keys())
      .filter((at) => sign * values[at] > 0 && sign * values[at] >= bar)
      .sort((a, b) => sign * (values[b] - values[a]))
      .slice(0, count)
      .map((at) => ({ label: labels[supported[at]], weight: values[at] }));
  };
  return { high: end(1), low: end(-1) };
}
