import { seededRandom, shuffledIndices } from "../../linalg/random.ts";
import { type Dataset, hasEntries } from "../../problems/dataset.ts";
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

/** Divides the samples at random. With several folds, each sample is held out exactly once. */
function* splits(data: Dataset, options: ValidationOptions): Generator<Fold> {
  const [count, folds] = [sampleCount(data), foldCount(data, options)];
  const ranks = shuffledIndices(seededRandom(options.seed ?? 1, "validation"), count);
  const heldCount = Math.min(count - 1, Math.ceil(count * (options.holdOut ?? 0.2)));
  const all = ranks.map((_, sample) => sample);
  for (let fold = 0; fold < folds; fold++) {
    const isHeld = (sample: number) =>
      folds === 1 ? ranks[sample] < heldCount : ranks[sample] % folds === fold;
    yield {
      train: pickSamples(
        data,
        all.filter((sample) => !isHeld(sample)),
      ),
      held: pickSamples(data, all.filter(isHeld)),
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
