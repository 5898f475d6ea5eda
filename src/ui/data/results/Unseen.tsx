import { useState } from "react";
import { counted, quoted } from "../../../data/words.ts";
import { MOST_UNSEEN, type RankedItem, type RowFavourites } from "../../../fit/factors/unseen.ts";
import { LOSSES } from "../../../problems/losses/index.ts";
import { Button } from "../../kit/Button.tsx";
import { Field } from "../../kit/Field.tsx";
import { Frame } from "../../kit/Frame.tsx";
import { NumberInput } from "../../kit/NumberField.tsx";
import { useJob } from "../../kit/useJob.ts";
import { type Subject, shownValue } from "./subject.ts";
import { useExport } from "./useExport.tsx";

const MOST_LISTED = 20;

function Items({
  title,
  items,
  show,
}: {
  title: string;
  items: readonly RankedItem[];
  show(value: number): string;
}) {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ol>
        {items.map(({ id, label, value }) => (
          <li key={id}>
            <span>{label}</span>
            <span className="numeric">{show(value)}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}

/** For ratings: what one user liked, what they should like, and the same for everyone as a file. */
export function Unseen({ subject }: { subject: Subject }) {
  const { worker, request, fitKey, outline, isFitted } = subject;
  const { inputs, labels } = outline;
  const [typed, setTyped] = useState(inputs[0]);
  const [count, setCount] = useState(10);
  const { save, status } = useExport(subject);
  const name = typed.trim();
  const place = inputs.includes(name) ? inputs.indexOf(name) : (labels.rows?.indexOf(name) ?? -1);
  const listed = Math.min(count, MOST_LISTED);
  const { result, failure } = useJob(
    isFitted && place >= 0 ? `${fitKey} ${place} ${listed}` : undefined,
    ({ signal }) => worker.call("favourites", { ...request, row: place, count: listed }, { signal }),
  );
  // The last lists hold their place while λ moves, greyed, so that the page does not jump.
  const [last, setLast] = useState<RowFavourites>();
  if (result && result !== last) setLast(result);
  const isChance = LOSSES[request.problem.loss].takesLabels;
  const fault = place < 0 ? `There is no row ${quoted(name)}. One is called ${quoted(inputs[0])}.` : failure;
  return (
    <Frame
      id="unseen"
      title="A user’s best unseen items"
      note={
        last &&
        `Users are the rows, and items the columns. Items with fewer than ${last.least} values are left out. Predictions are put in order before they are kept to the scale.`
      }
      wide
    >
      <div className="stack">
        <div className="data-form">
          <Field label="User’s ID">
            {(id) => (
              <input
                id={id}
                className="input"
                value={typed}
                onChange={({ target }) => setTyped(target.value)}
              />
            )}
          </Field>
          <Field label="How many">
            {(id) => (
              <NumberInput id={id} value={count} min={1} max={MOST_UNSEEN} integer onChange={setCount} />
            )}
          </Field>
          <Button icon="download" onClick={() => save(() => ({ what: "top", count }))}>
            Download the top {count} for everyone
          </Button>
        </div>
        {status}
        {fault && (
          <p className="hint fault" role="alert">
            {fault}
          </p>
        )}
        {last && !fault && (
          <div className="data-unseen" aria-busy={!result}>
            <Items
              title="Unseen, by prediction"
              items={last.unseen}
              show={(value) =>
                isChance ? shownValue(value, true) : shownValue(Number(value.toPrecision(3)))
              }
            />
            <Items
              title={`The highest of their ${counted(last.observed, "value")}`}
              items={last.rated}
              show={(value) => (isChance ? (value > 0 ? "yes" : "no") : shownValue(value))}
            />
          </div>
        )}
      </div>
    </Frame>
  );
}
