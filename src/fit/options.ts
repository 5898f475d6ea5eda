import * as z from "zod";
import { preparationFields } from "../experiment/preparation/options.ts";
import { METRIC_NAMES } from "../experiment/validation/options.ts";
import { LOSS_NAMES } from "../problems/losses/index.ts";

export { METRIC_LABELS, type Metric } from "../experiment/validation/options.ts";

export const fitSchema = z.strictObject({
  ...preparationFields,
  loss: z.enum(LOSS_NAMES).optional(),
  /** Huber's δ, in the units of the prepared data. */
  delta: z.number().positive().optional(),
  /** If given, nothing is validated. */
  lambda: z.number().positive().optional(),
  /** 1 is a single hold-out. */
  folds: z.int().min(1).max(20).optional(),
  /** The share that a single hold-out takes. */
  holdOut: z.number().gt(0).lt(1).optional(),
  metric: z.enum(METRIC_NAMES).optional(),
  seed: z.int().min(0).optional(),
  /** Bounds on the predictions of every column, such as the ends of a rating scale. */
  atLeast: z.number().optional(),
  atMost: z.number().optional(),
  /** Where no bound is given, keeps each column to the sign or the scale that its values show. */
  clip: z.boolean().optional(),
});

export type FitOptions = z.output<typeof fitSchema>;

/** What a user asks for: the options, where `centre` can also be turned off. */
export const wishesSchema = fitSchema.extend({
  centre: z.enum(["none", ...preparationFields.centre.unwrap().options]).optional(),
});

export type Wishes = z.output<typeof wishesSchema>;

/** How the page validates an experiment's table. */
export const choicesSchema = fitSchema.pick({ folds: true, metric: true }).extend({
  /** Otherwise the experiment's own preparation stands. */
  choosesPreparation: z.boolean().optional(),
});

export type Choices = z.output<typeof choicesSchema>;
