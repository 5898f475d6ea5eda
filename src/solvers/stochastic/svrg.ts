import { asLowRank } from "../../linalg/factored.ts";
import { denseMap, type LinearMap, plusLowRank } from "../../linalg/linear-map.ts";
import { add } from "../../linalg/matrix.ts";
import { combine } from "../../linalg/vector.ts";
import { uncounted, work } from "../../linalg/work.ts";
import type { Batch } from "../../problems/batch.ts";
import { sampleCount } from "../../problems/kinds/index.ts";
import type { Problem } from "../../problems/problem.ts";
import { ProximalMemory, regulariserOf } from "../../problems/regulariser.ts";
import { defineMethod, startingPoint } from "../method.ts";
import { batchOptions, batchSettings, randomBatches, withLazyPredictions } from "./batches.ts";

/** Takes weight · ∇f at the snapshot, and returns what adds a batch's correction to it. A completion's stays sparse. */
function correctedGradient(
  problem: Problem,
  predictions: Float64Array,
  weight: number,
): (batch: Batch, correction: Float64Array) => LinearMap {
  if (!problem.kind.observesEntries) {
    const whole = problem.gradient(predictions, weight).toDense();
    return (batch, correction) => denseMap(add(whole, batch.operator.adjoint(correction).toDense()));
  }
  const slopes = problem.slopes(predictions, weight);
  work.passes++;
  return ({ picks }, correction) => {
    const corrected = slopes.slice();
    for (let e = 0; e < picks.length; e++) corrected[picks[e]] += correction[e];
    return uncounted(() => problem.operator.adjoint(corrected));
  };
}

/** The snapshot is the latest iterate, and is renewed once the batches have held n samples. */
export const svrg = defineMethod({
  name: "svrg",
  label: "SVRG",
  fullName: "stochastic variance-reduced gradient",
  summary: "SGD corrected by the whole gradient at a snapshot, so that its noise fades and it has no floor.",
  style: { colour: "vermilion", dash: "dashdot" },
  takesRadius: true,
  options: batchOptions,
  writtenAs(problem, options) {
    const { batch, step } = batchSettings(problem, options);
    return { form: "svrg", constants: { size: batch, step } };
  },
  *iterate(task, options) {
    const { problem } = task;
    const { batch: size, step } = batchSettings(problem, options);
    const nextBatch = randomBatches(problem, size, options.seed);
    const [regulariser, memory] = [regulariserOf(task), new ProximalMemory()];
    let current = startingPoint(task);
    yield current;
    for (;;) {
      const snapshot = asLowRank(current.x);
      const corrected = correctedGradient(problem, problem.at(current.x).predictions, -step);
      for (let seen = 0; seen < sampleCount(problem.data); seen += size) {
        const [batch, from] = [nextBatch(), asLowRank(current.x)];
        const correction = combine(-step, batch.slopes(from), step, batch.slopes(snapshot));
        const matrix = plusLowRank(corrected(batch, correction), from);
        const { x, level } = regulariser.proximal(matrix, step, memory);
        current = withLazyPredictions(problem, { x, step, thresholded: { matrix, level } });
        yield current;
      }
    }
  },
});
