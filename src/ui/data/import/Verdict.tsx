import { Button } from "../../kit/Button.tsx";
import { Notice } from "../../kit/Notice.tsx";
import { Progress } from "../../kit/Progress.tsx";
import { describeContents } from "./describe.ts";
import { correctOptions } from "./draft.ts";
import type { Draft } from "./state.ts";

const DUPLICATE_RULES = [
  ["mean", "Average them"],
  ["first", "Keep the first"],
  ["last", "Keep the last"],
] as const;

/** How the reading of the whole file is going, or what came of it. */
export function Verdict({ draft: { fault, contents, progress, isAccepted } }: { draft: Draft }) {
  if (fault?.isDuplicates) {
    const choices = DUPLICATE_RULES.map(([duplicates, label]) => (
      <Button key={duplicates} onClick={() => correctOptions({ duplicates })}>
        {label}
      </Button>
    ));
    return (
      <Notice kind="warning" title="Some cells are given more than once" actions={choices}>
        {fault.message}
      </Notice>
    );
  }
  if (fault) {
    return (
      <Notice kind="error" title="The file cannot be used like this">
        {fault.message}
      </Notice>
    );
  }
  if (!contents) return <Progress label="Reading the file" value={progress} />;
  if (isAccepted) return <Progress label="Storing the file in this browser" />;
  return (
    <Notice kind="info" title={describeContents(contents)}>
      {contents.notes.length > 0 && (
        <ul>
          {[...new Set(contents.notes)].map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
    </Notice>
  );
}
