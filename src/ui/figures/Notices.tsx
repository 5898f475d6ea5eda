import { standIns } from "../../figures/report.ts";
import { Button } from "../kit/Button.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Progress } from "../kit/Progress.tsx";
import { typeset } from "./prose.ts";
import { REAL_DATA_ID } from "./RealData.tsx";
import type { LiveFigure } from "./useFigure.ts";

const showRealData = () => document.getElementById(REAL_DATA_ID)?.querySelector("button")?.focus();

/** How this run differs from the paper's. */
export function Notices({ figure, settings, faults, computation, report, restart }: LiveFigure) {
  const synthetic = standIns(figure, settings).map(({ label }) => label);
  const reduced = !settings.full && figure.reduced;
  return (
    <>
      {faults.length > 0 && (
        <Notice kind="warning" title="Part of this link was not understood, and has its default.">
          {faults.join("; ")}
        </Notice>
      )}
      {computation.status === "failed" && (
        <Notice
          kind="error"
          title="The figure could not be finished."
          actions={<Button onClick={restart}>Try again</Button>}
        >
          {computation.failure}
        </Notice>
      )}
      {(reduced || synthetic.length > 0 || report.cutShort.length > 0) && (
        <dl className="figures-caveats">
          {reduced && (
            <div>
              <dt>Reduced</dt>
              <dd>{reduced}</dd>
            </div>
          )}
          {synthetic.length > 0 && (
            <div>
              <dt>Stand-in</dt>
              <dd>
                Synthetic data takes the place of {new Intl.ListFormat("en-GB").format(synthetic)}.{" "}
                <button type="button" className="figures-link" onClick={showRealData}>
                  Use the real data
                </button>
              </dd>
            </div>
          )}
          {report.cutShort.length > 0 && (
            <div>
              <dt>Cut short</dt>
              <dd>{report.cutShort.join(" ")}</dd>
            </div>
          )}
        </dl>
      )}
    </>
  );
}

/** Stands where the verdicts will. */
export function Status({ computation: { plan, status, outcomes } }: LiveFigure) {
  if (status === "done") return null;
  if (status !== "running")
    return (
      <p className="muted">
        {status === "cancelled" ? "Cancelled" : "Stopped"} before the end, so there are no verdicts.
      </p>
    );
  const { jobs } = plan;
  const done = outcomes.filter((outcome) => outcome?.isDone).length;
  return (
    <>
      <Progress
        label={jobs.length > 1 ? `Computing: ${done} of ${jobs.length} parts done` : "Computing"}
        value={done > 0 ? done / jobs.length : undefined}
      />
      <ul className="figures-activity muted numeric">
        {jobs.map(({ name }, k) => {
          const activity = outcomes[k]?.activity;
          return activity && <li key={name}>{typeset(`${name}: ${activity}`)}</li>;
        })}
      </ul>
    </>
  );
}
