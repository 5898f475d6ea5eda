import { useState } from "react";
import { Button } from "../../kit/Button.tsx";
import { Dialog } from "../../kit/Dialog.tsx";
import { Notice } from "../../kit/Notice.tsx";
import { Progress } from "../../kit/Progress.tsx";
import { FileButton } from "../FileButton.tsx";
import { useStoredFiles } from "../stored-files.ts";
import { SamplesDialog, StoredDialog } from "./Library.tsx";
import { supplyFile } from "./open.ts";
import { PasteDialog } from "./PasteDialog.tsx";
import { PreviewDialog } from "./PreviewDialog.tsx";
import { close } from "./session.ts";
import { type ImportStage, useImport } from "./state.ts";

export function SupplyButton({ name }: { name: string }) {
  return (
    <FileButton variant="primary" onFiles={([file]) => supplyFile(name, file)}>
      Choose the file…
    </FileButton>
  );
}

function MissingDialog({ name }: { name: string }) {
  const [isDismissed, setDismissed] = useState(false);
  const { failure, changed } = useStoredFiles();
  // Someone who has just removed the file needs no prompt for it.
  if (isDismissed || changed.has(name)) return null;
  return (
    <Dialog title="This experiment needs a file" onClose={() => setDismissed(true)}>
      <p>
        It runs on <strong>{name}</strong>. A link holds the settings but never the data, so choose your copy
        of that file, or drop it on the page.
      </p>
      {failure && <Notice kind="error">{failure}</Notice>}
      <div className="row data-end">
        <Button onClick={() => setDismissed(true)}>Not now</Button>
        <SupplyButton name={name} />
      </div>
    </Dialog>
  );
}

function dialogFor(state: ImportStage, missing: string | undefined) {
  switch (state.step) {
    case "closed":
      return missing && <MissingDialog key={missing} name={missing} />;
    case "paste":
      return <PasteDialog />;
    case "samples":
      return <SamplesDialog />;
    case "stored":
      return <StoredDialog />;
    case "draft":
      return <PreviewDialog draft={state.draft} />;
    case "opening":
      return (
        <Dialog key="opening" title={state.name} onClose={close}>
          <Progress label="Opening" />
        </Dialog>
      );
    case "failed":
      return (
        <Dialog key="failed" title={state.title} onClose={close}>
          <Notice kind="error">{state.message}</Notice>
          <div className="toolbar">
            <span className="muted">The experiment is as it was.</span>
            <Button onClick={close}>Back to it</Button>
          </div>
        </Dialog>
      );
  }
}

export function Dialogs({ missing }: { missing: string | undefined }) {
  return dialogFor(useImport(), missing);
}
