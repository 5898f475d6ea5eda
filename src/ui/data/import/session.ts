// What every way of opening data shares: the view that takes the result, one worker, and cancelling.
import { type Experiment, parseExperiment } from "../../../experiment/schema.ts";
import { isAbort } from "../../../rpc/errors.ts";
import { Latest } from "../../../rpc/latest.ts";
import { refreshFiles } from "../stored-files.ts";
import { dataWorker } from "../worker.ts";
import { reportFailure, show } from "./state.ts";

export interface Host {
  readonly experiment: Experiment;
  onChange(next: Experiment): void;
}

export const reader = dataWorker();
export const latest = new Latest();
let host: Host;

export function setHost(view: Host): void {
  host = view;
}

export function currentExperiment(): Experiment {
  return host.experiment;
}

export function changeProblem(patch: Partial<Experiment["problem"]>): void {
  const { experiment } = host;
  host.onChange(parseExperiment({ ...experiment, problem: { ...experiment.problem, ...patch } }));
}

/** Gives up whatever is being read, and frees its memory. */
export function close(): void {
  latest.abort();
  reader.dispose();
  show({ step: "closed" });
}

export async function finish(next: Experiment, signal: AbortSignal): Promise<void> {
  await refreshFiles();
  signal.throwIfAborted();
  host.onChange(next);
  close();
}

/** Runs a way of opening something, with a dialog that can cancel it and that says why it failed. */
export async function attempt(name: string, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const signal = latest.next();
  show({ step: "opening", name });
  try {
    await work(signal);
  } catch (error) {
    if (!isAbort(error)) reportFailure(`Could not open ${name}`, error);
  }
}
