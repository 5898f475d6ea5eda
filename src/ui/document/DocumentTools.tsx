import { useEffect, useEffectEvent, useState } from "react";
import type { LessonDocument } from "../../lessons/document/types.ts";
import { useAccess } from "../kit/access.ts";
import { Button } from "../kit/Button.tsx";
import { Menu, MenuItem } from "../kit/Menu.tsx";
import { useJob } from "../kit/useJob.ts";
import { editCopy } from "./drafts.ts";
import { saveDocument } from "./files.ts";
import { printWhenComputed } from "./print.ts";
import type { ProgressStore } from "./progress.ts";

/** What can be done with a whole document. `progress` is the one that its DocumentView has. */
export function DocumentTools({ document, progress }: { document: LessonDocument; progress: ProgressStore }) {
  const { hidden, locked } = useAccess("document", "Edit, download and print");
  const [prints, setPrints] = useState(0);
  const job = useJob(prints > 0 ? String(prints) : undefined, ({ signal }) =>
    printWhenComputed(progress, signal),
  );
  // The browser's own printing would not wait for the figures.
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    setPrints(prints + 1);
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("keydown", (event) => onKey(event), listening);
    return () => listening.abort();
  }, []);
  return (
    <fieldset className="document-tools" role="none" disabled={locked}>
      {!hidden && (
        <Menu label="Edit or print">
          <MenuItem onClick={() => editCopy(document.source)}>Edit a copy</MenuItem>
          <MenuItem onClick={() => saveDocument(document.title, document.source)}>Download</MenuItem>
          <MenuItem onClick={() => setPrints(prints + 1)}>Print</MenuItem>
        </Menu>
      )}
      {job.status === "running" && (
        <div className="document-printing" role="status">
          Computing each figure for the printer. <Button onClick={job.cancel}>Cancel</Button>
        </div>
      )}
    </fieldset>
  );
}
