import { departures } from "../../figures/settings.ts";
import { standInSentences } from "../../figures/stand-ins.ts";
import { JobStatus } from "../kit/JobStatus.tsx";
import { Notice } from "../kit/Notice.tsx";
import { typeset } from "./prose.ts";
import { REAL_DATA_ID } from "./RealData.tsx";
import type { LiveFigure } from "./useFigure.ts";

const showRealData = () => document.getElementById(REAL_DATA_ID)?.querySelector("button")?.focus();

/** How this run differs from the paper's. */
export function Notices({ figure, settings, faults, report }: LiveFigure) {
  const caveats = Object.entries({
    Reduced: figure.reduced && !settings.full ? [figure.reduced] : [],
    "Stand-in": standInSentences(report.standIns),
    Changed: departures(figure, settings),
    "Cut short": report.cutShort,
  }).filter(([, sentences]) => sentences.length > 0);
  const awaitsData = report.standIns.some(({ set }) => set.published);
  return (
    <>
      {faults.length > 0 && (
        <Notice kind="warning" title="Part of this link was not understood, and has its default.">
          {faults.join("; ")}
        </Notice>
      )}
      {caveats.length > 0 && (
        <dl className="figures-caveats">
          {caveats.map(([name, sentences]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                {sentences.join(" ").replaceAll("'", "’")}{" "}
                {name === "Stand-in" && awaitsData && (
                  <button type="button" className="figures-link" onClick={showRealData}>
                    Use the real data
                  </button>
                )}
              </dd>
            </div>
          ))}
        </dl>
      )}
    </>
  );
}

export function Status({ study, outcomes, job, report }: LiveFigure) {
  const { parts, seeds } = study;
  const done = outcomes.filter((outcome) => outcome?.isDone).length;
  const busy = outcomes.findIndex((outcome) => outcome?.activity);
  const activity = busy < 0 ? "" : `. ${parts[busy].name}: ${outcomes[busy]?.activity}`;
  const shown =
    study.figure.drawsMeans && seeds.length > 1 ? `means over ${seeds.length} seeds` : `seed ${seeds[0]}`;
  return (
    <div className="figures-status">
      <JobStatus
        job={job}
        label={typeset(`${done} of ${parts.length} runs done${activity}`)}
        share={done / parts.length || undefined}
      >
        {parts.length > 1 ? `${parts.length} runs` : "One run"}
        {!study.figure.reduced && study.figure.seeds && " at the paper’s size"}.{" "}
        {study.figure.seeds ? `The plots show ${shown}.` : "Nothing in them is random."}{" "}
        <button type="button" className="figures-link" onClick={job.restart}>
          Run again
        </button>
      </JobStatus>
      {job.status === "cancelled" && (
        <span className="muted">
          {report.claims.length > 0
            ? "The verdicts rest on the runs that had ended."
            : "There are no verdicts."}
        </span>
      )}
    </div>
  );
}
