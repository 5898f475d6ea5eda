import type { LessonsApi } from "../../../rpc/lessons.ts";
import type { InputOf, ResultOf } from "../../../rpc/protocol.ts";
import { compute } from "../../document/compute.ts";
import { type Job, useJob } from "../../kit/useJob.ts";

/** The worker's job for this very input. It starts again when the input changes. */
export function useComputed<Name extends keyof LessonsApi>(
  method: Name,
  input: InputOf<LessonsApi[Name]>,
): Job<ResultOf<LessonsApi[Name]>> {
  return useJob(JSON.stringify([method, input]), ({ signal }) => compute(method, input, { signal }));
}
