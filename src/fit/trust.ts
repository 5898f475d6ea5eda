// How far the fills of each column can be trusted: its held-out error beside that of simply taking its mean.
import { totals } from "../experiment/preparation/effects.ts";
import { prepareFor } from "../experiment/preparation/prepare.ts";
import { type Fold, heldColumns, joined } from "../experiment/validation/folds.ts";
import { areClearlyLower, costsOf, METRICS, type Scoring } from "../experiment/validation/score.ts";
import { hasEntries } from "../problems/dataset.ts";
import { type LossName, lossOf } from "../problems/losses/index.ts";
import { scoreAtZero } from "./baseline.ts";

export interface ColumnTrust {
  /** From 0. */
  readonly column: number;
  readonly name: string;
  /** How many of its values were held out and predicted. */
  readonly held: number;
  /** The metric, in the column's own units. */
  readonly score: number;
  /** The same for the column's mean, or its commonest class. */
  readonly baseline: number;
  /** "better" where the fills beat that by more than a standard error. */
  readonly verdict: "better" | "no better" | "too few to tell";
}

/** The fewest held-out values that can show a gain, and the lack of one. */
const ENOUGH = { better: 3, "no better": 10 };

function verdictOf(isLower: boolean, held: number): ColumnTrust["verdict"] {
  const verdict = isLower ? "better" : "no better";
  return held < ENOUGH[verdict] ? "too few to tell" : verdict;
}

/** `errors` are those of all the folds in turn. A column of which nothing was held out is left out. */
export function columnTrust(
  folds: readonly Fold[],
  errors: Float64Array,
  loss: LossName,
  scoring: Scoring,
): Omit<ColumnTrust, "name">[] {
  const { metric, units } = scoring;
  const groups = heldColumns(folds);
  const ofMeans = folds.map(({ train, held }) => {
    const means = hasEntries(train) ? ({ centre: "columns" } as const) : { intercept: true };
    return scoreAtZero(held, prepareFor(train, lossOf(loss).takesLabels ? loss : "squared", means), scoring)
      .errors;
  });
  const [own, plain] = [errors, joined(ofMeans)].map((some) => costsOf(some, groups.of, scoring));
  const [counts, ownSums, plainSums] = [undefined, own, plain].map((costs) => totals(groups, costs));
  const scoreOf = (sums: Float64Array, j: number) =>
    METRICS[metric].ofMean(sums[j] / counts[j]) * (units && metric !== "accuracy" ? units[j] : 1);
  return areClearlyLower(groups, own, plain).flatMap((isLower, j) =>
    counts[j] > 0
      ? {
          column: j,
          held: counts[j],
          score: scoreOf(ownSums, j),
          baseline: scoreOf(plainSums, j),
          verdict: verdictOf(isLower, counts[j]),
        }
      : [],
  );
}
