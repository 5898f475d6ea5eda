// What the methods on the ball ‖X‖* ≤ radius share.
import * as z from "zod";
import { sum } from "../../linalg/vector.ts";
import type { Problem } from "../../problems/problem.ts";
import type { Task } from "../method.ts";
import { spectralStart } from "./start.ts";

const GUESSED_RANK = 5;

export const IN_THE_BALL = "It minimises the loss f inside the ball ‖X‖* ≤ radius, in place of a penalty.";

export const radiusOption = z.number().positive().optional().meta({
  title: "Radius",
  description:
    "The largest trace norm allowed. Unless given, the experiment's, or else a rough guess from the data.",
});

export function guessRadius(problem: Problem): number {
  return sum(spectralStart(problem, GUESSED_RANK).s);
}

export const radiusFor = (task: Task, own: number | undefined) =>
  own ?? task.radius ?? guessRadius(task.problem);
