// Validates a path on a pool of workers, the folds of each λ side by side.
import type { ValidatedLambda } from "../experiment/path/choice.ts";
import { type GridPlan, nextLambda } from "../experiment/path/extension.ts";
import { type FoldScore, meanOf } from "../experiment/path/fold-path.ts";
import { summariseFolds } from "../experiment/path/validation.ts";
import { joined } from "../experiment/validation/folds.ts";
import type { Judging } from "../plots/path/points.ts";
import type { AboutFolds, FoldOutcome, PathApi } from "./path.ts";
import type { Pool } from "./pool.ts";

const MOST_KEPT_ERRORS = 5e6;

/** It keeps what it has found, so that after a cancel it carries on. Its fields are replaced, never changed. */
export class PooledFolds {
  judging: Judging | undefined;
  curve: readonly ValidatedLambda[] = [];
  /** The grid so far, with the λ that is being solved. */
  lambdas: readonly number[] = [];
  private readonly about: AboutFolds;
  private plan: GridPlan | undefined;
  private last: readonly FoldOutcome[] = [];
  private readonly scores: FoldScore[][] = [];

  constructor(about: AboutFolds) {
    this.about = about;
  }

  isDone(unshrink: boolean | undefined): boolean {
    return this.plan !== undefined && nextLambda(this.plan, this.curve, unshrink) === undefined;
  }

  /** The errors of all the folds in turn, at a point of the curve. */
  heldErrors(at: number, isUnshrunk: boolean): Float64Array | undefined {
    const scores = this.scores[at];
    return scores && joined(scores.map(({ plain, unshrunk }) => ((isUnshrunk && unshrunk) || plain).errors));
  }

  async run(pool: Pool<PathApi>, unshrink: boolean | undefined, signal: AbortSignal, onChange: () => void) {
    const { about } = this;
    if (!this.plan || !this.judging)
      ({ plan: this.plan, judging: this.judging } = await pool.call("planFolds", about, { signal }));
    const { plan } = this;
    for (;;) {
      const lambda = nextLambda(plan, this.curve, unshrink);
      const known = [...this.curve.map((point) => point.lambda), ...(lambda === undefined ? [] : [lambda])];
      if (known.length > this.lambdas.length)
        this.lambdas = known.length < plan.lambdas.length ? plan.lambdas : known;
      else if (lambda === undefined) this.lambdas = this.lambdas.slice(0, known.length);
      onChange();
      if (lambda === undefined) return;
      const outcomes: FoldOutcome[] = await Promise.all(
        Array.from({ length: this.judging.folds }, (_, fold) =>
          pool.call("solveFold", { ...about, fold, lambda, start: this.last[fold]?.x }, { signal }),
        ),
      );
      const baselines = outcomes.flatMap(({ baseline }) => baseline ?? []);
      if (baselines.length > 0)
        this.judging = { ...this.judging, baseline: { ...this.judging.baseline, error: meanOf(baselines) } };
      const scores = outcomes.map(({ score }) => score);
      this.last = outcomes;
      const held = scores.reduce((total, { plain }) => total + plain.errors.length, 0);
      if (held * this.curve.length < MOST_KEPT_ERRORS) this.scores.push(scores);
      this.curve = [
        ...this.curve,
        { lambda, validation: summariseFolds(scores), rank: outcomes[0].x.s.length },
      ];
    }
  }
}
