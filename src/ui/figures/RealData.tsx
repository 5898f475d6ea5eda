import type { RealSet } from "../../figures/figure.ts";
import { shapeRead } from "../../figures/stand-ins.ts";
import { FileButton } from "../data/FileButton.tsx";
import { Button } from "../kit/Button.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Progress } from "../kit/Progress.tsx";
import { typeset } from "./prose.ts";
import type { LiveFigure } from "./useFigure.ts";
import { useRealFiles } from "./useRealFiles.ts";

export const REAL_DATA_ID = "real-data";

const bringIntoView = (element: HTMLElement | null) => element?.scrollIntoView({ block: "nearest" });

/** A file is in use only once a run has read it and found it to be the set. */
function usageOf(set: RealSet, { settings, study, outcomes, report, job }: LiveFigure): string {
  const files = settings.data[set.name]?.join(", ");
  if (!files) return "Standing in: synthetic data";
  if (!shapeRead(set, study, outcomes))
    return `${job.status === "running" ? "Not read yet" : "Not read"}: ${files}`;
  return `${report.standIns.some((one) => one.set === set) ? "Standing in" : "In use"}: ${files}`;
}

export function RealData(live: LiveFigure) {
  const { isReading, failure, standIn, take, remove } = useRealFiles(live);
  return (
    <section id={REAL_DATA_ID} className="figures-data stack">
      <h2>The real data</h2>
      <p className="muted">
        The paper’s data cannot ship with the lab. Drop your copy anywhere on this page, or choose it here. It
        stays in this browser.
      </p>
      {isReading && <Progress label="Reading the file" />}
      {failure && (
        <div ref={bringIntoView}>
          <Notice kind="error" title="The file was not taken.">
            {failure}{" "}
            {standIn && (
              <button type="button" className="figures-link" onClick={standIn}>
                Use it as a stand-in
              </button>
            )}
          </Notice>
        </div>
      )}
      <ul className="cards">
        {live.figure.realSets?.map((set) => {
          const files = live.settings.data[set.name];
          return (
            <li key={set.name} className="card">
              <h3>{set.label}</h3>
              <p className="muted">{typeset(set.source)}</p>
              <p>{usageOf(set, live)}</p>
              <div className="row">
                <FileButton multiple={set.joinsFiles} onFiles={(picked) => take(picked, set)}>
                  Choose {set.label}
                </FileButton>
                {files && (
                  <Button variant="quiet" onClick={() => remove(set)}>
                    Back to synthetic data
                  </Button>
                )}
              </div>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
