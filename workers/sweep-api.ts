import { execute } from "../src/experiment/execute.ts";
import { thinned } from "../src/experiment/readings.ts";
import type { RunRecord } from "../src/experiment/record.ts";
import { recordOf } from "../src/experiment/record-of.ts";
import { REFERENCE_SOLVER, type Reference, referenceOf } from "../src/experiment/reference.ts";
import type { SweepApi } from "../src/rpc/sweep.ts";
import type { CodeRunner } from "../src/solvers/own/custom.ts";
import { lastOne } from "../src/storage/last.ts";
import { cachedInstance } from "./instances.ts";

/** Cells that differ only in their solvers share an optimum. */
const lastReference = lastOne<Reference | undefined>();

export const sweepApi = (runCode?: CodeRunner): SweepApi => ({
  async runCell({ experiment, stamp, withOptimum, rows }, { signal }) {
    const { problem, lambda, radius } = experiment;
    const options = { signal, runCode, load: () => cachedInstance(problem, stamp) };
    const certify = async () => {
      for await (const progress of execute({ ...experiment, solvers: [REFERENCE_SOLVER] }, options))
        if (progress.type === "end") return referenceOf(progress.run);
    };
    const reference =
      withOptimum && (lambda || radius)
        ? await lastReference(JSON.stringify([problem, lambda, radius, stamp]), certify)
        : undefined;
    const records: RunRecord[] = [];
    for await (const progress of execute(experiment, options))
      if (progress.type === "end") records.push(thinned(recordOf(progress, reference), rows));
    return records;
  },
});
