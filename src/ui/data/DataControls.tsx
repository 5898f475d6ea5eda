import { useEffect, useLayoutEffect } from "react";
import type { FileData } from "../../experiment/problem-schema.ts";
import { parseExperiment } from "../../experiment/schema.ts";
import { sampleNamed } from "../../samples/catalogue.ts";
import { baseName } from "../../storage/storage.ts";
import { useAccess } from "../kit/access.ts";
import { Button, IconButton } from "../kit/Button.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Section } from "../kit/Section.tsx";
import { FileButton } from "./FileButton.tsx";
import { Dialogs, SupplyButton } from "./import/Dialogs.tsx";
import { DropZone } from "./import/DropZone.tsx";
import { syntheticExperiment } from "./import/defaults.ts";
import { startRereading } from "./import/draft.ts";
import { FileDoubts } from "./import/FileDoubts.tsx";
import { Credit } from "./import/Library.tsx";
import { openFiles } from "./import/open.ts";
import { close, type Host, setHost } from "./import/session.ts";
import { show } from "./import/state.ts";
import { PreparationControls } from "./PreparationControls.tsx";
import { goToResults } from "./results/heading.ts";
import { missingFiles, useFileList } from "./stored-files.ts";
import "./data.css";

function CurrentFile({ data, missing, experiment, onChange }: Host & { data: FileData; missing?: string }) {
  const { problem } = experiment;
  const sample = sampleNamed(data.file);
  return (
    <>
      <div className="data-current">
        <div>
          <strong>{sample?.title ?? baseName(data.file)}</strong>
          {data.test && <p className="hint">tested on {baseName(data.test)}</p>}
          {data.names && <p className="hint">with names from {baseName(data.names)}</p>}
        </div>
        <IconButton
          icon="close"
          label="Back to generated data"
          onClick={() => onChange(syntheticExperiment(experiment))}
        />
      </div>
      {sample && <Credit sample={sample} />}
      {missing && (
        <Notice kind="warning" actions={<SupplyButton name={missing} />}>
          This browser does not have {missing}.
        </Notice>
      )}
      {!data.photo && (
        <>
          {!missing && <FileDoubts problem={problem} data={data} />}
          {!missing && (
            <Button icon="table" onClick={() => startRereading()}>
              Columns and test file…
            </Button>
          )}
          <PreparationControls
            problem={problem}
            onChange={(change) =>
              onChange(parseExperiment({ ...experiment, problem: { ...problem, ...change } }))
            }
          />
        </>
      )}
    </>
  );
}

/** Every way of bringing data in, and the settings of the file in use. A view mounts it once. */
export function DataControls({ experiment, onChange }: Host) {
  useLayoutEffect(() => setHost({ experiment, onChange }));
  useEffect(() => close, []);
  const files = useFileList();
  const { hidden, locked } = useAccess("data");
  const { data } = experiment.problem;
  const [missing] = missingFiles(experiment.problem, files);
  return (
    <>
      <Section title="Data" name="data">
        <div className="row data-ways">
          <FileButton multiple icon={undefined} onFiles={openFiles}>
            Open…
          </FileButton>
          <Button onClick={() => show({ step: "paste" })}>Paste…</Button>
          <Button onClick={() => show({ step: "samples" })}>Samples</Button>
        </div>
        {"file" in data ? (
          <CurrentFile data={data} missing={missing} experiment={experiment} onChange={onChange} />
        ) : (
          <p className="hint">Or drop a table or a photo on the page.</p>
        )}
        <div className="toolbar data-links">
          {"file" in data && !data.photo && !missing && (
            <button type="button" onClick={goToResults}>
              Go to the results
            </button>
          )}
          {files && files.length > 0 && (
            <button type="button" onClick={() => show({ step: "stored" })}>
              Stored files ({files.length})
            </button>
          )}
        </div>
      </Section>
      {!hidden && !locked && <DropZone />}
      <Dialogs missing={missing} />
    </>
  );
}
