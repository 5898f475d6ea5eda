import { Notice } from "../../kit/Notice.tsx";
import { Progress } from "../../kit/Progress.tsx";
import { DoubtNotice } from "./DoubtNotice.tsx";
import { describeContents } from "./describe.ts";
import { applyFix } from "./draft.ts";
import type { Draft } from "./state.ts";

/** How the reading of the whole file is going, or what came of it. */
export function ReadingSummary({ draft: { fault, contents, progress, isAccepted } }: { draft: Draft }) {
  if (fault)
    return (
      <DoubtNotice kind="error" title="The file cannot be used like this" doubt={fault} onFix={applyFix} />
    );
  if (!contents) return <Progress label="Reading the file" value={progress} />;
  if (isAccepted) return <Progress label="Choosing settings for the table, and storing it in this browser" />;
  const { assumed, doubts } = contents;
  const notes = [...new Set(contents.notes)].filter((note) => !doubts.some(({ text }) => text === note));
  return (
    <>
      <Notice kind="info" title={describeContents(contents)}>
        {assumed}.
        {notes.length > 0 && (
          <ul>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        )}
      </Notice>
      {doubts.map((doubt) => (
        <DoubtNotice key={doubt.text} doubt={doubt} onFix={applyFix} />
      ))}
    </>
  );
}
