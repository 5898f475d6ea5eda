import * as z from "zod";
import { LOSSES } from "../problems/losses/index.ts";
import type { Problem } from "../problems/problem.ts";
import { plannedSamples } from "../problems/synthetic/options.ts";
import { solverSchema, takesLambda } from "../solvers/registry.ts";
import { parseWith } from "./issues.ts";
import { pathSchema } from "./path/schema.ts";
import { problemSchema } from "./problem-schema.ts";
import { stopSchema } from "./stopping.ts";
import { sweepSchema } from "./sweep-schema.ts";

export const FORMAT_VERSION = 1;
export const MAX_SOLVERS = 20;

/** A value, or a share of λmax. */
export const lambdaSchema = z.union([
  z.number().positive(),
  z.strictObject({
    ofMax: z.number().positive().describe("λ/λmax. From λmax = ‖∇f(0)‖op upwards, the solution is 0."),
  }),
]);

const noteSchema = z.strictObject({
  title: z.string().max(200).optional().describe("Set in bold."),
  text: z.string().max(10_000).optional().describe("Plain text, with mathematics between dollar signs."),
});

/** Links, saved files, figures and the command line all carry this one value. */
export const experimentSchema = z
  .strictObject({
    version: z.literal(FORMAT_VERSION).describe("The format's version."),
    note: noteSchema.optional().describe("Shown above the plots."),
    problem: problemSchema.describe("The loss f and its data."),
    lambda: lambdaSchema
      .optional()
      .describe("λ itself, or its share of λmax. Methods without λ need neither this nor a path."),
    radius: z
      .number()
      .min(1e-60)
      .max(1e60)
      .optional()
      .describe("In place of lambda: minimise f subject to ‖X‖* ≤ radius."),
    path: pathSchema.optional().describe("Many values of λ, in place of lambda."),
    solvers: z.array(solverSchema).min(1).max(MAX_SOLVERS).describe("Each is a method with its options."),
    stop: stopSchema
      .optional()
      .describe(
        "The first criterion met ends a run, and only those named apply. Without it: 5,000 iterations, or a relative gap of 10⁻⁶.",
      ),
    sweep: sweepSchema.optional().describe("Runs the experiment for every combination, up to 10,000 cells."),
  })
  .superRefine(({ problem, lambda, radius, path, solvers, sweep }, context) => {
    if (problem.delta !== undefined && LOSSES[problem.loss].delta === undefined) {
      const message = `belongs to the Huber loss, but the loss is ${problem.loss}`;
      context.addIssue({ code: "custom", path: ["problem", "delta"], message });
    }
    const sweeps = (name: string) => sweep?.over?.some(({ field }) => field.startsWith(name));
    const needsLambda = sweeps("lambda") || sweeps("radius") ? undefined : solvers.find(takesLambda);
    const [first, second] = Object.entries({ lambda, radius, path }).flatMap(([name, value]) =>
      value === undefined ? [] : name,
    );
    if (second) {
      context.addIssue({
        code: "custom",
        path: [second],
        message: `stands in place of ${first}, so give only one of them`,
      });
    } else if (!first && needsLambda) {
      context.addIssue({
        code: "custom",
        path: ["lambda"],
        message: `is missing, and ${needsLambda.method} needs it`,
      });
    }
  });

/** Checked, with defaults filled in. */
export type Experiment = z.output<typeof experimentSchema>;
/** As a person may write it. */
export type ExperimentInput = z.input<typeof experimentSchema>;

/** Throws an InputError that names the field and its value. Allocates nothing of the problem's size. */
export function parseExperiment(value: unknown): Experiment {
  const experiment = parseWith(experimentSchema, value);
  const { kind, data } = experiment.problem;
  if ("synthetic" in data) plannedSamples(kind, data.synthetic);
  return experiment;
}

/** 0 if the experiment has none. */
export function lambdaOf({ lambda = 0 }: Pick<Experiment, "lambda">, problem: Problem): number {
  return typeof lambda === "number" ? lambda : lambda.ofMax * problem.lambdaMax;
}
