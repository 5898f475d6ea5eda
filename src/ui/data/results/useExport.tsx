import { useState } from "react";
import type { Export } from "../../../rpc/results.ts";
import { baseName } from "../../../storage/storage.ts";
import { Button } from "../../kit/Button.tsx";
import { download } from "../../kit/download.ts";
import { Notice } from "../../kit/Notice.tsx";
import { Progress } from "../../kit/Progress.tsx";
import { useJob } from "../../kit/useJob.ts";
import type { Subject } from "./subject.ts";

const ENDINGS = {
  completed: "completed",
  factors: "factors",
  top: "top",
  pairs: "predictions",
  rows: "new-rows",
};

/** Writes a CSV file in the worker and downloads it. `status` shows the wait, why it failed, or what is doubtful in new rows. */
export function useExport({ worker, request }: Subject) {
  const [asked, setAsked] = useState<{ describe(): Export; at: number }>();
  const { result, failure } = useJob(asked && String(asked.at), async ({ signal }) => {
    const wanted = asked?.describe() as Export;
    const csv = await worker.call("csv", { ...request, ...wanted }, { signal });
    const stem = baseName(request.problem.data.file).replace(/(\.\w+)?(\.gz)?$/i, "");
    download(`${stem}-${ENDINGS[wanted.what]}.csv`, csv);
    return wanted.what === "rows"
      ? (await worker.call("remarks", { ...request, ...wanted }, { signal })).notes
      : [];
  });
  const dismiss = () => setAsked(undefined);
  const status = failure ? (
    <Notice kind="error" onDismiss={dismiss}>
      {failure}
    </Notice>
  ) : result?.length ? (
    <Notice kind="warning" onDismiss={dismiss}>
      {result.join(" ")}
    </Notice>
  ) : (
    asked &&
    !result && (
      <div className="row">
        <Progress label="Writing the file" />
        <Button onClick={dismiss}>Cancel</Button>
      </div>
    )
  );
  // `describe` runs inside the job, so that a file it refuses is reported like any other failure.
  return { status, save: (describe: () => Export) => setAsked({ describe, at: performance.now() }) };
}
