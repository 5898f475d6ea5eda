import * as z from "zod";

export const CENTRINGS = ["mean", "columns", "biases"] as const;

/** What is taken out of the data before X is fitted, and put back in predictions. Without these, nothing is. */
export const preparationFields = {
  centre: z.enum(CENTRINGS).optional().meta({
    title: "Subtract",
    description:
      "For a completion: the mean, each column's mean, or the mean with a bias for each row and column.",
  }),
  standardise: z.boolean().optional().meta({
    title: "Standardise",
    description: "Gives each column of a completion, or else each feature, mean 0 and standard deviation 1.",
  }),
  logarithms: z.boolean().optional().meta({
    title: "Logarithms",
    description: "For a completion: fits the logarithm of each column whose values are all positive.",
  }),
  groups: z.boolean().optional().meta({
    title: "Groups",
    description:
      "For a table with columns that repeat a few names: an effect for each name in each column of values.",
  }),
  intercept: z.boolean().optional().meta({
    title: "Intercept",
    description: "For the other kinds: a constant for each task, which is not penalised.",
  }),
  unshrink: z.boolean().optional().meta({
    title: "Undo the shrinkage",
    description:
      "For a completion under the squared loss: fills a table from X with λ added back to its singular values. The problem and its runs do not change.",
  }),
};

export type PreparationOptions = z.output<z.ZodObject<typeof preparationFields>>;

/** Every field of the preparation and no other, with those that are off undefined, so that it replaces another whole. */
export function preparationOf(options: PreparationOptions): PreparationOptions {
  const names = Object.keys(preparationFields) as (keyof PreparationOptions)[];
  return Object.fromEntries(names.map((name) => [name, options[name] || undefined]));
}
