// An SVD gives its factors any sign, and swaps two whose values cross. Along a path each keeps its sign and place.
import type { Factored } from "../../linalg/factored.ts";
import { columnNorms, type Matrix, pickColumns, scaleColumns } from "../../linalg/matrix.ts";
import { transposeTimes } from "../../linalg/products.ts";

export interface Arrangement {
  /** The column that goes to each place. */
  readonly order: number[];
  readonly signs: Float64Array;
}

/** Positive where the column's longer tail is. */
function naturalSign({ rows, cols, data }: Matrix, k: number): number {
  let skew = 0;
  for (let i = 0; i < rows; i++) skew += data[i * cols + k] ** 3;
  return skew < 0 ? -1 : 1;
}

/** Pairs columns with those of `reference`, the most alike first. Those left over come last, as they were. */
export function arrangementLike(reference: Matrix | undefined, columns: Matrix): Arrangement {
  const { cols } = columns;
  const matched = new Map<number, { column: number; sign: number }>();
  const taken = new Set<number>();
  if (reference && reference.cols > 0 && cols > 0) {
    const [theirs, ours] = [columnNorms(reference), columnNorms(columns)];
    const cosines = transposeTimes(reference, columns).data.map(
      (product, at) => product / (theirs[Math.floor(at / cols)] * ours[at % cols]) || 0,
    );
    for (const at of Array.from(cosines.keys()).sort((a, b) => Math.abs(cosines[b]) - Math.abs(cosines[a]))) {
      const [place, column] = [Math.floor(at / cols), at % cols];
      if (matched.has(place) || taken.has(column)) continue;
      matched.set(place, { column, sign: cosines[at] < 0 ? -1 : 1 });
      taken.add(column);
    }
  }
  const placed = [...matched].sort(([a], [b]) => a - b).map(([, match]) => match);
  for (let column = 0; column < cols; column++)
    if (!taken.has(column)) placed.push({ column, sign: naturalSign(columns, column) });
  return { order: placed.map(({ column }) => column), signs: Float64Array.from(placed, ({ sign }) => sign) };
}

export const arranged = (columns: Matrix, { order, signs }: Arrangement) =>
  scaleColumns(pickColumns(columns, order), signs);

/** The same X with its factors placed and signed as in `before`. Its singular values may then be out of order. */
export function steadied(x: Factored, before: Factored | undefined): Factored {
  const arrangement = arrangementLike(before?.v, x.v);
  const s = Float64Array.from(arrangement.order, (k) => x.s[k]);
  return { u: arranged(x.u, arrangement), s, v: arranged(x.v, arrangement) };
}
