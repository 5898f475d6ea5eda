// An effect in each column for each group of rows, such as a town's own level of sales.
import { denseMap } from "../../linalg/linear-map.ts";
import { joinColumns, type Matrix, row, scaleColumns, sliceColumns, zeros } from "../../linalg/matrix.ts";
import { timesTranspose } from "../../linalg/products.ts";
import { permute, ridgeRows, rowIndices, transposePattern } from "../../linalg/sparse.ts";
import { svd } from "../../linalg/svd.ts";
import { type CompletionData, completionData, type RowGroups } from "../../problems/dataset.ts";
import type { Loss } from "../../problems/losses/index.ts";
import { constants, oneGroup, shrunkBiases, totals } from "./effects.ts";

export interface GroupEffects extends RowGroups {
  /** A row for each group, and a last one for the rows that are in none. */
  readonly effects: Matrix;
  /** The main ways in which the groups differ: the effects' covariance is about this times its transpose. */
  readonly loadings: Matrix;
}

const MOST_LOADINGS = 10;
const ROUNDS = 8;
/** How far an effect may lie from what the group's other effects suggest, against the largest of the loadings. */
const LEEWAY = 0.1;

export const groupAt = ({ of, names }: RowGroups, i: number) => (of[i] >= 0 ? of[i] : names.length);

/** The sum of the effects on a cell. */
export function effectAt(groups: readonly GroupEffects[], i: number, j: number): number {
  let total = 0;
  for (const one of groups) total += one.effects.data[groupAt(one, i) * one.effects.cols + j];
  return total;
}

function loadingsOf(effects: Matrix): Matrix {
  const { s, v } = svd(denseMap(effects));
  const kept = s.slice(0, MOST_LOADINGS).map((value) => value / Math.sqrt(effects.rows));
  return scaleColumns(sliceColumns(v, 0, kept.length), kept);
}

/** Each row of `known` completed by a ridge regression on the loadings. NaN marks what is not known. */
export function likelyEffects(loadings: Matrix, known: Matrix): Matrix {
  const { rows, cols, data } = known;
  if (loadings.cols === 0) return zeros(rows, cols);
  const at = Int32Array.from(data.keys()).filter((e) => !Number.isNaN(data[e]));
  const leeway = LEEWAY * loadings.data.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const { pattern, y } = completionData(
    rows,
    cols,
    at.map((e) => e / cols),
    at.map((e) => e % cols),
    permute(data, at),
  );
  const relative = { ...loadings, data: loadings.data.map((value) => value / leeway) };
  return timesTranspose(ridgeRows({ pattern, values: y.map((value) => value / leeway) }, relative), loadings);
}

/** The loadings and the unknown effects each depend on the other, so they are found in turn. */
function completeEffects(known: Matrix): Pick<GroupEffects, "effects" | "loadings"> {
  const filledFrom = (likely?: Matrix) => ({
    ...known,
    data: known.data.map((value, e) => (Number.isNaN(value) ? (likely?.data[e] ?? 0) : value)),
  });
  let effects = filledFrom();
  const hasGaps = known.data.subarray(0, -known.cols).includes(Number.NaN);
  for (let round = 0; hasGaps && round < ROUNDS; round++)
    effects = filledFrom(likelyEffects(loadingsOf(effects), known));
  return { effects, loadings: loadingsOf(effects) };
}

/** Shrunk as random effects, column by column. Where a group has no value, its other columns suggest the effect. */
export function groupEffects(data: CompletionData, loss: Loss): GroupEffects[] {
  const { cols, groups = [] } = data;
  const { pattern, order } = transposePattern(data.pattern);
  const y = permute(data.y, order);
  const all = groups.map(({ names }) => zeros(names.length + 1, cols));
  for (const { data: values } of all) values.fill(Number.NaN);
  for (let j = 0; j < cols; j++) {
    const [from, to] = [pattern.starts[j], pattern.starts[j + 1]];
    if (from === to) continue;
    const [values, rows] = [y.subarray(from, to), pattern.columns.subarray(from, to)];
    const groupings = groups.map((one) => ({
      count: one.names.length + 1,
      of: rows.map((i) => groupAt(one, i)),
    }));
    const [mean] = constants(values, oneGroup(values.length), loss);
    for (const [k, { biases }] of shrunkBiases(values, mean, groupings, loss).entries())
      for (const [g, count] of totals(groupings[k]).entries())
        if (count > 0) all[k].data[g * cols + j] = biases[g];
  }
  return all.map((known, k) => ({ ...groups[k], ...completeEffects(known) }));
}

/** The effects on each observation. */
export function effectsOn({ pattern }: CompletionData, groups: readonly GroupEffects[]): Float64Array {
  const rows = rowIndices(pattern);
  return new Float64Array(rows.length).map((_, e) => effectAt(groups, rows[e], pattern.columns[e]));
}

/**
 * The effects on a new row, whose `residuals` are NaN where it has no value. `names` gives its group under each
 * grouping column. Where that is not known, its values suggest the effects.
 */
export function effectsOnNewRow(
  groups: readonly GroupEffects[],
  residuals: Float64Array,
  names: Readonly<Record<string, string | undefined>>,
): Float64Array {
  const total = new Float64Array(residuals.length);
  const add = (effects: Float64Array) => total.set(total.map((value, j) => value + effects[j]));
  const unknown: Matrix[] = [];
  for (const { column, names: known, effects, loadings } of groups) {
    const g = known.indexOf(names[column] ?? "");
    if (g >= 0) add(row(effects, g));
    else unknown.push(loadings);
  }
  const rest = { rows: 1, cols: total.length, data: residuals.map((value, j) => value - total[j]) };
  if (unknown.length > 0) add(likelyEffects(joinColumns(...unknown), rest).data);
  return total;
}
