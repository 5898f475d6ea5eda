import { type ReactNode, useState } from "react";
import { Button } from "../kit/Button.tsx";
import { Field } from "../kit/Field.tsx";
import { JobStatus } from "../kit/JobStatus.tsx";
import { Notice } from "../kit/Notice.tsx";
import { useJob } from "../kit/useJob.ts";
import { changeWork, isBegun, useIsSaved, type Work } from "./work.ts";

export function StorageWarning() {
  return (
    !useIsSaved() && (
      <Notice kind="warning" title="This browser is not keeping your answers.">
        Its storage is full or switched off. Download the report before you close the page.
      </Notice>
    )
  );
}

/** The student's name, and the download. `children` stand beside its button. */
export function HandIn({ work, children }: { work: Work; children?: ReactNode }) {
  const [asked, setAsked] = useState<string>();
  const job = useJob<void, number>(asked, async (options) => {
    const { saveReport } = await import("./save-report.ts");
    await saveReport(work, options);
  });
  return (
    <>
      <StorageWarning />
      <div className="homework-foot">
        <Field label="Your name">
          {(id) => (
            <input
              id={id}
              className="input"
              autoComplete="name"
              maxLength={200}
              value={work.student}
              onChange={({ target: { value } }) => changeWork(work.id, () => ({ student: value }))}
            />
          )}
        </Field>
        {children}
        <Button
          variant="primary"
          icon="download"
          disabled={!isBegun(work) || job.status === "running"}
          onClick={() => setAsked(String(performance.now()))}
        >
          Download the report
        </Button>
      </div>
      <JobStatus job={job} label="Computing the report’s plots" share={job.update} />
      <p className="hint">
        Your work is kept only in this browser, which may delete it: Safari does after a week without a visit.
        Download the report whenever you stop.{" "}
        {work.source && "To go on elsewhere, open the assignment there and choose “Go on from a report”."}
      </p>
    </>
  );
}
