import * as z from "zod";

export const MAX_CELLS = 10_000;

const field = z
  .string()
  .regex(
    /^(problem|lambda|radius|path|solvers|stop)(\.([A-Za-z]\w*|\d+))*$/,
    'must be a dotted path into the problem, lambda, radius, path, solvers or stop, such as "solvers.0.step"',
  );

const axisSchema = z.strictObject({
  field: field.describe("A dotted path into the experiment, such as solvers.0.step. Lists count from 0."),
  also: z
    .array(field)
    .max(20)
    .optional()
    .describe("Further fields that take the same value, as cols with rows."),
  values: z
    .array(z.union([z.number(), z.string(), z.boolean()]))
    .min(1)
    .describe("Numbers, words or switches."),
});

export type SweepAxis = z.output<typeof axisSchema>;

export function cellCount({ over = [], seeds }: { over?: SweepAxis[]; seeds?: number[] }): number {
  return over.reduce((count, { values }) => count * values.length, seeds?.length ?? 1);
}

export const fieldsOf = ({ field, also = [] }: SweepAxis) => [field, ...also];

/** The experiment is run for every combination: the first field varies slowest, and the seed fastest. */
export const sweepSchema = z
  .strictObject({
    over: z.array(axisSchema).max(8).optional().describe("The fields to vary. The first varies slowest."),
    seeds: z.array(z.int()).min(1).optional().describe("Seeds of the data, which vary fastest."),
  })
  .superRefine((sweep, context) => {
    const count = cellCount(sweep);
    const fields = sweep.over?.flatMap(fieldsOf) ?? [];
    const repeated = fields.find((name, i) => fields.indexOf(name) !== i);
    const [asked, limit] = [count, MAX_CELLS].map((number) => number.toLocaleString("en-US"));
    if (count > MAX_CELLS)
      context.addIssue({ code: "custom", message: `has ${asked} cells, and the limit is ${limit}` });
    if (repeated) context.addIssue({ code: "custom", path: ["over"], message: `names ${repeated} twice` });
  });

export type Sweep = z.output<typeof sweepSchema>;
