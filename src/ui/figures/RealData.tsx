import { FileButton } from "../data/FileButton.tsx";
import { Button } from "../kit/Button.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Progress } from "../kit/Progress.tsx";
import { typeset } from "./prose.ts";
import type { LiveFigure } from "./useFigure.ts";
import { useRealFiles } from "./useRealFiles.ts";

export const REAL_DATA_ID = "real-data";

const bringIntoView = (element: HTMLElement | null) => element?.scrollIntoView({ block: "nearest" });

export function RealData(live: LiveFigure) {
  const { isStoring, failure, take, remove } = useRealFiles(live);
  return (
    <section id={REAL_DATA_ID} className="figures-data stack">
      <h2>The real data</h2>
      <p className="muted">
        The paper’s data cannot ship with the lab. Drop your copy anywhere on this page, or choose it here. It
        stays in this browser.
      </p>
      {isStoring && <Progress label="Keeping the file" />}
      {failure && (
        <div ref={bringIntoView}>
          <Notice kind="error" title="The file was not taken.">
            {failure}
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
              <p>{files ? `In use: ${files.join(", ")}` : "In use: a synthetic stand-in"}</p>
              <div className="row">
                <FileButton multiple={set.joinsFiles} onFiles={(picked) => take(picked, set)}>
                  Choose {set.label}
                </FileButton>
                {files && (
                  <Button variant="quiet" onClick={() => remove(set)}>
                    Back to the stand-in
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
