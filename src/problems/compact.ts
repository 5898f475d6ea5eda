// A row or column of a completion that holds no observation is zero at every optimum, and need not be carried.
import type { Factored } from "../linalg/factored.ts";
import { type Matrix, pickRows, row, zeros } from "../linalg/matrix.ts";
import { permuteIndices, tally } from "../linalg/sparse.ts";
import type { CompletionData } from "./dataset.ts";
import { LIMITS, requireWithin } from "./limits.ts";

/** The rows and the columns that are kept, increasing, and the shape that they were taken from. */
export interface Kept {
  readonly rows: Int32Array;
  readonly cols: Int32Array;
  readonly shape: { readonly rows: number; readonly cols: number };
}

/** The observations keep their order. */
export function withoutEmpty(data: CompletionData): Kept & { readonly data: CompletionData } {
  const { starts, columns } = data.pattern;
  const uses = tally(data.cols, columns);
  const rows = indicesWhere(data.rows, (i) => starts[i + 1] > starts[i]);
  const cols = indicesWhere(data.cols, (j) => uses[j] > 0);
  const shape = { rows: rows.length, cols: cols.length };
  const place = new Int32Array(data.cols);
  for (let k = 0; k < cols.length; k++) place[cols[k]] = k;
  const pattern = {
    ...shape,
    starts: new Int32Array(rows.length + 1).map((_, k) =>
      k < rows.length ? starts[rows[k]] : columns.length,
    ),
    columns: cols.length === data.cols ? columns : permuteIndices(place, columns),
  };
  const groups = data.groups?.map((some) => ({ ...some, of: rows.map((i) => some.of[i]) }));
  const kept = { ...data, ...shape, pattern, ...(groups && { groups }) };
  return { rows, cols, shape: { rows: data.rows, cols: data.cols }, data: kept };
}

function indicesWhere(count: number, holds: (index: number) => boolean): Int32Array {
  const indices: number[] = [];
  for (let index = 0; index < count; index++) if (holds(index)) indices.push(index);
  return Int32Array.from(indices);
}

/** What each expanded factor was made from. */
const origins = new WeakMap<Matrix, { factor: Matrix; places: Int32Array }>();

function expandFactor(factor: Matrix, places: Int32Array, rows: number): Matrix {
  const { cols } = factor;
  let data: Float64Array | undefined;
  const expanded = {
    rows,
    cols,
    get data() {
      if (data) return data;
      requireWithin(
        `A factor of the solution, with its empty rows, at rank ${cols}`,
        rows * cols,
        LIMITS.denseEntries,
      );
      data = new Float64Array(rows * cols);
      for (let k = 0; k < places.length; k++) data.set(row(factor, k), places[k] * cols);
      return data;
    },
  };
  origins.set(expanded, { factor, places });
  return expanded;
}

/** Puts the empty rows and columns back. Their zeros are written out only when the factors' data is read. */
export function expand({ u, s, v }: Factored, { rows, cols, shape }: Kept): Factored {
  return { u: expandFactor(u, rows, shape.rows), s, v: expandFactor(v, cols, shape.cols) };
}

function restrictFactor(whole: Matrix, picks: Int32Array): Matrix {
  const origin = origins.get(whole);
  if (!origin) return pickRows(whole, picks);
  const { factor, places } = origin;
  if (places === picks) return factor;
  const result = zeros(picks.length, factor.cols);
  for (let k = 0, at = 0; k < picks.length; k++) {
    while (places[at] < picks[k]) at++;
    if (places[at] === picks[k]) result.data.set(row(factor, at), k * factor.cols);
  }
  return result;
}

/** The kept rows and columns of X. The factors stay orthonormal only if X is zero elsewhere. */
export function restrict({ u, s, v }: Factored, { rows, cols }: Kept): Factored {
  return { u: restrictFactor(u, rows), s, v: restrictFactor(v, cols) };
}
