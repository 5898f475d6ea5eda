import { STATUS_WORDS } from "../../experiment/stopping.ts";
import { formatSeconds } from "../kit/format.ts";
import { JobStatus } from "../kit/JobStatus.tsx";
import { Notice } from "../kit/Notice.tsx";
import type { Path } from "./usePath.ts";

export function Status({ path: { job, main, outline, validation, isTraced } }: { path: Path }) {
  const total = outline?.lambdas.length;
  const { activity, count = 0, iteration } = job.update ?? {};
  const isGrowing = validation?.isDone === false;
  const place = count > 0 ? `: ${count}${isGrowing ? "" : ` of ${total}`}` : "";
  const traced = `${main.length} points in ${formatSeconds(main.reduce((sum, point) => sum + point.seconds, 0))}`;
  const label = activity
    ? `${isTraced ? `${traced}. ` : ""}${activity}${place}${iteration ? `, iteration ${iteration}` : ""}`
    : "Preparing the problem";
  return (
    <div className="path-status">
      <JobStatus
        job={job}
        label={label}
        share={total && count && !isGrowing ? count / total : undefined}
        kept={`${main.length} of ${total ?? "its"} points`}
      >
        {traced} of solver time
      </JobStatus>
    </div>
  );
}

export function PathNotices({ path: { main, failures } }: { path: Path }) {
  const short = main.filter(({ status }) => status !== "converged" && status !== "failed");
  const reasons = [...new Set(short.map(({ status }) => STATUS_WORDS[status]))];
  return (
    <>
      {failures.map((failure) => (
        <Notice key={failure} kind="warning">
          {failure}
        </Notice>
      ))}
      {short.length > 0 && (
        <Notice
          kind="warning"
          title={`${short.length} of ${main.length} points did not meet the stopping rule`}
        >
          The solver’s status there: {reasons.join("; ")}. The plot of the duality gap shows how near those
          points are. Another solver or a looser rule may help.
        </Notice>
      )}
    </>
  );
}
