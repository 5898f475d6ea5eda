import { effectsOnNewRow } from "../experiment/preparation/groups.ts";
import { isFarOutside } from "../experiment/validation/observed.ts";
import { spreadsOf } from "../experiment/validation/unshrink.ts";
import { cholesky, choleskySolve } from "../linalg/cholesky.ts";
import { add, asColumn, identity, type Matrix, pickRows, scaleColumns, tabulate } from "../linalg/matrix.ts";
import { times, transposeTimes } from "../linalg/products.ts";
import { combine, entrywise, norm } from "../linalg/vector.ts";
import { InputError } from "../problems/input-error.ts";
import { type Loss, lossOf } from "../problems/losses/index.ts";
import { cellPreparation, type Model, predictWith } from "./model.ts";

const MOST_STEPS = 2000;

/** Minimises Σ ℓ(offsets + A·w, y) + ridge·‖w‖²/2 through quadratic upper bounds, which are exact for the squared loss. */
function ridgeFit(
  a: Matrix,
  offsets: Float64Array,
  y: Float64Array,
  ridge: number,
  loss: Loss,
): Float64Array {
  let w: Float64Array = new Float64Array(a.cols);
  if (a.rows === 0 || a.cols === 0) return w;
  const bound = cholesky(add(transposeTimes(a, a), identity(a.cols), ridge / loss.curvatureBound));
  if (!bound) throw new InputError("λ is too small to place a new row from so few values");
  for (let k = 0; k < MOST_STEPS; k++) {
    const slopes = loss.slopes(combine(1, offsets, 1, times(a, asColumn(w)).data), y, 1);
    const gradient = combine(1, transposeTimes(a, asColumn(slopes)).data, ridge, w);
    const step = choleskySolve(bound, asColumn(gradient)).data;
    w = combine(1, w, -1 / loss.curvatureBound, step);
    if (norm(step) <= 1e-9 * norm(w)) break;
  }
  return w;
}

/**
 * Predicts every column for a row that the model has not seen, from its values (NaN where missing).
 * Each row of X solves a ridge problem in V. So does the new one. `groups` names its group under each grouping column.
 */
export function predictNewRow(
  model: Model,
  values: ArrayLike<number>,
  groups: Readonly<Record<string, string | undefined>> = {},
): Float64Array {
  const preparation = cellPreparation(model);
  const { mean, colBiases, rowRidge, shifts, scales, logged } = preparation;
  const loss = lossOf(preparation.loss, preparation.delta);
  const { s, v } = model.x;
  if (values.length !== v.rows)
    throw new InputError(`a new row needs ${v.rows} values, but has ${values.length}`);
  // A value that has no logarithm says nothing that such a model can use.
  const seen = Array.from(shifts.keys()).filter(
    (j) => !Number.isNaN(values[j]) && !(logged?.[j] && values[j] <= 0),
  );
  const y = Float64Array.from(
    seen,
    (j) => ((logged?.[j] ? Math.log(values[j]) : values[j]) - shifts[j]) / scales[j],
  );
  const stray = y.findIndex((value) => (loss.takesLabels ? Math.abs(value) !== 1 : !Number.isFinite(value)));
  if (stray >= 0)
    throw new InputError(
      `a new row holds ${values[seen[stray]]}, where it needs ${loss.takesLabels ? "−1 or 1" : "a finite number"}`,
    );
  const residuals = new Float64Array(v.rows).fill(Number.NaN);
  for (const [k, j] of seen.entries()) residuals[j] = y[k] - mean - colBiases[j];
  const effects = effectsOnNewRow(preparation.groups ?? [], residuals, groups);
  const offsets = Float64Array.from(seen, (j) => mean + colBiases[j] + effects[j]);
  const ones = tabulate(seen.length, 1, () => 1);
  const [bias] = rowRidge ? ridgeFit(ones, offsets, y, rowRidge, loss) : [0];
  const spreads = spreadsOf(s, model.lambda, model.isUnshrunk);
  const factor = ridgeFit(
    scaleColumns(pickRows(v, seen), spreads),
    offsets.map((offset) => offset + bias),
    y,
    1,
    loss,
  );
  return predictWith(model, bias, entrywise(factor, spreads), (j) => effects[j]);
}

/** The columns in which a new row is unlike any that the model has seen. */
export function farColumns({ bounds: { observed = [] } }: Model, values: ArrayLike<number>): number[] {
  return observed.flatMap((column, j) => (isFarOutside(column, values[j]) ? j : []));
}
