import * as z from "zod";

const rangeSchema = z
  .strictObject({
    column: z.string().optional().describe("Its name. Without it, the bounds hold for every column."),
    atLeast: z.number().optional().describe("The least fill."),
    atMost: z.number().optional().describe("The greatest fill."),
  })
  .refine(({ atLeast = -Infinity, atMost = Infinity }) => atLeast <= atMost, {
    message: "has a lower bound above its upper one",
  });

/** What the owner of a table knows of its values. It changes the fills, and not the fit. */
export const fillsSchema = z.strictObject({
  bounds: z.array(rangeSchema).max(1000).optional().describe("Such as 0 to 100 for a column of marks."),
  whole: z.boolean().optional().describe("Rounds the fills of each column that holds only whole numbers."),
});

export type FillRules = z.output<typeof fillsSchema>;
