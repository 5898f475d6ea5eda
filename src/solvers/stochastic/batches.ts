// What the stochastic methods share.
import * as z from "zod";
import type { Factored } from "../../linalg/factored.ts";
import { Batch, batchDrawer, batchLipschitz } from "../../problems/batch.ts";
import { sampleCount } from "../../problems/kinds/index.ts";
import type { Point, Problem } from "../../problems/problem.ts";

export const batchOptions = {
  batch: z.int().min(1).optional().meta({
    title: "Batch",
    unlessGiven: "n/10",
    description:
      "The samples in one step, a tenth of them unless given. A sample is an observation, or a row of a regression.",
  }),
  step: z.number().positive().optional().meta({
    title: "Step",
    unlessGiven: "1/(batch’s L)",
    description:
      "Unless given, 1 over a batch's own Lipschitz constant, which is L for a batch of all samples.",
  }),
  seed: z.int().default(1).meta({ title: "Seed", description: "Decides the batches." }),
};

/** The options, with those that depend on the problem filled in. */
export function batchSettings(problem: Problem, options: { batch?: number; step?: number }) {
  const samples = sampleCount(problem.data);
  const batch = Math.min(samples, options.batch ?? Math.ceil(samples / 10));
  return { batch, step: options.step ?? 1 / batchLipschitz(problem, batch) };
}

export function randomBatches(problem: Problem, size: number, seed: number): () => Batch {
  const draw = batchDrawer(sampleCount(problem.data), seed);
  return () => new Batch(problem, draw(size));
}

/** A step never needs all of the predictions, so they are computed when the driver reads them, off the clock. */
export function withLazyPredictions<Rest extends { x: Factored }>(
  problem: Problem,
  rest: Rest,
): Rest & Point {
  let known: Float64Array | undefined;
  return {
    ...rest,
    get predictions() {
      known ??= problem.at(rest.x).predictions;
      return known;
    },
  };
}
