import { useState } from "react";
import { Button } from "../../kit/Button.tsx";
import { Checkbox } from "../../kit/Checkbox.tsx";
import { ExportSlot } from "../../kit/ExportSlot.tsx";
import { MenuItem } from "../../kit/Menu.tsx";
import { Notice } from "../../kit/Notice.tsx";
import { Select } from "../../kit/Select.tsx";
import { useJob } from "../../kit/useJob.ts";
import { useTableFacts } from "../useTableFacts.ts";
import type { Subject } from "./subject.ts";
import { useExport } from "./useExport.tsx";

const SHAPES = [
  { value: "lines", label: "The file’s own lines, gaps filled" },
  { value: "grid", label: "A grid of rows and columns" },
  { value: "", label: "As suits the file" },
] as const;

/** A larger table is not gone through just to count its doubtful fills. */
const MOST_CELLS_COUNTED = 1_000_000;

export function Downloads({ subject }: { subject: Subject }) {
  const { worker, request, fitKey, outline, isFitted } = subject;
  const { save, status } = useExport(subject);
  const facts = useTableFacts(request.problem, worker);
  const [wantsNotes, setWantsNotes] = useState<boolean>();
  const [verbatim, setVerbatim] = useState(false);
  const [chosen, setShape] = useState<(typeof SHAPES)[number]["value"]>();
  const shape = chosen ?? (facts?.blanks ? "lines" : "");
  const write = shape || undefined;
  const isCounted = outline.inputs.length * outline.outputs.length <= MOST_CELLS_COUNTED;
  const { result: written } = useJob(
    isFitted && facts && isCounted ? fitKey + shape : undefined,
    ({ signal }) => worker.call("remarks", { ...request, what: "completed", write }, { signal }),
  );
  const hasWarnings = outline.warnings.length > 0;
  const mark = wantsNotes ?? hasWarnings;
  const saveTable = () => save(() => ({ what: "completed", mark, write, verbatim }));
  const saveFactors = () => save(() => ({ what: "factors" }));
  return (
    <>
      {written && (written.notes.length > 0 || (written.guarded && !verbatim)) && (
        <Notice kind="info">{[...written.notes, verbatim ? "" : written.guarded].join(" ")}</Notice>
      )}
      {outline.layout === "triplets" && (
        <div className="data-form">
          <Select
            label="Write the table as"
            value={shape}
            options={facts?.blanks ? SHAPES.slice(0, 2) : SHAPES.slice(1)}
            onChange={setShape}
          />
        </div>
      )}
      <div className="row">
        <Button variant="primary" icon="download" onClick={saveTable}>
          Download the completed table
        </Button>
        <Button icon="download" onClick={saveFactors}>
          Download the factors
        </Button>
        {(hasWarnings || facts?.observed) && (
          <Checkbox
            label="Note unsupported values in a last column"
            checked={mark}
            onChange={setWantsNotes}
          />
        )}
        {(written?.guarded || !isCounted) && (
          <Checkbox
            label="For a program: no apostrophes before = + - @"
            checked={verbatim}
            onChange={setVerbatim}
          />
        )}
      </div>
      {status}
      <ExportSlot>
        <MenuItem onClick={saveTable}>Completed table as CSV</MenuItem>
        <MenuItem onClick={saveFactors}>Factors as CSV</MenuItem>
      </ExportSlot>
    </>
  );
}
