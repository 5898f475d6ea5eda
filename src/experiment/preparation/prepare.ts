// Centring, standardising and intercepts: learned from training data, applied to any data of the same unknown.

import { type Matrix, zeros } from "../../linalg/matrix.ts";
import { rowIndices } from "../../linalg/sparse.ts";
import { combine } from "../../linalg/vector.ts";
import { type CompletionData, type Dataset, hasEntries, hasTasks } from "../../problems/dataset.ts";
import { InputError } from "../../problems/input-error.ts";
import { columnGroups } from "../../problems/kinds/index.ts";
import { type LossName, lossOf } from "../../problems/losses/index.ts";
import { constants, oneGroup, shrunkBiases } from "./effects.ts";
import { effectsOn, type GroupEffects, groupEffects } from "./groups.ts";
import { columnMoments, usableScale } from "./moments.ts";
import type { PreparationOptions } from "./options.ts";

/** Means and biases are the best constants under the loss that X is fitted with. */
interface UnderLoss {
  readonly loss: LossName;
  readonly delta?: number;
}

/** A cell is predicted as shifts[j] + scales[j] · (mean + rowBiases[i] + colBiases[j] + its groups' effects + X[i, j]). */
export interface CellPreparation extends UnderLoss {
  readonly of: "cells";
  /** 1 for each column where that is the logarithm of the prediction. */
  readonly logged?: Uint8Array;
  readonly mean: number;
  readonly rowBiases: Float64Array;
  /** The penalty that shrinks a row's bias, if rows have biases. */
  readonly rowRidge?: number;
  readonly colBiases: Float64Array;
  readonly groups?: readonly GroupEffects[];
  readonly shifts: Float64Array;
  readonly scales: Float64Array;
}

/** Task t predicts intercepts[t] + ⟨X[·, t], (x − centres[t]) / scales⟩. With one row of centres, all tasks share it. */
export interface FeaturePreparation extends UnderLoss {
  readonly of: "features";
  readonly centres: Matrix;
  readonly scales: Float64Array;
  readonly intercepts: Float64Array;
}

export type Preparation = CellPreparation | FeaturePreparation;

function positiveColumns({ cols, pattern, y }: CompletionData): Uint8Array {
  // An empty column borrows the mean of all the values, so it follows only if they are all logarithms.
  const positive = new Uint8Array(cols).fill(Number(y.every((value) => value > 0)));
  for (const j of pattern.columns) positive[j] = 1;
  for (let e = 0; e < y.length; e++) if (y[e] <= 0) positive[pattern.columns[e]] = 0;
  return positive;
}

function withLogarithms(data: CompletionData, logged: Uint8Array | undefined): CompletionData {
  if (!logged) return data;
  const { columns } = data.pattern;
  const stray = data.y.findIndex((value, e) => logged[columns[e]] === 1 && value <= 0);
  if (stray >= 0)
    throw new InputError(
      `logarithms: column ${columns[stray] + 1} is positive in the training data, but the test data holds ${data.y[stray]}`,
    );
  return { ...data, y: data.y.map((value, e) => (logged[columns[e]] ? Math.log(value) : value)) };
}

/** From a fitted value of column j, with its mean and biases added, back to the data's own units. */
export function restore({ shifts, scales, logged }: CellPreparation, j: number, fitted: number): number {
  const value = shifts[j] + scales[j] * fitted;
  return logged?.[j] ? Math.exp(value) : value;
}

function prepareCells(
  data: CompletionData,
  under: UnderLoss,
  { centre, standardise, logarithms, groups }: PreparationOptions,
): CellPreparation {
  const loss = lossOf(under.loss, under.delta);
  const logged = logarithms ? positiveColumns(data) : undefined;
  const none = (count: number) => new Float64Array(count);
  const moments = standardise
    ? columnMoments(withLogarithms(data, logged))
    : { shifts: none(data.cols), scales: none(data.cols).fill(1) };
  const scaled = {
    of: "cells",
    ...under,
    logged,
    mean: 0,
    rowBiases: none(data.rows),
    colBiases: none(data.cols),
    ...moments,
  } as const;
  const effects = groups && data.groups && groupEffects(prepare(data, scaled) as CompletionData, loss);
  const plain = effects ? { ...scaled, groups: effects } : scaled;
  if (!centre) return plain;
  const { y } = prepare(data, plain);
  const [mean] = constants(y, oneGroup(y.length), loss);
  const columns = columnGroups(data);
  if (centre === "mean") return { ...plain, mean };
  if (centre === "columns")
    return { ...plain, mean, colBiases: constants(y, columns, loss).map((value) => value - mean) };
  const [byColumn, byRow] = shrunkBiases(
    y,
    mean,
    [columns, { count: data.rows, of: rowIndices(data.pattern) }],
    loss,
  );
  return { ...plain, mean, rowBiases: byRow.biases, colBiases: byColumn.biases, rowRidge: byRow.ridge };
}

/** The means of the columns of x over rows from..to, of the values or else of their squared distances from `about`. */
function featureMeans({ cols, data }: Matrix, from: number, to: number, about?: Float64Array): Float64Array {
  const sums = new Float64Array(cols);
  for (let at = from * cols; at < to * cols; at += cols)
    for (let j = 0; j < cols; j++) sums[j] += about ? (data[at + j] - about[j]) ** 2 : data[at + j];
  return sums.map((sum) => sum / (to - from));
}

function prepareFeatures(
  data: Exclude<Dataset, CompletionData>,
  under: UnderLoss,
  options: PreparationOptions,
): FeaturePreparation {
  const { standardise, intercept } = options;
  const { x, y } = data;
  const means = standardise || intercept ? featureMeans(x, 0, x.rows) : new Float64Array(x.cols);
  const scales = standardise
    ? featureMeans(x, 0, x.rows, means).map((variance, j) => usableScale(Math.sqrt(variance), means[j]))
    : new Float64Array(x.cols).fill(1);
  // With each task's features centred on their own means, the best intercept of the squared loss does not depend on X.
  const starts = intercept && hasTasks(data) ? data.starts : Int32Array.of(0, 0);
  const centres = zeros(starts.length - 1, x.cols);
  for (let t = 0; t < centres.rows; t++)
    centres.data.set(
      starts[t] < starts[t + 1] ? featureMeans(x, starts[t], starts[t + 1]) : means,
      t * x.cols,
    );
  const tasks = columnGroups(data);
  const intercepts = intercept
    ? constants(y, tasks, lossOf(under.loss, under.delta))
    : new Float64Array(tasks.count);
  return { of: "features", ...under, centres, scales, intercepts };
}

export function prepareFor(
  train: Dataset,
  loss: LossName,
  options: PreparationOptions & Pick<UnderLoss, "delta">,
): Preparation {
  const under = { loss, delta: options.delta };
  const { takesLabels } = lossOf(loss);
  if (!hasEntries(train)) {
    if (options.centre)
      throw new InputError(`centre: "${options.centre}" is for a completion; ask for an intercept instead`);
    const forCells = (["logarithms", "groups", "unshrink"] as const).find((name) => options[name]);
    if (forCells) throw new InputError(`${forCells}: this is for a completion, and the data has features`);
    return prepareFeatures(train, under, options);
  }
  if (options.intercept) throw new InputError("intercept: a completion has none; ask for centre instead");
  const rescaling = (["standardise", "logarithms"] as const).find((name) => options[name]);
  if (rescaling && takesLabels)
    throw new InputError(`${rescaling}: the labels of the ${loss} loss cannot be rescaled`);
  return prepareCells(train, under, options);
}

const areAll = (values: Float64Array, value: number) => values.every((other) => other === value);

function addBiases(
  offsets: Float64Array,
  from: number,
  to: number,
  ofRow: number,
  ofColumns: Float64Array,
  columns: Int32Array,
): void {
  for (let e = from; e < to; e++) offsets[e] += ofRow + ofColumns[columns[e]];
}

/** The terms that are added to A(X), one for each observation. Undefined if there are none. */
export function offsetsOf(data: Dataset, preparation: Preparation): Float64Array | undefined {
  if (preparation.of === "features") {
    if (areAll(preparation.intercepts, 0)) return undefined;
    const tasks = columnGroups(data).of;
    return data.y.map((_, e) => preparation.intercepts[tasks[e]]);
  }
  const { mean, rowBiases, colBiases, groups } = preparation;
  if (!groups && mean === 0 && areAll(rowBiases, 0) && areAll(colBiases, 0)) return undefined;
  const { starts, columns } = (data as CompletionData).pattern;
  const offsets = groups ? effectsOn(data as CompletionData, groups) : new Float64Array(columns.length);
  for (let i = 0; i < data.rows; i++)
    addBiases(offsets, starts[i], starts[i + 1], mean + rowBiases[i], colBiases, columns);
  return offsets;
}

function rescaled(given: Dataset, preparation: Preparation): Dataset {
  const data =
    preparation.of === "cells" ? withLogarithms(given as CompletionData, preparation.logged) : given;
  const { scales } = preparation;
  const shifts = preparation.of === "cells" ? preparation.shifts : preparation.centres.data;
  if (areAll(scales, 1) && areAll(shifts, 0)) return data;
  if (hasEntries(data)) {
    const { columns } = data.pattern;
    return { ...data, y: data.y.map((value, e) => (value - shifts[columns[e]]) / scales[columns[e]]) };
  }
  const { rows, cols, data: values } = data.x;
  const tasks = shifts.length > cols ? columnGroups(data).of : undefined;
  const x = zeros(rows, cols);
  for (let i = 0; i < rows; i++) {
    const first = (tasks?.[i] ?? 0) * cols;
    for (let j = 0; j < cols; j++)
      x.data[i * cols + j] = (values[i * cols + j] - shifts[first + j]) / scales[j];
  }
  return { ...data, x };
}

/** The data that X is fitted to. The very same object if the preparation changes nothing. */
export function prepare(data: Dataset, preparation: Preparation): Dataset {
  const scaled = rescaled(data, preparation);
  const offset = offsetsOf(data, preparation);
  if (!offset) return scaled;
  // Labels must stay −1 and 1. The other losses see only the residual, and are spared an addition at each step.
  return lossOf(preparation.loss).takesLabels
    ? { ...scaled, offset }
    : { ...scaled, y: combine(1, scaled.y, -1, offset) };
}
