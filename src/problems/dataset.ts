import { type Matrix, pickRows } from "../linalg/matrix.ts";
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

/** y follows the pattern's order. */
export interface CompletionData extends Observations {
  readonly kind: "completion";
  readonly pattern: Pattern;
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

/** What a split divides: entries of a completion, and otherwise rows of x. */
export function sampleCount(data: Dataset): number {
  return data.kind === "completion" ? data.y.length : data.x.rows;
}

/** The same unknown, seen through some of the samples. `picks` must increase. */
export function pickSamples(data: Dataset, picks: Int32Array): Dataset {
  const width = data.kind === "regression" ? data.cols : 1;
  const pick = (values: Float64Array) =>
    width === 1
      ? permute(values, picks)
      : pickRows({ rows: sampleCount(data), cols: width, data: values }, picks).data;
  const observed = { y: pick(data.y), offset: data.offset && pick(data.offset) };
  const renumber = (starts: Int32Array) => {
    let taken = 0;
    return starts.map((start) => {
      while (taken < picks.length && picks[taken] < start) taken++;
      return taken;
    });
  };
  if (data.kind === "completion") {
    const { starts, columns } = data.pattern;
    const pattern = { ...data.pattern, starts: renumber(starts), columns: picks.map((e) => columns[e]) };
    return { ...data, ...observed, pattern };
  }
  const x = pickRows(data.x, picks);
  return data.kind === "multitask"
    ? { ...data, ...observed, x, starts: renumber(data.starts) }
    : { ...data, ...observed, x };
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
