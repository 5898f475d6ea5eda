import type { ProblemSpec } from "../../experiment/problem-schema.ts";
import type { Bridge } from "../../rpc/bridge.ts";
import type { DataApi } from "../../rpc/data.ts";
import { recalled, type TableFacts } from "../../storage/reading.ts";
import { useJob } from "../kit/useJob.ts";
import { useDataStamp } from "./stored-files.ts";
import { withDataWorker } from "./worker.ts";

/** Undefined until the file has been read. The view reports one that cannot be. */
export function useTableFacts(problem: ProblemSpec, worker?: Bridge<DataApi>): TableFacts | undefined {
  const { kind, loss, data } = problem;
  const reading = "file" in data && { kind, loss, file: data.file, test: data.test, read: data.read };
  return useJob(JSON.stringify([reading, useDataStamp(problem)]), async ({ signal }) => {
    if (!reading) return undefined;
    const ask = (one: Bridge<DataApi>) => one.call("facts", reading, { signal });
    return worker ? ask(worker) : ((await recalled("facts", reading)) ?? withDataWorker(ask));
  }).result;
}
