import { useState } from "react";
import { listed } from "../../../data/words.ts";
import { isFarOutside, type Observed } from "../../../experiment/validation/observed.ts";
import type { Table } from "../../../plots/panel.ts";
import { kindOf } from "../../../problems/kinds/index.ts";
import { LOSSES } from "../../../problems/losses/index.ts";
import { Button } from "../../kit/Button.tsx";
import { Field } from "../../kit/Field.tsx";
import { Frame } from "../../kit/Frame.tsx";
import { Notice } from "../../kit/Notice.tsx";
import { Panel } from "../../kit/Panel.tsx";
import { Progress } from "../../kit/Progress.tsx";
import { useJob } from "../../kit/useJob.ts";
import { FileButton } from "../FileButton.tsx";
import { arrivalOf } from "../stored-files.ts";
import { useTableFacts } from "../useTableFacts.ts";
import type { Subject } from "./subject.ts";
import { fromFields, fromList, fromNamedLines, requireEvery } from "./typed-row.ts";
import { useExport } from "./useExport.tsx";

/** Beyond this many, the values are typed into one box, and the predictions come highest first. */
const MOST_FIELDS = 16;

async function predict(
  { worker, request, outline }: Subject,
  texts: readonly string[],
  signal: AbortSignal,
  observed: readonly Observed[] = [],
): Promise<{ table: Table; far: string[] }> {
  const { kind, inputs, outputs } = outline;
  const isTable = kindOf({ kind }).observesEntries;
  const names = isTable ? outputs : inputs;
  const typed =
    names.length > MOST_FIELDS
      ? (isTable ? fromNamedLines : fromList)(texts[0], names)
      : fromFields(texts, names);
  const values = isTable ? typed : requireEvery(typed, names);
  const predictions = await worker.call("newRow", { ...request, values }, { signal });
  const wanted = [...outputs.keys()].filter((j) => !isTable || Number.isNaN(values[j]));
  const isSorted = outputs.length > MOST_FIELDS;
  if (isSorted) wanted.sort((a, b) => predictions[b] - predictions[a]);
  const table: Table = {
    kind: "table",
    title: `Predictions for the new row${isSorted ? ", highest first" : ""}`,
    columns: [
      isTable ? "Column" : "Target",
      LOSSES[request.problem.loss].takesLabels ? "Chance of a yes" : "Prediction",
    ],
    rows: wanted.map((j) => [outputs[j], predictions[j]]),
  };
  return { table, far: outputs.filter((_, j) => observed[j] && isFarOutside(observed[j], values[j])) };
}

function Values({ names, isTable }: { names: readonly string[]; isTable: boolean }) {
  if (names.length > MOST_FIELDS) {
    return (
      <Field
        label={
          isTable
            ? "A column and its value on each line"
            : `The ${names.length} features, in the file’s order`
        }
      >
        {(id) => (
          <textarea
            id={id}
            name="values"
            className="input data-text"
            rows={3}
            placeholder={isTable ? `${names[0]}, 4\n${names[1]}, 2.5` : undefined}
          />
        )}
      </Field>
    );
  }
  return (
    <div className="data-fields">
      {[...names.keys()].map((j) => (
        <Field key={j} label={names[j] || String(j + 1)}>
          {(id) => <input id={id} name="values" className="input" inputMode="decimal" autoComplete="off" />}
        </Field>
      ))}
    </div>
  );
}

/** Predicts for a row that was not in the data, from the model as it is. */
export function NewRow({ subject }: { subject: Subject }) {
  const { kind, inputs, outputs } = subject.outline;
  const isTable = kindOf({ kind }).observesEntries;
  const [texts, setTexts] = useState<readonly string[]>();
  const observed = useTableFacts(subject.request.problem, subject.worker)?.observed;
  const { save, status } = useExport(subject);
  const { result, failure } = useJob(texts && JSON.stringify([subject.fitKey, texts]), ({ signal }) =>
    predict(subject, texts ?? [], signal, observed),
  );
  return (
    <>
      <Frame id="new-row" title="Predict for a new row" wide={!result}>
        <form
          className="stack"
          onSubmit={(event) => {
            event.preventDefault();
            setTexts(new FormData(event.currentTarget).getAll("values").map(String));
          }}
        >
          <p>
            {isTable
              ? "Give the values that you know, and the model predicts the rest."
              : "Give its features."}{" "}
            Nothing is fitted again.
          </p>
          <Values names={isTable ? outputs : inputs} isTable={isTable} />
          <div className="row">
            <Button type="submit">Predict the row</Button>
            <FileButton onFiles={([file]) => save(() => ({ what: "rows", asked: arrivalOf(file) }))}>
              Many rows from a file…
            </FileButton>
          </div>
          {texts && !result && !failure && <Progress label="Predicting" />}
          {failure && <Notice kind="error">{failure}</Notice>}
          {result && result.far.length > 0 && (
            <Notice kind="warning">
              This row lies far outside the data, in {listed(result.far)}. Check the units: its predictions
              are guesses.
            </Notice>
          )}
          {status}
        </form>
      </Frame>
      {result && <Panel id="new-row-predictions" panel={result.table} />}
    </>
  );
}
