import { type ReactNode, useId, useState } from "react";
import { Finding as Verdict } from "../../document/Finding.tsx";
import { Button } from "../../kit/Button.tsx";
import { formatNumber } from "../../kit/format.ts";
import { JobStatus } from "../../kit/JobStatus.tsx";
import type { Job } from "../../kit/useJob.ts";
import { markOf, type Solution } from "./marking.ts";

interface Props {
  /** Missing while it is being computed. */
  readonly solution: (Solution & { readonly working: ReactNode }) | undefined;
  readonly hint: ReactNode;
  /** What computes the solution, unless a figure shows that job. */
  readonly job?: Job;
  readonly children: ReactNode;
}

/** The answer that was handed in, or none if the reader asked to see it. */
type Request = { readonly typed?: string };

function Feedback({ typed, solution, hint }: Request & Pick<Props, "solution" | "hint">) {
  if (!solution) return <p className="muted">The lab is still computing the answer.</p>;
  const mark = typed === undefined ? undefined : markOf(typed, solution);
  if (mark === "unreadable") {
    const fault = typed?.trim() ? `“${typed}” is not a number.` : "The answer is empty.";
    return (
      <Verdict isRight={false} lead={fault}>
        Type one such as 1200, 0.25 or 1e-3.
      </Verdict>
    );
  }
  if (mark === "high" || mark === "low") {
    return (
      <Verdict isRight={false} lead={`Too ${mark}.`}>
        {hint}
      </Verdict>
    );
  }
  return (
    <Verdict
      isRight={mark && true}
      lead={`${mark ? "Right. " : ""}The lab finds ${formatNumber(solution.value)}.`}
    >
      {solution.working}
    </Verdict>
  );
}

/** A question whose answer is a number, marked against the one that the lab computes. */
export function Exercise({ solution, hint, job, children }: Props) {
  const id = useId();
  const [typed, setTyped] = useState("");
  const [request, setRequest] = useState<Request>();
  return (
    <section className="lesson-task" aria-labelledby={id}>
      <h2 id={id} className="eyebrow">
        Exercise
      </h2>
      <p>{children}</p>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          setRequest({ typed });
        }}
      >
        <input
          className="input numeric"
          aria-label="Your answer"
          placeholder="Your answer"
          autoComplete="off"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Button type="submit" variant="primary">
          Check
        </Button>
        <Button variant="quiet" onClick={() => setRequest({})}>
          Show the answer
        </Button>
      </form>
      {job && job.status !== "running" && <JobStatus job={job} label="Solving" />}
      <div role="status">{request && <Feedback {...request} {...{ solution, hint }} />}</div>
    </section>
  );
}
