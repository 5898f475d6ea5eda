// The page's half of the bridge; the worker's half is src/rpc/serve.ts.
import { Connection } from "./connection.ts";
import { abortError, WorkerDied } from "./errors.ts";
import type { CallOptions, InputOf, ResultOf, UpdateOf } from "./protocol.ts";

export interface BridgeOptions {
  /** Keeps a second worker loaded, so that replacing the first takes no time. */
  readonly spare?: boolean;
  /** Milliseconds that an aborted call may hold the worker before it is terminated. */
  readonly grace?: number;
}

/** The spare waits this long, so as not to compete with the first worker's first results. */
const SPARE_DELAY_MS = 400;

/** Calls the methods of one worker, and replaces the worker when it dies or ignores an abort. */
export class Bridge<Api> {
  private readonly create: () => Worker;
  private readonly options: BridgeOptions;
  private current?: Connection;
  private spare?: Connection;
  private spareTimer?: ReturnType<typeof setTimeout>;
  private lifetime = new AbortController();
  /** Aborted calls that still hold the worker. Each resolves to whether it took the worker with it. */
  private readonly leaving = new Set<Promise<boolean>>();
  private calls = 0;
  /** A worker killed as it starts looks like one on a slow network, so each new try waits longer. */
  private patienceMs = 5000;

  constructor(create: () => Worker, options: BridgeOptions = {}) {
    this.create = create;
    this.options = options;
  }

  /** Rejects with an AbortError as soon as the signal aborts, and no update follows. */
  call<Name extends keyof Api & string>(
    method: Name,
    input: InputOf<Api[Name]>,
    { signal, onUpdate, transfer }: CallOptions<UpdateOf<Api[Name]>> = {},
  ): Promise<ResultOf<Api[Name]>> {
    const signals = signal ? [signal, this.lifetime.signal] : [this.lifetime.signal];
    const aborted = () => signals.some((each) => each.aborted);
    if (aborted()) return Promise.reject(abortError());
    const id = ++this.calls;
    const forward = (update: unknown) => aborted() || onUpdate?.(update as UpdateOf<Api[Name]>);
    let evict = () => {};

    const send = async () => {
      while (!aborted()) {
        const connection = this.connect();
        // Even a settled promise would hold the call until the event that caused it is over.
        if (!connection.hasStarted) await connection.started;
        if (connection.isOverdue) continue;
        const ahead = Promise.all(this.leaving);
        // A call queues in the worker, unless it hands over buffers and so could not be sent again.
        if (transfer && this.leaving.size > 0) await ahead;
        else if (!aborted()) {
          const work = connection.run(id, method, input, { onUpdate: forward, transfer });
          evict = () => this.evict(connection, id, work);
          try {
            return await work;
          } catch (error) {
            if (!(error instanceof WorkerDied && (await ahead).includes(true))) throw error;
          }
        }
      }
    };

    return new Promise((resolve, reject) => {
      const stopListening = () => {
        for (const each of signals) each.removeEventListener("abort", onAbort);
      };
      const onAbort = () => {
        stopListening();
        reject(abortError());
        evict();
      };
      for (const each of signals) each.addEventListener("abort", onAbort);
      (send() as Promise<ResultOf<Api[Name]>>).finally(stopListening).then(resolve, reject);
    });
  }

  /** Loads the worker ahead of its first call. */
  start(): void {
    this.connect();
  }

  /** Aborts every call and frees the workers. A later call starts anew. */
  dispose(): void {
    clearTimeout(this.spareTimer);
    this.current?.close(abortError());
    this.spare?.close(abortError());
    this.current = this.spare = undefined;
    const { lifetime } = this;
    this.lifetime = new AbortController();
    lifetime.abort();
  }

  private connect(): Connection {
    if (this.current && !this.current.death) return this.current;
    if (this.current?.isOverdue) this.patienceMs *= 3;
    const next =
      this.spare && !this.spare.death ? this.spare : new Connection(this.create(), this.patienceMs);
    this.current = next;
    this.spare = undefined;
    clearTimeout(this.spareTimer);
    if (this.options.spare) {
      this.spareTimer = setTimeout(() => {
        if (!next.death) this.spare = new Connection(this.create(), this.patienceMs);
      }, SPARE_DELAY_MS);
    }
    return next;
  }

  private evict(connection: Connection, id: number, work: Promise<unknown>): void {
    if (connection.death) return;
    connection.abort(id);
    const timer = setTimeout(() => connection.die("did not stop when asked"), this.options.grace ?? 250);
    const leave = () => {
      clearTimeout(timer);
      this.leaving.delete(left);
      return connection.death !== undefined;
    };
    const left = work.then(leave, leave);
    this.leaving.add(left);
  }
}
