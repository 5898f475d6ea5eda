import { emptyOutcome, type Job, type Outcome } from "../src/figures/job.ts";
import type { TableReader } from "../src/figures/real-data.ts";
import { runJob } from "../src/figures/run-job.ts";
import { parsedTable } from "./data/tables.ts";
import { type Call, serve } from "./serve.ts";

/** Every update redraws all the panels, which takes time from the solvers that are being timed. */
const UPDATE_MS = 300;

const readStored: TableReader = (file, purpose) => parsedTable({ file, ...purpose });

const api = {
  async run(job: Job, call: Call<Outcome>): Promise<Outcome> {
    let outcome = emptyOutcome();
    let sentAt = Number.NEGATIVE_INFINITY;
    for await (outcome of runJob(job, readStored)) {
      if (performance.now() - sentAt >= UPDATE_MS) {
        call.emit(outcome);
        sentAt = performance.now();
      }
      await call.breathe();
    }
    return outcome;
  },
};

export type FigureApi = typeof api;

serve(api);
