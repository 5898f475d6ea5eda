import { useState } from "react";
import { parseDocument } from "../../../lessons/document/parse.ts";
import { formatAddress } from "../../address/address.ts";
import { setQuery } from "../../address/route.ts";
import { FileButton } from "../../data/FileButton.tsx";
import { openDocumentFile } from "../../document/arrivals.ts";
import { deleteDraft, documentDrafts, editCopy, openDraft } from "../../document/drafts.ts";
import { saveDocument } from "../../document/files.ts";
import { studentsCopy, studentsPage } from "../../document/for-students.ts";
import { Button } from "../../kit/Button.tsx";
import { Copyable } from "../../kit/Copyable.tsx";
import { Dialog } from "../../kit/Dialog.tsx";
import { formatCount } from "../../kit/format.ts";
import { Menu, MenuItem } from "../../kit/Menu.tsx";
import { Notice } from "../../kit/Notice.tsx";
import { NEW_ASSIGNMENT, NEW_LESSON, SAMPLE_BLOCKS } from "./samples.ts";

/** Some mail programs and course sites cut a longer link. */
const SAFE_LINK_LENGTH = 8000;

function HandOut({ source, onClose }: { source: string; onClose(): void }) {
  const document = parseDocument(source);
  const link = new URL(formatAddress(studentsPage(document)), location.href).href;
  const faults = document.parts.filter(({ type }) => type === "fault").map(({ line }) => line);
  return (
    <Dialog title="Hand it out" onClose={onClose}>
      {faults.length > 0 && (
        <Notice kind="warning">It still has faults, at these lines: {faults.join(", ")}.</Notice>
      )}
      <p className="muted">
        {document.isAssignment
          ? "The students’ link and file hold no answer, explanation or key, but for those under “given”. Download your own copy too: you mark with it."
          : "A lesson checks its readers’ answers, so its link and its file hold the right ones. An assignment’s do not."}
      </p>
      <Copyable label="Link for students" text={link} />
      {link.length > SAFE_LINK_LENGTH && (
        <Notice kind="info">
          The link has {formatCount(link.length)} characters, and some mail programs would cut it. The file is
          safer.
        </Notice>
      )}
      <div className="row">
        <Button
          icon="download"
          onClick={() =>
            saveDocument(
              `${document.title}${document.isAssignment ? " for students" : ""}`,
              studentsCopy(document),
            )
          }
        >
          File for students
        </Button>
      </div>
    </Dialog>
  );
}

function OtherDrafts({ id }: { id: string }) {
  return documentDrafts
    .use(({ value }) => value)
    .filter((draft) => draft.id !== id)
    .map((draft) => (
      <MenuItem key={draft.id} onClick={() => openDraft(draft.id)}>
        {/^# (.{1,60})/m.exec(draft.source)?.[1] ?? "Untitled"},{" "}
        {new Date(draft.time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}
      </MenuItem>
    ));
}

interface Props {
  readonly id: string;
  readonly source: string;
  /** The students' page. */
  readonly href: string;
  onInsert(block: string): void;
}

export function WritingTools({ id, source, href, onInsert }: Props) {
  const [dialog, setDialog] = useState<"hand out" | "delete">();
  const close = () => setDialog(undefined);
  function remove() {
    deleteDraft(id);
    setQuery("", { replace: true });
    close();
  }
  return (
    <div className="writing-tools row">
      <Menu label="Insert">
        {Object.entries(SAMPLE_BLOCKS).map(([label, block]) => (
          <MenuItem key={label} onClick={() => onInsert(block)}>
            {label}
          </MenuItem>
        ))}
      </Menu>
      <Menu label="Drafts">
        <MenuItem onClick={() => editCopy(NEW_LESSON)}>New lesson</MenuItem>
        <MenuItem onClick={() => editCopy(NEW_ASSIGNMENT)}>New assignment</MenuItem>
        <OtherDrafts id={id} />
        <MenuItem onClick={() => setDialog("delete")}>Delete this draft…</MenuItem>
      </Menu>
      <FileButton variant="quiet" onFiles={([file]) => openDocumentFile(file)}>
        Open
      </FileButton>
      <Button
        variant="quiet"
        icon="download"
        onClick={() => saveDocument(parseDocument(source).title, source)}
      >
        Download
      </Button>
      <a className="button quiet writing-view" href={href}>
        View as a student
      </a>
      <Button variant="primary" icon="link" onClick={() => setDialog("hand out")}>
        Hand it out
      </Button>
      {dialog === "hand out" && <HandOut source={source} onClose={close} />}
      {dialog === "delete" && (
        <Dialog title="Delete this draft?" onClose={close}>
          <p>Links and files that you have made of it keep working.</p>
          <div className="row">
            <Button onClick={remove}>Delete it</Button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
