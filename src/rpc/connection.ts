import { type Remote, transfer, wrap } from "comlink";
import { unpackError, WorkerDied } from "./errors.ts";
import type { CallOptions, Service, Signal } from "./protocol.ts";
import { Sandboxes } from "./sandbox-host.ts";

interface Pending {
  readonly reject: (error: Error) => void;
  readonly onUpdate?: (update: unknown) => void;
}

/** One worker, from its start to its death. No promise that it returns outlives it. */
export class Connection {
  /** Settles when the worker listens or has died. Anything sent earlier could be lost. */
  readonly started: Promise<void>;
  hasStarted = false;
  death?: Error;
  /** It was given up before it said a word. */
  isOverdue = false;
  private readonly worker: Worker;
  private readonly remote: Remote<Service>;
  private readonly pending = new Map<number, Pending>();
  private readonly listening = new AbortController();
  private readonly sandboxes = new Sandboxes();
  private markStarted = () => {};

  constructor(worker: Worker, patienceMs: number) {
    this.worker = worker;
    this.remote = wrap<Service>(worker);
    this.started = new Promise((resolve) => {
      this.markStarted = () => {
        this.hasStarted = true;
        resolve();
      };
    });
    const deadline = setTimeout(() => {
      this.isOverdue = true;
      this.die("did not start");
    }, patienceMs);
    void this.started.then(() => clearTimeout(deadline));
    const options = { signal: this.listening.signal };
    worker.addEventListener("message", ({ data }) => this.receive(data), options);
    worker.addEventListener("messageerror", () => this.die("sent something that could not be read"), options);
    worker.addEventListener(
      "error",
      (event) => {
        event.preventDefault();
        this.die(event.message ? `crashed (${event.message})` : "could not be loaded");
      },
      options,
    );
  }

  run(call: number, method: string, input: unknown, options: CallOptions<unknown>): Promise<unknown> {
    if (this.death) return Promise.reject(this.death);
    const sent = options.transfer ? transfer(input, options.transfer) : input;
    return new Promise((resolve, reject) => {
      this.pending.set(call, { reject, onUpdate: options.onUpdate });
      this.remote.run(call, method, sent).then(resolve, (error) => reject(unpackError(error)));
    }).finally(() => this.pending.delete(call));
  }

  abort(call: number): void {
    void this.remote.abort(call);
  }

  die(how: string): void {
    this.close(new WorkerDied(`The background worker ${how}.`));
  }

  close(reason: Error): void {
    if (this.death) return;
    this.death = reason;
    this.worker.terminate();
    this.sandboxes.endAll();
    // Comlink holds the worker until its proxy is collected, which these listeners would prevent.
    this.listening.abort();
    this.markStarted();
    for (const { reject } of this.pending.values()) reject(reason);
  }

  private receive(message: Signal): void {
    if (this.death) return;
    if (message.signal === "update") this.pending.get(message.call)?.onUpdate?.(message.update);
    else if (message.signal === "sandbox") this.sandboxes.receive(message);
    else if (message.signal === "ready") {
      this.markStarted();
      if (message.lock)
        void navigator.locks.request(message.lock, () => this.die("was stopped, perhaps for lack of memory"));
    }
  }
}
