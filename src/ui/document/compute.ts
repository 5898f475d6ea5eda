// The lessons' workers. Figures and formulas that ask for the same computation share one.
import { type LessonsApi, spawnLessons } from "../../rpc/lessons.ts";
import { Pool } from "../../rpc/pool.ts";
import type { InputOf, ResultOf } from "../../rpc/protocol.ts";

const MOST_KEPT = 16;

interface Shared {
  readonly result: Promise<unknown>;
  readers: number;
  abandon(): void;
}

const pool = new Pool<LessonsApi>(spawnLessons, 2);
const kept = new Map<string, Shared>();

/** Frees the workers. A later call starts anew. */
export const endComputations = () => pool.dispose();

function share(key: string, call: (signal: AbortSignal) => Promise<unknown>): Shared {
  const controller = new AbortController();
  const forget = () => kept.get(key) === shared && kept.delete(key);
  const shared: Shared = {
    result: call(controller.signal),
    readers: 0,
    abandon() {
      forget();
      controller.abort();
    },
  };
  shared.result.then(() => Object.assign(shared, { abandon() {} }), forget);
  kept.set(key, shared);
  for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest);
  return shared;
}

export interface ComputeOptions {
  /** The computation ends once all who wait for it have given up. */
  readonly signal?: AbortSignal;
  /** Tells apart what the input does not, such as the versions of a data file. */
  readonly stamp?: string;
}

export async function compute<Name extends keyof LessonsApi>(
  method: Name,
  input: InputOf<LessonsApi[Name]>,
  { signal, stamp }: ComputeOptions,
) {
  signal?.throwIfAborted();
  const key = JSON.stringify([method, input, stamp]);
  const shared = kept.get(key) ?? share(key, (own) => pool.call(method, input, { signal: own }));
  shared.readers++;
  // A job that starts again at once, as when a drawing adds a reading, finds it still under way.
  signal?.addEventListener("abort", () => queueMicrotask(() => --shared.readers === 0 && shared.abandon()));
  return (await shared.result) as ResultOf<LessonsApi[Name]>;
}
