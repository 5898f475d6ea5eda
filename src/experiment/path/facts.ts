// What a path says beyond its solutions, gathered as its points come.
import type { Factored } from "../../linalg/factored.ts";
import type { Instance, Problem } from "../../problems/problem.ts";
import type { ProblemSpec } from "../problem-schema.ts";
import { chosenAlong, type ValidatedLambda } from "./choice.ts";
import { type GridPlan, gridPlanOf, nextLambda } from "./extension.ts";
import type { FoldPath, FoldScore } from "./fold-path.ts";
import { freedomAt, requireFreedom } from "./freedom.ts";
import { type Knot, KnotFinder } from "./knots.ts";
import type { Pausing } from "./optimum.ts";
import type { PathPoint } from "./point.ts";
import type { PathSpec } from "./schema.ts";
import { dealFolds, summariseFolds } from "./validation.ts";

export interface PathFindings {
  readonly knots?: Knot[];
  readonly chosen?: ReturnType<typeof chosenAlong>;
}

type PointFacts = Pick<PathPoint, "validation" | "degreesOfFreedom" | "degreesOfFreedomError">;

/** They belong to the problem and not to a solver, so the first solver's points find them for all. */
export class PathFacts {
  readonly plan: GridPlan;
  private readonly problem: Problem;
  private readonly path: PathSpec;
  private readonly unshrink: boolean | undefined;
  private readonly folds: { readonly path: () => FoldPath; x?: Factored }[];
  private readonly finder: KnotFinder;
  private readonly known: PointFacts[] = [];
  private readonly curve: ValidatedLambda[] = [];
  private readonly knots: Knot[] = [];

  constructor(instance: Instance, spec: ProblemSpec, path: PathSpec) {
    const { problem } = instance;
    if (path.degreesOfFreedom) requireFreedom(problem);
    this.plan = gridPlanOf(path, problem);
    this.problem = problem;
    this.path = path;
    this.unshrink = spec.unshrink;
    this.folds = path.folds ? dealFolds(instance, spec, path).map((fold) => ({ path: fold })) : [];
    this.finder = new KnotFinder(problem);
  }

  /** Undefined past the end of the grid. The point before must have been examined. */
  lambdaAt(index: number): number | undefined {
    if (this.folds.length === 0) return this.plan.lambdas[index];
    return this.curve[index]?.lambda ?? nextLambda(this.plan, this.curve, this.unshrink);
  }

  *examine(point: PathPoint, index: number): Pausing<PathPoint> {
    const { problem, path, known } = this;
    if (index === known.length) {
      if (path.knots) this.knots.push(...(yield* this.finder.reach(point)));
      known.push({
        ...(path.folds && { validation: yield* this.validate(point.lambda) }),
        ...(path.degreesOfFreedom && (yield* freedomAt(problem, point))),
      });
    }
    return { ...point, ...known[index] };
  }

  get findings(): PathFindings {
    return {
      ...(this.path.knots && { knots: [...this.knots] }),
      ...(this.curve.length > 0 && { chosen: chosenAlong(this.curve) }),
    };
  }

  private *validate(lambda: number) {
    const scores: FoldScore[] = [];
    for (const fold of this.folds) {
      const run = fold.path().runAt(lambda, fold.x);
      while (run.step()) yield;
      fold.x = run.iterate.x;
      scores.push(fold.path().score(lambda, fold.x));
    }
    const validation = summariseFolds(scores);
    this.curve.push({ lambda, validation, rank: this.folds[0].x?.s.length });
    return validation;
  }
}
