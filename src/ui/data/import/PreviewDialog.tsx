import { useEffect, useRef } from "react";
import { Button } from "../../kit/Button.tsx";
import { Dialog } from "../../kit/Dialog.tsx";
import { Disclosure } from "../../kit/Section.tsx";
import { FileButton } from "../FileButton.tsx";
import { useStoredFiles } from "../stored-files.ts";
import { nameOf } from "./defaults.ts";
import { accept, addTestFile, correct } from "./draft.ts";
import { Edges } from "./Edges.tsx";
import { FormatChoices, PartChoices } from "./FormatChoices.tsx";
import { PreviewTable } from "./PreviewTable.tsx";
import { PurposeChoices } from "./PurposeChoices.tsx";
import { RangeOfRoles } from "./RangeOfRoles.tsx";
import { ReadingSummary } from "./ReadingSummary.tsx";
import { close } from "./session.ts";
import type { Draft } from "./state.ts";

export function PreviewDialog({ draft }: { draft: Draft }) {
  const { reading, preview, fault, contents, isAccepted } = draft;
  const name = nameOf(reading.file);
  const replaces = useStoredFiles(
    ({ files }) => typeof reading.file !== "string" && files?.some((file) => file.name === name),
  );
  const run = useRef<HTMLButtonElement>(null);
  useEffect(() => run.current?.focus({ preventScroll: true }), []);
  return (
    <Dialog title={name} onClose={close} wide>
      <ReadingSummary draft={draft} />
      {preview && <PartChoices reading={reading} preview={preview} />}
      {(preview || fault) && <PurposeChoices reading={reading} preview={preview} />}
      {preview && <Edges preview={preview} read={reading.read ?? {}} />}
      {preview && <PreviewTable preview={preview} read={reading.read ?? {}} />}
      {(preview || fault) && (
        <Disclosure title="More ways to correct it">
          <FormatChoices reading={reading} preview={preview} />
          {(preview?.layout === "grid" || preview?.layout === "samples") && (
            <RangeOfRoles
              key={`${preview.layout}/${preview.columns.length}`}
              preview={preview}
              read={reading.read ?? {}}
            />
          )}
        </Disclosure>
      )}
      <div className="toolbar data-actions">
        {reading.test ? (
          <Button icon="close" variant="quiet" onClick={() => correct({ test: undefined })}>
            Do not test on {nameOf(reading.test)}
          </Button>
        ) : (
          <FileButton variant="quiet" onFiles={([file]) => addTestFile(file)}>
            Add a test file…
          </FileButton>
        )}
        <div className="row">
          <span className="hint">
            {replaces ? "It replaces the stored file of this name." : "Nothing leaves this browser."}
          </span>
          <Button onClick={close}>Cancel</Button>
          <Button
            ref={run}
            variant="primary"
            icon="play"
            disabled={isAccepted || (fault && !contents)}
            onClick={accept}
          >
            Run
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
