import type { FillingApi } from "./filling.ts";
import type { ImportingApi } from "./importing.ts";
import type { ResultsApi } from "./results.ts";

export type DataApi = ImportingApi & ResultsApi & FillingApi;

export const spawnData = () =>
  new Worker(new URL("../../workers/data.ts", import.meta.url), { type: "module" });
