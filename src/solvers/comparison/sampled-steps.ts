import { asLowRank, distance, shrink } from "../../linalg/factored.ts";
import { plusLowRank } from "../../linalg/linear-map.ts";
import { seededRandom } from "../../linalg/random.ts";
import { svd } from "../../linalg/svd.ts";
import { countAbove } from "../../linalg/vector.ts";
import { decomposing } from "../../linalg/work.ts";
import type { Point, Problem } from "../../problems/problem.ts";
import { type ProximalIterate, ProximalSteps, searchFrom } from "../proximal/step.ts";
import { sampledThreshold } from "./sampled-threshold.ts";

/** A step computes as many singular values as the last one left above this share of the largest. */
const LEADING_SHARE = 1e-2;
/** The exact iteration is non-expansive, so after this many longer moves the count is raised by one. */
const EXPANSIONS = 10;
/** With both sides below this, the first SVD is exact. */
const EXACT_START = 1000;

/** The largest rank whose degrees of freedom the observations cover. */
function largestRank({ rows, cols, count }: Problem): number {
  const sides = rows + cols;
  return Math.floor((sides - Math.sqrt(sides ** 2 - 4 * Math.min(count, rows * cols))) / 2);
}

/** FPCA's steps, with its authors' rules for the size of the sample and the number of singular values. */
export class SampledSteps {
  /** ‖Xₖ − Xₖ₋₁‖F */
  lastMove = Number.POSITIVE_INFINITY;
  private readonly problem: Problem;
  private readonly step: number;
  private readonly exact: ProximalSteps;
  private readonly random = seededRandom(0, "fpca");
  private columns: number;
  private count: number;
  private expansions = 0;
  private lambda: number | undefined;

  constructor(problem: Problem, step: number) {
    this.problem = problem;
    this.step = step;
    this.exact = new ProximalSteps(problem);
    this.count = Math.max(1, largestRank(problem));
    this.columns = Math.max(1, Math.floor(Math.min(problem.rows / 2, problem.cols / 2, 2 * this.count - 2)));
  }

  take(from: Point, lambda: number): ProximalIterate {
    const { problem, step, columns, count, random } = this;
    // With every column the step is exact, and 2/L would then be on the edge of oscillating.
    if (columns >= problem.cols) return this.exact.take(searchFrom(from), lambda, 1 / problem.lipschitz);
    const matrix = plusLowRank(problem.gradient(from.predictions, -step), asLowRank(from.x));
    const level = lambda * step;
    const { x, estimates = x.s } =
      this.lambda === undefined && Math.max(problem.rows, problem.cols) < EXACT_START
        ? { x: shrink(svd(matrix, { above: level }), level), estimates: undefined }
        : decomposing(() => sampledThreshold(matrix, level, { columns, count, random }));
    const move = distance(x, from.x);
    if (lambda === this.lambda && move > this.lastMove) this.expansions++;
    const extra = Math.floor(this.expansions / EXPANSIONS);
    this.expansions %= EXPANSIONS;
    this.count = Math.max(1, countAbove(estimates, LEADING_SHARE * (estimates[0] ?? 0)) + extra);
    [this.lambda, this.lastMove] = [lambda, move];
    return { ...problem.at(x), step };
  }

  /** False if the steps are exact already. */
  doubleSample(): boolean {
    if (this.columns >= this.problem.cols) return false;
    this.columns *= 2;
    return true;
  }
}
