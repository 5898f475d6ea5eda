import { seededRandom, shuffledIndices } from "../../linalg/random.ts";
import { rowIndices, sortEntries } from "../../linalg/sparse.ts";
import { type CompletionData, type Dataset, hasEntries } from "../../problems/dataset.ts";
import { InputError } from "../../problems/input-error.ts";
import { columnGroups, pickSamples, sampleCount } from "../../problems/kinds/index.ts";
import type { Grouping } from "../../problems/kinds/kind.ts";
import { totals } from "../preparation/effects.ts";
import type { ValidationOptions } from "./options.ts";
import { isSparse } from "./shape.ts";

export interface Fold {
  readonly train: Dataset;
  readonly held: Dataset;
}

/** Up to this many numbers, five folds cost little and steady the choice. */
const SMALL = { completion: 20_000, features: 500_000 };

function foldCount(data: Dataset, { folds, holdOut }: ValidationOptions): number {
  const count = sampleCount(data);
  if (count < 2) throw new InputError("one observation is too few to choose λ by validation; give λ");
  if (folds && folds > count) throw new InputError(`folds: ${folds} is more than the ${count} observations`);
  const isSmall = hasEntries(data)
    ? count <= SMALL.completion
    : data.x.data.length + data.y.length <= SMALL.features;
  return folds ?? (isSmall && !holdOut ? Math.min(5, count) : 1);
}

/** The entries row by row, with the columns ordered by what they hold, and not by where they stand. */
function orderByContent({ rows, cols, pattern, y }: CompletionData): Int32Array {
  const { uniform } = seededRandom(0, "signatures");
  const [rowOf, weights] = [rowIndices(pattern), Float64Array.from({ length: rows }, uniform)];
  const signatures = new Float64Array(cols);
  for (let e = 0; e < y.length; e++) {
    const weight = weights[rowOf[e]];
    signatures[pattern.columns[e]] += weight * (y[e] + weight);
  }
  const places = new Int32Array(cols);
  const byContent = Array.from(signatures.keys()).sort((a, b) => signatures[a] - signatures[b]);
  for (const [place, j] of byContent.entries()) places[j] = place;
  return sortEntries(
    rows,
    cols,
    rowOf,
    pattern.columns.map((j) => places[j]),
  ).order;
}

/** A place in a random order for each sample. Moving a table's columns moves their places with them. */
function ranksOf(data: Dataset, seed: number): Int32Array {
  const drawn = shuffledIndices(seededRandom(seed, "validation"), sampleCount(data));
  // Many ratings have no order of columns that anyone chose, and any hold-out of them gives much the same answer.
  if (!hasEntries(data) || (isSparse(data) && drawn.length > SMALL.completion)) return drawn;
  const [order, ranks] = [orderByContent(data), new Int32Array(drawn.length)];
  for (let k = 0; k < order.length; k++) ranks[order[k]] = drawn[k];
  return ranks;
}

/** Lists each sample in `train` or in `held`, and counts the held ones. */
function divide(
  ranks: Int32Array,
  isHeld: (rank: number) => boolean,
  train: Int32Array,
  held: Int32Array,
): number {
  let taken = 0;
  for (let sample = 0; sample < ranks.length; sample++) {
    if (isHeld(ranks[sample])) held[taken++] = sample;
    else train[sample - taken] = sample;
  }
  return taken;
}

/** Divides the samples at random. With several folds, each sample is held out exactly once. */
function* splits(data: Dataset, options: ValidationOptions): Generator<Fold> {
  const [count, folds] = [sampleCount(data), foldCount(data, options)];
  const ranks = ranksOf(data, options.seed ?? 1);
  const heldCount = Math.min(count - 1, Math.ceil(count * (options.holdOut ?? 0.2)));
  for (let fold = 0; fold < folds; fold++) {
    const isHeld = (rank: number) => (folds === 1 ? rank < heldCount : rank % folds === fold);
    const [train, held] = [new Int32Array(count), new Int32Array(count)];
    const taken = divide(ranks, isHeld, train, held);
    yield {
      train: pickSamples(data, train.subarray(0, count - taken)),
      held: pickSamples(data, held.subarray(0, taken)),
    };
  }
}

/** In a table of mixed units, the error in a column that a fold has never seen would swamp all the others. */
function withoutUnseenColumns({ train, held }: Fold): Fold {
  const [counts, columns] = [totals(columnGroups(train)), columnGroups(held).of];
  const picks = columns.map((_, e) => e).filter((e) => counts[columns[e]] > 0);
  return { train, held: pickSamples(held, picks) };
}

export function foldsOf(data: Dataset, options: ValidationOptions): Fold[] {
  const folds = [...splits(data, options)];
  if (!hasEntries(data) || isSparse(data)) return folds;
  const fair = folds.map(withoutUnseenColumns).filter(({ held }) => held.y.length > 0);
  return fair.length > 0 ? fair : folds;
}

/** One array of all the folds' in turn. */
export function joined(parts: readonly ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

/** The column of each held-out value, over all the folds in turn. */
export function heldColumns(folds: readonly Fold[]): Grouping {
  const groups = folds.map(({ held }) => columnGroups(held));
  return { count: groups[0].count, of: new Int32Array(joined(groups.map(({ of }) => of))) };
}
