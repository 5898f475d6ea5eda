import type { Matrix } from "../linalg/matrix.ts";
import { type Pattern, permute, rowIndices, sortEntries } from "../linalg/sparse.ts";

export const KINDS = ["completion", "multitask", "classification", "regression"] as const;
export type Kind = (typeof KINDS)[number];

interface Observations {
  /** The shape of the unknown. */
  readonly rows: number;
  readonly cols: number;
  readonly y: Float64Array;
  /** Fixed terms added to A(X) before the loss, such as biases or intercepts. */
  readonly offset?: Float64Array;
}

/** A column of a table that sorts its rows into a few named groups, such as towns. */
export interface RowGroups {
  readonly column: string;
  readonly names: readonly string[];
  /** The group of each row, or −1 if it has none. */
  readonly of: Int32Array;
}

/** y follows the pattern's order. */
export interface CompletionData extends Observations {
  readonly kind: "completion";
  readonly pattern: Pattern;
  /** Only the preparation reads these. */
  readonly groups?: readonly RowGroups[];
}

/** All tasks' samples stacked: task t owns rows starts[t]..starts[t + 1] of x and of y. */
export interface MultitaskData extends Observations {
  readonly kind: "multitask";
  readonly x: Matrix;
  readonly starts: Int32Array;
}

/** Each row of x is one sample matrix, flattened row after row. */
export interface ClassificationData extends Observations {
  readonly kind: "classification";
  readonly x: Matrix;
}

/** y is the x.rows × cols matrix of responses, row after row. */
export interface RegressionData extends Observations {
  readonly kind: "regression";
  readonly x: Matrix;
}

/** Plain, immutable data, which can cross threads. */
export type Dataset = CompletionData | MultitaskData | ClassificationData | RegressionData;

/** From coordinates in any order. They must be in range; duplicates are the caller's to settle. */
export function completionData(
  rows: number,
  cols: number,
  i: ArrayLike<number>,
  j: ArrayLike<number>,
  values: ArrayLike<number>,
): CompletionData {
  const { pattern, order } = sortEntries(rows, cols, i, j);
  return { kind: "completion", rows, cols, pattern, y: permute(values, order) };
}

/** Whether the observations are entries of X. Otherwise they have features, `x`. */
export function hasEntries(data: Dataset): data is CompletionData {
  return "pattern" in data;
}

/** Whether each column of X has samples of its own. */
export function hasTasks(data: Dataset): data is MultitaskData {
  return "starts" in data;
}

/** The first cell that a completion holds twice. */
export function firstDuplicate({ pattern }: CompletionData): [row: number, col: number] | undefined {
  const { columns } = pattern;
  const rows = rowIndices(pattern);
  const e = columns.findIndex(
    (column, at) => at > 0 && column === columns[at - 1] && rows[at] === rows[at - 1],
  );
  return e < 0 ? undefined : [rows[e], columns[e]];
}
