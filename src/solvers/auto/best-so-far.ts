import { allocateZeros } from "../../kernels/heap.ts";
import { scoped } from "../../kernels/scope.ts";
import { dot } from "../../linalg/vector.ts";
import type { Point } from "../../problems/problem.ts";
import { type Iterate, type Iterates, startingPoint, type Task } from "../method.ts";

type Rounds = (task: Task, start: Point) => Iterates;

/** How far rounding, of the sum and of the predictions, can move the objective at a point. */
function blurAt({ problem }: Task, { predictions }: Point, objective: number): number {
  const size = problem.curvatureBound * dot(predictions, predictions);
  return 100 * Number.EPSILON * (objective + Math.sqrt(objective * size));
}

/** A start that is worse than X = 0 can be any distance away, and the way back is slower than starting afresh. */
function* fromBetterStart(task: Task, rounds: Rounds): Iterates {
  const { problem, lambda } = task;
  const given = startingPoint(task);
  const atZero = () => scoped(() => problem.value(allocateZeros(problem.count)));
  if (!task.start || problem.objective(given, lambda) <= atZero()) return yield* rounds(task, given);
  yield { ...given, unsettled: true };
  return yield* rounds(task, startingPoint({ ...task, start: undefined }));
}

/**
 * The rounds may work at a larger λ for a while, which can raise the objective. The best point stands in for them
 * meanwhile, so a run that is stopped at any moment keeps what it has gained.
 */
export function* bestSoFar(task: Task, rounds: Rounds): Iterates {
  const iterates = fromBetterStart(task, rounds);
  let best: Iterate | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (;;) {
    const { done, value } = iterates.next();
    if (done) return value;
    const objective = task.problem.objective(value, task.lambda);
    if (best && objective > least && objective > least + blurAt(task, value, least)) {
      yield { ...best, unsettled: true };
      continue;
    }
    yield { ...value, event: best && value.x.s.length > best.x.s.length ? "rank-increase" : undefined };
    [best, least] = [value, Math.min(least, objective)];
  }
}
