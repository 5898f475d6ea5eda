import type { DataApi } from "../../../workers/data.ts";
import { Bridge } from "../workers/bridge.ts";

/** Reading cannot be interrupted, so cancelling ends the worker: each job has a bridge of its own. */
export function dataWorker(): Bridge<DataApi> {
  return new Bridge<DataApi>(
    () => new Worker(new URL("../../../workers/data.ts", import.meta.url), { type: "module" }),
  );
}

export async function withDataWorker<T>(work: (worker: Bridge<DataApi>) => Promise<T>): Promise<T> {
  const worker = dataWorker();
  try {
    return await work(worker);
  } finally {
    worker.dispose();
  }
}
