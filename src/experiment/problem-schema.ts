import * as z from "zod";
import { readSchema } from "../data/options.ts";
import { photoSchema } from "../data/photo/schema.ts";
import type { Kind } from "../problems/dataset.ts";
import { kindOf } from "../problems/kinds/index.ts";
import { LOSS_NAMES } from "../problems/losses/index.ts";
import { syntheticSchema } from "../problems/synthetic/options.ts";
import { inlineSchemas } from "./inline.ts";
import { fillsSchema } from "./preparation/fills.ts";
import { preparationFields } from "./preparation/options.ts";

const syntheticData = z.strictObject({ synthetic: syntheticSchema });

const drawSchema = z.strictObject({
  share: z.number().gt(0).lt(1).meta({
    title: "Share",
    description: "Of the observations, drawn at random for training. Without `tasks`, the rest are the test.",
  }),
  seed: z.int().default(1).meta({ title: "Seed", description: "Decides the draw." }),
  tasks: z.int().min(1).optional().meta({
    title: "Tasks",
    description:
      "Make a task with labels of ±1 of this many of the commonest labels, and draw for each apart.",
  }),
  pairs: z
    .array(z.tuple([z.string(), z.string()]))
    .max(1000)
    .optional()
    .meta({
      title: "Pairs",
      description: "With `tasks`: if the file has all these classes, each task tells one pair apart instead.",
    }),
  join: z.array(z.string().min(1)).max(100).optional().meta({
    title: "Further files",
    description: "With `tasks`: more features of the same samples, laid side by side.",
  }),
});

const fileData = z.strictObject({
  file: z
    .string()
    .min(1)
    .describe("The training data. On the command line, a path from the experiment file's folder."),
  test: z.string().min(1).optional().describe("Held-out observations, in the same layout."),
  names: z
    .string()
    .min(1)
    .optional()
    .describe("Names for the IDs: an ID and its name on each line. They only label."),
  read: readSchema.optional().describe("How the file is read: see the reference on data files."),
  photo: photoSchema.optional().describe("Makes a completion of a photo."),
  draw: drawSchema.optional().describe("Draws the training part from the file at random."),
});

/** What is wrong with a draw, given the rest of the problem. */
function drawFault(kind: Kind, { draw, test, photo }: FileData): string | undefined {
  if (!draw) return undefined;
  if (test || photo) return `makes its own split, so it cannot go with ${test ? "test" : "photo"}`;
  if (draw.tasks === undefined) return (draw.pairs ?? draw.join) && "has pairs or join, which need tasks";
  return kindOf({ kind }).hasTasks ? undefined : `has tasks, which a ${kind} problem does not`;
}

function problemOfKind<const K extends Kind>(kind: K) {
  return z.strictObject({
    kind: z.literal(kind).describe("What is observed of X: see the guide to methods."),
    loss: z
      .enum(LOSS_NAMES)
      .default("squared")
      .describe("How a prediction is compared with its observation."),
    scale: z
      .number()
      .positive()
      .default(1)
      .describe("Multiplies the loss: 1 in Hou et al., 2 in Mishra et al."),
    delta: z
      .number()
      .positive()
      .optional()
      .describe("Huber's δ, 1 unless given: the residual beyond which the loss grows only linearly."),
    data: z
      .union([syntheticData, fileData, inlineSchemas[kind]])
      .describe("Synthetic, from a file, or inline."),
    ...preparationFields,
    fills: fillsSchema.optional().describe("For a completed table: its bounds, and whole numbers."),
  });
}

export const problemSchema = z
  .discriminatedUnion("kind", [
    problemOfKind("completion"),
    problemOfKind("multitask"),
    problemOfKind("classification"),
    problemOfKind("regression"),
  ])
  .superRefine(({ kind, data }, context) => {
    const message = "file" in data ? drawFault(kind, data) : undefined;
    if (message) context.addIssue({ code: "custom", path: ["data", "draw"], message });
  });

export type ProblemSpec = z.output<typeof problemSchema>;
export type ProblemInput = z.input<typeof problemSchema>;
export type FileData = z.output<typeof fileData>;
export type Draw = z.output<typeof drawSchema>;
