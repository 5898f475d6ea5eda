import { useMemo } from "react";
import type { FitProgress } from "../../../fit/fit.ts";
import type { ColumnScores } from "../../../rpc/results.ts";
import { Frame } from "../../kit/Frame.tsx";
import { JobStatus } from "../../kit/JobStatus.tsx";
import { Panel } from "../../kit/Panel.tsx";
import { useJob } from "../../kit/useJob.ts";
import { TRUST_TITLE, trustTable } from "./scores.ts";
import type { PointOnShow, Subject } from "./subject.ts";

interface Props {
  readonly subject: Subject;
  /** The fit's. */
  readonly lambda: number;
  readonly held?: PointOnShow["held"];
}

/** Each column's held-out error under the very settings that the download has: from a path's folds, if it has any. */
export function Trust({ subject: { worker, request, fitKey }, lambda, held }: Props) {
  const { problem } = request;
  const job = useJob<ColumnScores & { at: number }, FitProgress>(
    `${fitKey} ${held?.lambda}`,
    async (options) => {
      const errors = held?.errors();
      const asked = held && errors ? { choices: held.choices, errors } : { lambda };
      const scores = await worker.call("trust", { problem, ...asked }, options);
      return { ...scores, at: (errors && held?.lambda) || problem.scale * lambda };
    },
  );
  const table = useMemo(() => job.result && trustTable(job.result, job.result.at), [job.result]);
  if (table) return <Panel id="trust" panel={table} wide />;
  return (
    <Frame id="trust" title={TRUST_TITLE} wide>
      <JobStatus job={job} label="Predicting known values that are held back" />
    </Frame>
  );
}
