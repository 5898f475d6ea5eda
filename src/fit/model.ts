// Predictions in the data's own units: everything that the preparation took out is put back.
import type { Coverage } from "../data/coverage.ts";
import { effectAt } from "../experiment/preparation/groups.ts";
import { type CellPreparation, type Preparation, restore } from "../experiment/preparation/prepare.ts";
import { type Bounds, responder } from "../experiment/validation/bounds.ts";
import type { Factored } from "../linalg/factored.ts";
import { asColumn, row } from "../linalg/matrix.ts";
import { times } from "../linalg/products.ts";
import { dot } from "../linalg/vector.ts";
import type { Kind } from "../problems/dataset.ts";
import { InputError } from "../problems/input-error.ts";
import { kindOf } from "../problems/kinds/index.ts";

/** Plain data, so it crosses threads. */
export interface Model {
  readonly kind: Kind;
  readonly x: Factored;
  readonly lambda: number;
  /** Whether the rows of x were fitted again with the shrinkage undone. */
  readonly isUnshrunk: boolean;
  readonly preparation: Preparation;
  readonly bounds: Bounds;
  /** Of a completion. */
  readonly coverage?: Coverage;
}

export function cellPreparation({ preparation, kind }: Model): CellPreparation {
  if (preparation.of === "cells") return preparation;
  throw new InputError(`a ${kind} model predicts from features, and has no cells to complete`);
}

/** Gives the prediction in column j from a row's bias and its entry of X. An unknown column gets the mean of all. */
function cellPredictor(model: Model): (bias: number, entry: number, j: number) => number {
  const [preparation, respond] = [cellPreparation(model), responder(model)];
  const { mean, colBiases } = preparation;
  const predict = (j: number, term: number) => {
    const prediction = respond(restore(preparation, j, mean + term), j);
    if (Number.isFinite(prediction)) return prediction;
    throw new InputError(`a fill in column ${j + 1} is too large for a number; rescale the column`);
  };
  return (bias, entry, j) =>
    j < 0
      ? colBiases.reduce((total, _, k) => total + predict(k, bias) / colBiases.length, 0)
      : predict(j, bias + colBiases[j] + entry);
}

/** The predictions for a row with this bias, these weights on the columns of V, and these effects of its groups. */
export function predictWith(
  model: Model,
  bias: number,
  weights: Float64Array,
  effects?: (j: number) => number,
): Float64Array {
  const predict = cellPredictor(model);
  return times(model.x.v, asColumn(weights)).data.map((entry, j) =>
    predict(bias, entry + (effects?.(j) ?? 0), j),
  );
}

function effectsOnRow(model: Model, i: number): ((j: number) => number) | undefined {
  const { groups } = cellPreparation(model);
  return groups && i >= 0 ? (j) => effectAt(groups, i, j) : undefined;
}

function rowTerms(model: Model, i: number): [bias: number, weights: Float64Array] {
  const { u, s } = model.x;
  return i < 0
    ? [0, s.map(() => 0)]
    : [cellPreparation(model).rowBiases[i], row(u, i).map((value, k) => value * s[k])];
}

/** An index of −1 stands for an ID that the data does not have. */
export function predictCells(model: Model, i: ArrayLike<number>, j: ArrayLike<number>): Float64Array {
  const predict = cellPredictor(model);
  return new Float64Array(i.length).map((_, e) => {
    const [bias, weights] = rowTerms(model, i[e]);
    if (j[e] < 0) return predict(bias, 0, -1);
    return predict(bias, dot(weights, row(model.x.v, j[e])) + (effectsOnRow(model, i[e])?.(j[e]) ?? 0), j[e]);
  });
}

export function predictRow(model: Model, i: number): Float64Array {
  return predictWith(model, ...rowTerms(model, i), effectsOnRow(model, i));
}

/** One value for each task, or one in all for a classification, whose features are the flattened matrix. */
export function predictSample(model: Model, features: ArrayLike<number>): Float64Array {
  const { preparation, x } = model;
  if (preparation.of === "cells") throw new InputError("a completion has no features to predict from");
  const { centres, scales, intercepts } = preparation;
  if (features.length !== scales.length)
    throw new InputError(`the model takes ${scales.length} features, but was given ${features.length}`);
  const standardised = (t: number) =>
    scales.map((scale, j) => (features[j] - centres.data[t * scales.length + j]) / scale);
  const alongU = (sample: Float64Array, stride = 1, first = 0) =>
    x.s.map((value, k) => {
      let total = 0;
      for (let i = 0; i < x.u.rows; i++) total += sample[first + i * stride] * x.u.data[i * x.s.length + k];
      return value * total;
    });
  const [shared, respond] = [standardised(0), responder(model)];
  if (kindOf(model).hasMatrixSamples) {
    let fitted = intercepts[0];
    for (let j = 0; j < x.v.rows; j++) fitted += dot(alongU(shared, x.v.rows, j), row(x.v, j));
    return Float64Array.of(respond(fitted, 0));
  }
  const weights = alongU(shared);
  return intercepts.map((intercept, t) =>
    respond(intercept + dot(centres.rows > 1 ? alongU(standardised(t)) : weights, row(x.v, t)), t),
  );
}
