// Lets validation choose the preparation of a completion.
import { oneGroup } from "../experiment/preparation/effects.ts";
import { columnMoments } from "../experiment/preparation/moments.ts";
import type { PreparationOptions } from "../experiment/preparation/options.ts";
import { prepareFor } from "../experiment/preparation/prepare.ts";
import { type Fold, foldsOf, heldColumns, joined } from "../experiment/validation/folds.ts";
import { areClearlyLower, costsOf, METRICS, scoringOf } from "../experiment/validation/score.ts";
import { isSparse } from "../experiment/validation/shape.ts";
import { seededRandom, shuffledIndices } from "../linalg/random.ts";
import { rowIndices } from "../linalg/sparse.ts";
import { sum } from "../linalg/vector.ts";
import type { CompletionData } from "../problems/dataset.ts";
import { pickSamples } from "../problems/kinds/index.ts";
import { scoreAtZero } from "./baseline.ts";
import { occupied } from "./occupied.ts";
import type { FitOptions, Metric } from "./options.ts";
import { type FitProgress, type Reach, type Trial, validate } from "./validate.ts";

/** What validation may change in the options. */
export interface Search extends Reach {
  /** The safest first. */
  readonly preparations?: readonly PreparationOptions[];
}

/** A preparation's held-out score, in units that weigh the columns alike. */
export interface Compared {
  readonly preparation: PreparationOptions;
  readonly score: number;
}

interface Entrant extends Compared {
  readonly costs: Float64Array;
}

/** Past this many values, paths are compared on a part of the table. */
const MOST_WHOLE = 30_000;
/** About so many values, in so many columns if the rows allow. */
const PART = { values: 20_000, cols: 140 };
/** A preparation that alone predicts this many times worse than the safest does not get a path. */
const HOPELESS = 1.5;
/** Where only the preparations themselves are compared, the safest stands unless it is worse by this factor. */
const WORTH_CHANGING = 1.03;
/** Squares hide the small rows of a table. A median error this many times smaller shows that they are filled far better. */
const TYPICALLY_BETTER = 2;

/** Random rows and columns of a large table. */
function partOf(data: CompletionData, seed = 1): CompletionData {
  const random = seededRandom(seed, "part");
  const [rowRanks, colRanks] = [data.rows, data.cols].map((count) => shuffledIndices(random, count));
  const density = data.y.length / data.rows / data.cols;
  const cols = Math.min(data.cols, Math.max(PART.cols, PART.values / density / data.rows));
  const rows = PART.values / density / cols;
  const { columns } = data.pattern;
  const rowOf = rowIndices(data.pattern);
  const picks = rowOf
    .map((_, e) => e)
    .filter((e) => rowRanks[rowOf[e]] < rows && colRanks[columns[e]] < cols);
  return occupied(pickSamples(data, picks) as CompletionData).data;
}

const least = (entrants: readonly Entrant[], measure: (entrant: Entrant) => number) =>
  entrants.reduce((best, entrant) => (measure(entrant) < measure(best) ? entrant : best));

const totalCost = ({ costs }: Entrant) => sum(costs);

/**
 * In standard errors. One is often reached by chance, and to give up a common scale costs much: the column with
 * the largest unit would then decide λ and the factors.
 */
function leadNeeded({ preparation: leader }: Entrant, { preparation: other }: Entrant): number {
  return other.standardise && !leader.standardise && !leader.logarithms ? 2 : 1;
}

/** The safest of those that the evidence cannot tell from the best. */
export function winnerOf(entrants: readonly Entrant[], metric: Metric): Entrant {
  const leader = least(entrants, totalCost);
  const everything = oneGroup(leader.costs.length);
  const close = entrants.filter(
    (one) =>
      one === leader ||
      (Number.isFinite(one.score) &&
        !areClearlyLower(everything, leader.costs, one.costs, leadNeeded(leader, one))[0]),
  );
  const median = ({ costs }: Entrant) => costs.toSorted()[costs.length >> 1];
  const typical = least(close, median);
  return METRICS[metric].cost(TYPICALLY_BETTER) * median(typical) < median(close[0]) ? typical : close[0];
}

/** Scores held-out errors so that the columns weigh alike. In sparse data on one scale they do so already. */
function judgeOf(
  data: CompletionData,
  folds: readonly Fold[],
  options: FitOptions,
  safest: PreparationOptions,
) {
  const hasOneScale = isSparse(data) && !safest.standardise;
  const scoring = {
    ...scoringOf(data, options),
    units: hasOneScale ? undefined : columnMoments(data).scales,
    inLogarithms: true,
  };
  const values = joined(folds.map(({ held }) => held.y));
  const columns = heldColumns(folds).of;
  function enter(preparation: PreparationOptions, errors: Float64Array): Entrant {
    const costs = costsOf(errors, columns, scoring, values);
    return { preparation, costs, score: METRICS[scoring.metric].ofMean(sum(costs) / costs.length) };
  }
  return {
    metric: scoring.metric,
    enter,
    /** With X = 0. */
    enterAlone(preparation: PreparationOptions): Entrant {
      const own = scoringOf(data, { ...options, ...preparation });
      const errors = folds.map(({ train, held }) => {
        const fitted = prepareFor(train, options.loss ?? "squared", { ...options, ...preparation });
        return scoreAtZero(held, fitted, own).errors;
      });
      return enter(preparation, joined(errors));
    },
    isWithin: (factor: number, entrant: Entrant, other: Entrant) =>
      totalCost(entrant) <= METRICS[scoring.metric].cost(factor) * totalCost(other),
  };
}

/** The preparation that predicts best, with its trial if that was on all the data. */
export async function* choosePreparation(
  data: CompletionData,
  folds: readonly Fold[],
  options: FitOptions,
  { preparations = [], ...reach }: Search,
): AsyncGenerator<FitProgress, { preparation: PreparationOptions; compared: Compared[]; trial?: Trial }> {
  const summary = (entrants: readonly Entrant[]) =>
    entrants.map(({ preparation, score }) => ({ preparation, score }));
  const isLarge = data.y.length > MOST_WHOLE;
  const part = isLarge && !isSparse(data) ? partOf(data, options.seed) : data;
  const partFolds = part === data ? folds : foldsOf(part, { seed: options.seed, folds: 1 });
  const { metric, enter, enterAlone, isWithin } = judgeOf(part, partFolds, options, preparations[0]);
  const alone = preparations.map(enterAlone);

  // No small part of sparse data is like the whole, so there the preparations are compared without X.
  if (isLarge && part === data) {
    const leader = least(alone, totalCost);
    const { preparation } = alone.find((one) => isWithin(WORTH_CHANGING, one, leader)) ?? leader;
    return { preparation, compared: summary(alone) };
  }

  const trials = new Map<Entrant, Trial>();
  for (const one of alone) {
    if (one !== alone[0] && !isWithin(HOPELESS, one, alone[0])) continue;
    const trial = yield* validate(part, partFolds, { ...options, ...one.preparation }, reach);
    trials.set(enter(one.preparation, trial.curve.errors), trial);
  }
  const entrants = [...trials.keys()];
  const winner = winnerOf(entrants, metric);
  const trial = isLarge ? undefined : trials.get(winner);
  return { preparation: winner.preparation, compared: summary(entrants), trial };
}

/** Validates the path of the preparation that predicts best. */
export async function* search(
  data: CompletionData,
  folds: readonly Fold[],
  options: FitOptions,
  open: Search,
): AsyncGenerator<FitProgress, { trial: Trial; compared: Compared[] }> {
  const { preparation, compared, trial } = yield* choosePreparation(data, folds, options, open);
  return { trial: trial ?? (yield* validate(data, folds, { ...options, ...preparation }, open)), compared };
}
