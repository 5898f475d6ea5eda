import * as z from "zod";
import { asLowRank } from "../../linalg/factored.ts";
import { plusLowRank } from "../../linalg/linear-map.ts";
import { sampleCount } from "../../problems/kinds/index.ts";
import { ProximalMemory, regulariserOf } from "../../problems/regulariser.ts";
import { defineMethod, startingPoint } from "../method.ts";
import { batchOptions, batchSettings, randomBatches, withLazyPredictions } from "./batches.ts";

export const sgd = defineMethod({
  name: "sgd",
  label: "SGD",
  fullName: "proximal stochastic gradient",
  summary: "PGM on the gradient of a few random samples: cheap steps, whose noise leaves a floor.",
  style: { colour: "orange", dash: "dot" },
  takesRadius: true,
  options: {
    ...batchOptions,
    decay: z.number().min(0).default(0.1).meta({
      title: "Decay",
      description: "The step is divided by 1 + decay · passes. At 0 it stays, and the error has a floor.",
    }),
  },
  writtenAs(problem, options) {
    const { batch, step } = batchSettings(problem, options);
    return { form: "sgd", constants: { size: batch, firstStep: step, decay: options.decay } };
  },
  *iterate(task, options) {
    const { problem } = task;
    const { batch, step: firstStep } = batchSettings(problem, options);
    const nextBatch = randomBatches(problem, batch, options.seed);
    const [regulariser, memory] = [regulariserOf(task), new ProximalMemory()];
    let current = startingPoint(task);
    yield current;
    for (let k = 0; ; k++) {
      const step = firstStep / (1 + (options.decay * k * batch) / sampleCount(problem.data));
      const from = asLowRank(current.x);
      const matrix = plusLowRank(nextBatch().gradient(from, -step), from);
      const { x, level } = regulariser.proximal(matrix, step, memory);
      current = withLazyPredictions(problem, { x, step, thresholded: { matrix, level } });
      yield current;
    }
  },
});
