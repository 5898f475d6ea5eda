// One fold of a validation: it follows the values of λ, and predicts what it was not shown.
import type { Factored } from "../../linalg/factored.ts";
import { sum } from "../../linalg/vector.ts";
import { type CompletionData, type Dataset, hasEntries } from "../../problems/dataset.ts";
import { columnGroups } from "../../problems/kinds/index.ts";
import { Problem } from "../../problems/problem.ts";
import { type Preparation, prepare, prepareFor } from "../preparation/prepare.ts";
import { Run } from "../run.ts";
import type { Stop } from "../stopping.ts";
import type { Fold } from "../validation/folds.ts";
import type { ValidationOptions } from "../validation/options.ts";
import { costsOf, METRICS, type Scored, type Scoring, scorer } from "../validation/score.ts";
import { unshrunk } from "../validation/unshrink.ts";
import type { HeldOutError } from "./choice.ts";

/**
 * Held-out errors settle long before the objective does, and need no certificate: `auto` looks for new factors at
 * every λ, however little the objective changes. Correlated features can make progress slow far from the optimum,
 * though, so with features only the gap is trusted.
 */
const STOPS = {
  entries: { relativeChange: 1e-3, maxIterations: 300 },
  manyEntries: { relativeChange: 3e-3, maxIterations: 300 },
  features: { relativeGap: 1e-3, maxIterations: 300 },
} satisfies Record<string, Stop>;

/** From so many entries on, the round that finds the new factors also fits them well enough to predict with. */
const MANY_ENTRIES = 50_000;

/** One fold's error, whose standard error is over its own held-out values. */
export interface FoldError extends HeldOutError {
  /** For each held-out value, in its column's units. */
  readonly errors: Float64Array;
}

export interface FoldScore {
  readonly plain: FoldError;
  readonly unshrunk?: FoldError;
}

export const meanOf = (values: ArrayLike<number>) => sum(values) / values.length;

export function standardErrorOf(values: Float64Array): number {
  const centre = meanOf(values);
  return Math.sqrt(meanOf(values.map((value) => (value - centre) ** 2)) / Math.max(1, values.length - 1));
}

/** One fold's problem. It is prepared from its own training part, so nothing held out leaks in. */
export class FoldPath {
  readonly fold: Fold;
  readonly preparation: Preparation;
  readonly problem: Problem;
  readonly scoring: Scoring;
  /** Scores any X on the held-out part. */
  readonly scoreOf: (x: Factored) => Scored;
  /** The noise in the gradient, which λ has to exceed, grows as the root of the number of observations. */
  readonly share: number;

  constructor(whole: Dataset, fold: Fold, options: ValidationOptions, scoring: Scoring, scale = 1) {
    const { loss = "squared", delta } = options;
    this.fold = fold;
    this.scoring = scoring;
    this.preparation = prepareFor(fold.train, loss, options);
    this.problem = new Problem(prepare(fold.train, this.preparation), loss, scale, delta);
    this.scoreOf = scorer(fold.held, this.preparation, scoring);
    this.share = Math.sqrt(fold.train.y.length / whole.y.length);
  }

  /** The solve, not yet stepped, that stands for the whole data's at `lambda`. */
  runAt(lambda: number, start?: Factored): Run {
    return new Run({ problem: this.problem }, { method: "auto" }, { ...this.settingsAt(lambda), start });
  }

  settingsAt(lambda: number): { lambda: number; stop: Stop } {
    const { data, count } = this.problem;
    const kind = !hasEntries(data) ? "features" : count < MANY_ENTRIES ? "entries" : "manyEntries";
    return { lambda: lambda * this.share, stop: STOPS[kind] };
  }

  /** That solve's solution with the shrinkage undone: for a completion under the squared loss. */
  unshrunkAt(lambda: number, x: Factored): Factored {
    const { data, scale } = this.problem;
    return unshrunk(data as CompletionData, x, (lambda * this.share) / scale);
  }

  /** Of that solve's solution, as it is and, where that can be done, with the shrinkage undone. */
  score(lambda: number, x: Factored): FoldScore {
    const { data, loss } = this.problem;
    const plain = this.errorOf(x);
    if (!hasEntries(data) || !loss.isQuadratic) return { plain };
    return { plain, unshrunk: this.errorOf(this.unshrunkAt(lambda, x)) };
  }

  private errorOf(x: Factored): FoldError {
    const { scoring, fold } = this;
    const { score, errors } = this.scoreOf(x);
    const { ofMean } = METRICS[scoring.metric];
    const costs = costsOf(errors, columnGroups(fold.held).of, scoring, fold.held.y);
    const standardError = Math.abs(ofMean(meanOf(costs) + standardErrorOf(costs)) - ofMean(meanOf(costs)));
    return { error: scoring.metric === "accuracy" ? 1 - score : score, standardError, errors };
  }
}
