import type { FileData, ProblemSpec } from "../../../experiment/problem-schema.ts";
import { recalled } from "../../../storage/reading.ts";
import { useJob } from "../../kit/useJob.ts";
import { useDataStamp } from "../stored-files.ts";
import { withDataWorker } from "../worker.ts";
import { DoubtNotice } from "./DoubtNotice.tsx";
import { faultOf, startRereading } from "./draft.ts";

/** An experiment may come by link, or from an earlier release, so whoever runs it may not have seen a preview. */
export function FileDoubts({
  problem,
  data: { file, test, read },
}: {
  problem: ProblemSpec;
  data: FileData;
}) {
  const reading = { kind: problem.kind, loss: problem.loss, file, test, read };
  const { result: doubts = [] } = useJob(
    JSON.stringify([reading, useDataStamp(problem)]),
    async ({ signal }) =>
      (await recalled("doubts", reading)) ??
      withDataWorker((worker) => worker.call("doubts", reading, { signal })).catch((error) =>
        // The view reports the fault. Here it only earns a place by its fixes.
        [faultOf(error)].filter(({ fixes }) => fixes.length > 0),
      ),
  );
  return doubts.map((doubt) => <DoubtNotice key={doubt.text} doubt={doubt} onFix={startRereading} />);
}
