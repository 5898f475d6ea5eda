import { requireFactorsFit } from "../../linalg/rank-limit.ts";
import { defineMethod, type Iterates, startingPoint, type Task } from "../method.ts";
import { descend } from "./descent.ts";
import { grow, prune } from "./resize.ts";
import { Schedule } from "./schedule.ts";
import { Scout } from "./scout.ts";
import { survey } from "./survey.ts";
import { upright } from "./upright.ts";

/** Each round drops the components that fade or adds a block of new ones, and then descends on the factors. */
function* rounds(task: Task): Iterates {
  const { problem, lambda } = task;
  const [scout, schedule] = [new Scout(), new Schedule(lambda)];
  let point = startingPoint(task);
  let hasGrown = false;
  while (schedule.idleRounds < 4) {
    const rank = point.x.s.length;
    const here = survey(problem, point, schedule.level);
    let next = prune(problem, point, here.pulls, here.curvature, schedule.level);
    const isFading = next.x.s.length < rank;
    const unsettled = schedule.idleRounds < 2 && (isFading || schedule.level > lambda);
    yield { ...point, unsettled, event: hasGrown ? "rank-increase" : undefined };
    if (!isFading) {
      const sighting = scout.look(here, point.x, schedule.block, schedule.idleRounds > 0 ? 12 : 5);
      const count = schedule.admit(sighting.values, here.residual, rank);
      requireFactorsFit(problem.rows, problem.cols, rank + count);
      if (count > 0) next = grow(problem, next, sighting.directions(count), here.curvature, schedule.level);
    }
    const descent = descend(
      problem,
      next,
      here.curvature,
      schedule.level,
      schedule.rule(problem, rank, here.noise),
    );
    schedule.record(descent, here.noise);
    point = problem.at(descent.x);
    hasGrown = point.x.s.length > rank;
  }
  return "stalled";
}

export const auto = defineMethod({
  name: "auto",
  label: "Auto",
  summary: "The lab's fastest way to a certified optimum, for any problem.",
  style: { colour: "purple", dash: "solid" },
  options: {},
  iterate: (task) => upright(task, rounds),
});
