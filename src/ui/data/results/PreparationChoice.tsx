import { useState } from "react";
import type { ProblemSpec } from "../../../experiment/problem-schema.ts";
import { preparationWords } from "../../../fit/words.ts";
import { kindOf } from "../../../problems/kinds/index.ts";
import { useAccess } from "../../kit/access.ts";
import { Button } from "../../kit/Button.tsx";
import { formatNumber } from "../../kit/format.ts";
import { JobStatus } from "../../kit/JobStatus.tsx";
import { useJob, useLatest } from "../../kit/useJob.ts";
import { withDataWorker } from "../worker.ts";

interface Props {
  readonly problem: ProblemSpec;
  onChange(problem: ProblemSpec): void;
}

/** Puts back the preparation that a new table opens with, and says what it was compared with. */
export function PreparationChoice({ problem, onChange }: Props) {
  const { kind, loss, data } = problem;
  const { hidden, locked } = useAccess("data");
  const table = JSON.stringify([kind, loss, data]);
  const [asked, setAsked] = useState<{ table: string; at: number }>();
  if (asked && asked.table !== table) setAsked(undefined);
  const latest = useLatest({ problem, onChange });
  const job = useJob(asked && String(asked.at), async ({ signal }) => {
    if (!("file" in data)) return undefined;
    const reading = { kind, loss, file: data.file, test: data.test, read: data.read };
    const { preparation, compared } = await withDataWorker((worker) =>
      worker.call("start", reading, { signal }),
    );
    latest.current.onChange({ ...latest.current.problem, ...preparation });
    return { preparation, compared };
  });
  if (hidden || !("file" in data) || data.photo || !kindOf(problem).observesEntries) return null;
  const { preparation, compared = [] } = job.result ?? {};
  const scores = compared.map((one) => `${formatNumber(one.score, 3)} ${preparationWords(one.preparation)}`);
  return (
    <>
      <Button disabled={locked} onClick={() => setAsked({ table, at: performance.now() })}>
        Choose the preparation
      </Button>
      <JobStatus job={job} label="Comparing preparations" />
      {preparation && (
        <output className="hint">
          Chosen: {preparationWords(preparation)}.
          {scores.length > 1 &&
            ` With the columns weighing alike, the scores were ${scores.join("; ")}. The first stands unless another is clearly better.`}
        </output>
      )}
    </>
  );
}
