// For inner loops that can afford neither copies nor allocation: arrays that live in the kernels' own memory.
import { footprint, growTo, instantiate, type Kernels } from "./instance.ts";

let shared: ReturnType<typeof instantiate> | undefined;

export interface Workspace<Name extends string> {
  /** They take an array's `byteOffset` as its address. */
  readonly kernels: Kernels;
  readonly arrays: Record<Name, Float64Array>;
}

/** Zeroed arrays of these lengths. There is one workspace, so they are valid until the next call: never across a `yield`. */
export function workspace<Name extends string>(lengths: Record<Name, number>): Workspace<Name> {
  shared ??= instantiate();
  const { kernels, memory } = shared;
  const names = Object.keys(lengths) as Name[];
  let top = kernels.heapStart();
  growTo(
    memory,
    names.reduce((end, name) => end + footprint(lengths[name]), top),
  );
  const arrays = {} as Record<Name, Float64Array>;
  for (const name of names) {
    arrays[name] = new Float64Array(memory.buffer, top, lengths[name]).fill(0);
    top += footprint(lengths[name]);
  }
  return { kernels, arrays };
}
