import * as z from "zod";
import { Lanczos } from "../../linalg/lanczos.ts";
import type { LinearMap } from "../../linalg/linear-map.ts";
import { asColumn } from "../../linalg/matrix.ts";
import { type Random, seededRandom } from "../../linalg/random.ts";
import { combine, dot, norm, scaled } from "../../linalg/vector.ts";
import { decomposing } from "../../linalg/work.ts";
import type { Problem } from "../../problems/problem.ts";
import { defineMethod, startingPoint } from "../method.ts";
import { IN_THE_BALL, radiusFor, radiusOption } from "./ball.ts";
import { addRankOne, exactLeadingPair, predictionsOf } from "./rank-one.ts";

const MAX_LANCZOS_STEPS = 200;

/** A leading pair, and a bound on σ₁ whose slack is small beside σ₁ − level, which is the gap over the radius. */
function vertexPair(gradient: LinearMap, level: number, random: Random) {
  const lanczos = new Lanczos(gradient, random, { keepBasis: true });
  const limit = Math.min(MAX_LANCZOS_STEPS, gradient.cols, gradient.rows + 1);
  let bound: number;
  do {
    for (let k = 0; k < 8 && lanczos.steps < limit; k++) lanczos.step();
    bound = lanczos.upper();
  } while (lanczos.steps < limit && !lanczos.exhausted && bound - lanczos.lower() > (bound - level) / 4);
  const v = lanczos.leadingVector().vector;
  const image = gradient.times(asColumn(v)).data;
  return { u: scaled(1 / (norm(image) || 1), image), v, bound };
}

/** The γ in [0, 1] that minimises h(from + γ·change), by secants on its slope. One is exact for the squared loss. */
function bestStep(problem: Problem, from: Float64Array, change: Float64Array, firstSlope: number): number {
  if (problem.loss.isQuadratic)
    return Math.min(1, -firstSlope / (problem.curvatureBound * dot(change, change)));
  const slopeAt = (gamma: number) => dot(problem.slopes(combine(1, from, gamma, change)), change);
  let [low, lowSlope, high, highSlope] = [0, firstSlope, 1, slopeAt(1)];
  if (highSlope <= 0) return 1;
  for (let k = 0; k < 50; k++) {
    const gamma = low - (lowSlope * (high - low)) / (highSlope - lowSlope);
    const slope = slopeAt(gamma);
    if (Math.abs(slope) <= -1e-3 * firstSlope) return gamma;
    // Halving the far end's slope keeps that end from standing still.
    if (slope < 0) [low, lowSlope, highSlope] = [gamma, slope, highSlope / 2];
    else [high, highSlope, lowSlope] = [gamma, slope, lowSlope / 2];
  }
  return low;
}

/** The "JS" algorithm of Jaggi and Sulovský. */
export const frankWolfe = defineMethod({
  name: "frank-wolfe",
  label: "Frank–Wolfe",
  fullName: "Frank–Wolfe on the trace-norm ball",
  textbookName: "conditional gradient",
  summary: "Moves towards the best rank-one matrix on a trace-norm ball, so step k has rank at most k.",
  style: { colour: "olive", dash: "longdash" },
  startsAtZero: true,
  takesRadius: true,
  solvesInstead: IN_THE_BALL,
  options: {
    radius: radiusOption,
    lineSearch: z
      .boolean()
      .default(true)
      .meta({ title: "Line search", description: "Take the best step, and not 2/(k + 2)." }),
    exactPair: z.boolean().default(false).meta({
      title: "Exact pair",
      description: "Find the leading singular vectors to rounding, and not only as well as the gap needs.",
    }),
  },
  writtenAs: () => ({ form: "frankWolfe" }),
  *iterate(task, options) {
    const { problem } = task;
    const radius = radiusFor(task, options.radius);
    const random = seededRandom(0, "frank-wolfe");
    let { x, predictions } = startingPoint({ problem, lambda: 0 });
    for (let k = 0; ; k++) {
      const slopes = problem.slopes(predictions);
      const alignment = dot(slopes, predictions);
      const gradient = problem.operator.adjoint(slopes);
      const pair = decomposing(() => ({
        ...vertexPair(gradient, -alignment / radius, random),
        ...(options.exactPair && exactLeadingPair(gradient, random)),
      }));
      const gap = Math.max(0, alignment + radius * pair.bound);
      yield { x, predictions, certificate: { gap, dualNorm: pair.bound } };
      const change = combine(-radius, predictionsOf(problem, pair), -1, predictions);
      const slope = dot(slopes, change);
      if (!(slope < 0)) return gap === 0 ? "converged" : "stalled";
      const gamma = options.lineSearch ? bestStep(problem, predictions, change, slope) : 2 / (k + 2);
      x = addRankOne(x, -gamma * radius, pair, 1 - gamma);
      predictions = combine(1, predictions, gamma, change);
    }
  },
});
