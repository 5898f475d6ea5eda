// A lab whose workers run on this thread, so that its logic is tested with the real solvers.
import { vi } from "vitest";
import { parseExperiment } from "../../src/experiment/schema.ts";
import { isRunning } from "../../src/plots/race/results.ts";
import { abortError, WorkerDied } from "../../src/rpc/errors.ts";
import { Lab } from "../../src/ui/race/lab.ts";
import { RaceWorkers } from "../../src/ui/race/workers.ts";
import { createLabApi } from "../../workers/lab/api.ts";

const nextTask = () => new Promise((resolve) => setImmediate(resolve));

const isComplete = (run) => !isRunning(run) && (run.message || (run.prediction && run.distance[0] >= 0));

function fakeWorker(runCode) {
  let api = createLabApi(runCode);
  let deaths = 0;
  const methods = [];
  return {
    methods,
    kill() {
      api = createLabApi(runCode);
      deaths++;
    },
    dispose() {
      this.kill();
    },
    async call(method, input, { signal, onUpdate } = {}) {
      const deathsBefore = deaths;
      const checkpoint = async () => {
        await nextTask();
        if (signal?.aborted) throw abortError();
        if (deaths > deathsBefore) throw new WorkerDied("The background worker was stopped.");
      };
      await checkpoint();
      methods.push(method);
      const result = await api[method](input, { signal, emit: onUpdate, checkpoint });
      await checkpoint();
      return result;
    },
  };
}

export const smallExperiment = (changes = {}, synthetic = {}) =>
  parseExperiment({
    version: 1,
    problem: {
      kind: "completion",
      data: { synthetic: { rows: 20, cols: 16, rank: 2, theta: 0.6, ...synthetic } },
    },
    lambda: { ofMax: 0.1 },
    solvers: [{ method: "pgm" }, { method: "egm", L0: 2 }, { method: "agm" }],
    ...changes,
  });

export function labOn(experiment, { runCode, playing = true } = {}) {
  const workers = [];
  const create = () => workers[workers.push(fakeWorker(runCode)) - 1];
  const lab = new Lab(new RaceWorkers(3, create), Number.POSITIVE_INFINITY);
  const until = (condition) =>
    vi.waitUntil(() => condition(lab.store.getState()), { timeout: 60_000, interval: 5 });
  // After a change the store shows the old run until the new one has points.
  const isCurrent = (state) => state.experiment === lab.live.state.experiment;
  lab.load(experiment);
  if (!playing) lab.reset();
  return {
    lab,
    workers,
    until,
    state: () => lab.store.getState(),
    async finished() {
      await until(
        (state) =>
          isCurrent(state) && state.solverRuns.every(isComplete) && state.reference?.done && !state.playing,
      );
      return lab.store.getState();
    },
  };
}
