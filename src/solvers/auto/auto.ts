import { scoped } from "../../kernels/scope.ts";
import { requireFactorsFit } from "../../linalg/rank-limit.ts";
import { largestFirst } from "../../linalg/svd.ts";
import type { Point } from "../../problems/problem.ts";
import { defineMethod, type Iterates, type Task } from "../method.ts";
import { bestSoFar } from "./best-so-far.ts";
import { coreStep } from "./core-step.ts";
import { curvatureAt } from "./curvature.ts";
import { descend } from "./descent.ts";
import { ComponentSearch, type SearchRule } from "./missing.ts";
import { type Optimality, optimalityAt } from "./optimality.ts";
import { grow, prune } from "./resize.ts";
import { Schedule } from "./schedule.ts";
import { transposingIfWide } from "./transposing.ts";

/** Each round drops the components that fade or adds a block of new ones, and then descends on the factors. */
function* rounds({ problem, lambda, isLoose }: Task, start: Point): Iterates {
  const [search, schedule] = [new ComponentSearch(), new Schedule(problem, lambda, start.x, isLoose)];

  /** As many of the components that the point lacks as the schedule admits. */
  function newComponents({ x, predictions }: Point, here: Optimality, rule: SearchRule) {
    const gradientAt = { ...here, gradient: problem.gradient(predictions) };
    const missing = search.find(gradientAt, x, rule);
    const count = schedule.admit(missing.values, here.residual, x.s.length);
    requireFactorsFit(problem.rows, problem.cols, x.s.length + count);
    return count > 0 ? missing.directions(count) : undefined;
  }

  let point = start;
  let isShown = false;
  while (schedule.idleRounds < 4) {
    const rank = point.x.s.length;
    const curvature = () => curvatureAt(problem, point.predictions);
    const here = optimalityAt(problem, point, schedule.level, schedule.wasRough);
    const polished =
      schedule.takeCoreStep(here) && scoped(() => coreStep(problem, point, here, curvature(), lambda));
    if (polished) {
      // Shown at once, since the run will probably end here.
      yield { ...polished, provisional: schedule.isProvisional };
      [point, isShown] = [polished, true];
      continue;
    }
    const pruned = scoped(() => prune(problem, point, here.pulls, curvature, schedule.level));
    const isFading = pruned.x.s.length < rank;
    if (isFading && schedule.isNearlySolved(here)) {
      point = { ...pruned, x: largestFirst(pruned.x) };
      continue;
    }
    const unsettled = schedule.idleRounds < 2 && (isFading || schedule.level > lambda);
    if (!isShown) yield { ...point, unsettled, provisional: schedule.isProvisional };
    isShown = false;
    if (isFading && schedule.expectsBack(rank - pruned.x.s.length))
      search.startFrom(point.x, pruned.x.s.length);
    const descent = scoped(() => {
      const rule = schedule.search(point.x, here, isFading);
      const fresh = rule && scoped(() => newComponents(point, here, rule));
      const model = curvature();
      const next = fresh ? grow(problem, pruned, fresh, model, schedule.level) : pruned;
      return descend(problem, next, model, schedule.level, schedule.descent(next.x, here));
    });
    schedule.record(descent, here.noise);
    point = problem.at(descent.x);
  }
  return "stalled";
}

export const auto = defineMethod({
  name: "auto",
  label: "Auto",
  summary: "The lab's fastest way to a certified optimum, for any problem.",
  style: { colour: "purple", dash: "solid" },
  options: {},
  iterate: (task) => transposingIfWide(task, (tall) => bestSoFar(tall, rounds)),
});
