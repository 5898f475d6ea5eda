import type { Instance } from "../../problems/problem.ts";
import { preparationOf } from "../preparation/options.ts";
import type { ProblemSpec } from "../problem-schema.ts";
import { foldsOf } from "../validation/folds.ts";
import type { ValidationOptions } from "../validation/options.ts";
import { scoringOf } from "../validation/score.ts";
import type { HeldOutError, PointValidation } from "./choice.ts";
import { FoldPath, type FoldScore, meanOf, standardErrorOf } from "./fold-path.ts";
import type { PathSpec } from "./schema.ts";

export type FoldChoices = Pick<PathSpec, "folds" | "metric">;

/** A file's predictions keep to the scale that its values show, as its fills do. */
export function validationOptionsOf(spec: ProblemSpec, { folds, metric }: FoldChoices): ValidationOptions {
  const { loss, delta, data } = spec;
  return {
    ...preparationOf(spec),
    loss,
    delta,
    folds: folds === "auto" ? undefined : folds,
    metric,
    clip: "file" in data,
  };
}

/** The folds of a path. Each is prepared when it is first asked for, since a thread may take only some. */
export function dealFolds(instance: Instance, spec: ProblemSpec, choices: FoldChoices): (() => FoldPath)[] {
  const data = instance.unprepared ?? instance.problem.data;
  const options = validationOptionsOf(spec, choices);
  const scoring = scoringOf(data, options);
  return foldsOf(data, options).map((fold) => {
    let made: FoldPath | undefined;
    return () => {
      made ??= new FoldPath(data, fold, options, scoring, spec.scale);
      return made;
    };
  });
}

function overFolds(folds: readonly HeldOutError[]): HeldOutError {
  const errors = Float64Array.from(folds, ({ error }) => error);
  return {
    error: meanOf(errors),
    standardError: folds.length > 1 ? standardErrorOf(errors) : folds[0].standardError,
  };
}

/** The mean over the folds. A single hold-out keeps the standard error over its values. */
export function summariseFolds(scores: readonly FoldScore[]): PointValidation {
  const undone = scores.flatMap((score) => score.unshrunk ?? []);
  return {
    ...overFolds(scores.map(({ plain }) => plain)),
    ...(undone.length > 0 && { unshrunk: overFolds(undone) }),
  };
}
