import type { Experiment } from "../experiment/schema.ts";
import type { Call } from "./protocol.ts";

export type NumpyApi = {
  archive(request: { experiment: Experiment; link: string }, call: Call<never>): Promise<Uint8Array>;
};

export const spawnNumpy = () =>
  new Worker(new URL("../../workers/numpy.ts", import.meta.url), { type: "module" });
