import * as z from "zod";
import { InputError } from "../../problems/input-error.ts";
import type { Problem } from "../../problems/problem.ts";
import { METRIC_NAMES } from "../validation/options.ts";

export const MAX_POINTS = 2000;
export const DEFAULT_POINTS = 40;
/** The last λ over the first. */
export const DEFAULT_SPAN = 0.01;

const positive = z.number().positive();
const strategy = z
  .enum(["predictor", "warm", "cold"])
  .default("predictor")
  .describe("Where each λ starts: at a prediction from the last two solutions, at the last one, or afresh.");

const facts = {
  folds: z
    .union([z.int().min(1).max(20), z.literal("auto")])
    .optional()
    .describe(
      "Validates each λ in this many folds; 1 holds out a fifth once, and auto takes 5 for small data and 1 for large. Without `to`, the grid then goes on until the least error is inside it, and without `count` too it ends there.",
    ),
  metric: z
    .enum(METRIC_NAMES)
    .optional()
    .describe("What the folds are judged by: accuracy for labels and otherwise rmse, unless given."),
  knots: z.boolean().optional().describe("Finds each λ at which the rank changes, to a relative 10⁻⁴."),
  degreesOfFreedom: z.boolean().optional().describe("Adds them to each point. For the squared loss."),
};

const listed = z.strictObject({
  lambdas: z
    .array(positive)
    .min(1)
    .max(MAX_POINTS)
    .refine((values) => values.every((value, i) => i === 0 || value < values[i - 1]), "must decrease")
    .describe("The values, decreasing. Or give a geometric grid by the fields below."),
  strategy,
  ...facts,
});

/** A geometric grid, given by the ratio of neighbours or by its number of points. */
const geometric = z.strictObject({
  from: positive.optional().describe("The first λ of a geometric grid; λmax unless given."),
  to: positive
    .optional()
    .describe("The last λ; a hundredth of the first unless given. Give at most two of to, ratio and count."),
  ratio: positive.lt(1).optional().describe("Each λ over the one before."),
  count: z.int().min(2).max(MAX_POINTS).optional().describe("How many values; 40 unless the ratio decides."),
  strategy,
  ...facts,
});

export const pathSchema = z.union([listed, geometric]);
export type PathSpec = z.output<typeof pathSchema>;

export type GeometricPath = Exclude<PathSpec, { lambdas: number[] }>;

/** Of a grid that validation ends: cheap points can lie closer than costly ones. */
export const OPEN_RATIOS = { cheap: 0.88, costly: 0.85 };

/** Whether a point of high rank takes seconds. */
export const isCostly = ({ count, rows, cols }: Problem) => count * Math.min(rows, cols) > 2e7;

const firstOf = (path: GeometricPath, problem: Problem) => path.from ?? (problem.lambdaMax || 1);
export const endsByValidation = ({ folds, to, count }: GeometricPath) => Boolean(folds) && !to && !count;

/** The last λ over the first. */
function spanOf(path: GeometricPath, problem: Problem): number {
  const from = firstOf(path, problem);
  const span = path.to === undefined ? DEFAULT_SPAN : path.to / from;
  if (span >= 1)
    throw new InputError(
      `path.to: must be below the first λ, ${from}, but is ${path.to}. Lower the last λ, or raise the first.`,
    );
  return span;
}

/** Each λ over the one before. */
export function gridRatio(path: GeometricPath, problem: Problem): number {
  if (path.ratio) return path.ratio;
  if (endsByValidation(path)) return OPEN_RATIOS[isCostly(problem) ? "costly" : "cheap"];
  return spanOf(path, problem) ** (1 / ((path.count ?? DEFAULT_POINTS) - 1));
}

/** The values that are known beforehand. Validation may add to them. */
export function pathLambdas(path: PathSpec, problem: Problem): number[] {
  if ("lambdas" in path) return path.lambdas;
  const [from, span] = [firstOf(path, problem), spanOf(path, problem)];
  if (path.to && path.ratio && path.count)
    throw new InputError("path: give at most two of to, ratio and count");
  if (endsByValidation(path)) return [from];
  const count =
    path.count ??
    (path.ratio ? 1 + Math.floor(Math.log(span) / Math.log(path.ratio) + 1e-9) : DEFAULT_POINTS);
  if (count > MAX_POINTS)
    throw new InputError(`path.ratio: ${path.ratio} gives ${count} points, and the limit is ${MAX_POINTS}`);
  const ratio = gridRatio(path, problem);
  const lambdas = Array.from({ length: count }, (_, i) => from * ratio ** i);
  if (!(lambdas[count - 1] > 0))
    throw new InputError(`path: from ${from} by a ratio of ${ratio}, λ rounds to 0 within ${count} points`);
  return lambdas;
}
