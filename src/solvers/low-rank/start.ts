import * as z from "zod";
import { type Factored, truncate, zeroFactored } from "../../linalg/factored.ts";
import { partialSvd } from "../../linalg/partial-svd.ts";
import { seededRandom } from "../../linalg/random.ts";
import { dot, scaled } from "../../linalg/vector.ts";
import type { Point, Problem } from "../../problems/problem.ts";
import { startingPoint, type Task } from "../method.ts";

export const fixedRankOption = z.int().min(1).optional().meta({
  title: "Fixed rank",
  description: "Start at this rank, from the data's leading singular vectors, and do not go above it.",
});

/** The leading singular triplets of −∇f(0), which for a completion is the observed matrix, scaled to fit. */
export function spectralStart(problem: Problem, rank: number): Factored {
  const { rows, cols, count } = problem;
  const descent = problem.gradient(new Float64Array(count), -1);
  const random = seededRandom(0, "spectral start");
  const x = partialSvd(descent, Math.min(rank, rows, cols), random, { tolerance: 1e-4, maxSweeps: 30 });
  const { predictions } = problem.at(x);
  const length = dot(x.s, x.s) / (problem.curvatureBound * dot(predictions, predictions));
  return Number.isFinite(length) ? { ...x, s: scaled(length, x.s) } : zeroFactored(rows, cols);
}

/** The warm start cut to the highest rank allowed; without one, the spectral start of a fixed rank, or else 0. */
export function lowRankStart(task: Task, rank: number | undefined, maxRank = rank): Point {
  const { problem, start } = task;
  if (start) return problem.at(truncate(start, maxRank ?? start.s.length));
  return rank === undefined ? startingPoint(task) : problem.at(spectralStart(problem, rank));
}
