import type { Point } from "../../problems/problem.ts";
import { type Iterates, startingPoint, type Task } from "../method.ts";
import { along, momentumOvershot, nextAlpha, ProximalSteps, searchFrom } from "../proximal/step.ts";

/** Accelerated thresholding with adaptive restart and a step that may grow again. */
export function* accelerated(task: Task): Iterates {
  const { problem, lambda } = task;
  const steps = new ProximalSteps(problem);
  let current: Point = startingPoint(task);
  let search = searchFrom(current);
  let [alpha, step] = [1, 1 / problem.lipschitz];
  for (;;) {
    yield current;
    const next = steps.backtrack(search, lambda, steps.lengthen(step, 1.1), 2);
    if (momentumOvershot(search, next.x, current.x)) alpha = 1;
    const following = nextAlpha(alpha);
    search = along(next, current, (1 - alpha) / following);
    [current, alpha, step] = [next, following, next.step];
  }
}
