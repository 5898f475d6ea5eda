import { type ReactNode, useId, useState } from "react";
import { Button } from "../../kit/Button.tsx";
import { Verdict } from "./Verdict.tsx";

export interface Outcome {
  /** The index of the choice that came true. */
  readonly choice: number;
  readonly evidence: ReactNode;
}

interface Props {
  readonly choices: readonly string[];
  /** Missing until the figure has shown it. */
  readonly outcome: Outcome | undefined;
  readonly children: ReactNode;
  onRun(): void;
}

/** A question to answer before the figure below it runs. Once revealed, the outcome stays. */
export function Prediction({ choices, outcome: shown, onRun, children }: Props) {
  const id = useId();
  const [guess, setGuess] = useState<number>();
  const [hasRun, setHasRun] = useState(false);
  const [outcome, setOutcome] = useState<Outcome>();
  if (hasRun && shown && !outcome) setOutcome(shown);
  function run() {
    setHasRun(true);
    onRun();
  }
  const isRight = guess === undefined ? undefined : guess === outcome?.choice;
  const lead =
    isRight === undefined ? "The answer:" : isRight ? "As you predicted:" : "Not what you predicted:";
  return (
    <section className="lesson-task" aria-labelledby={id}>
      <h2 id={id} className="eyebrow">
        Predict
      </h2>
      <p id={`${id}-question`}>{children}</p>
      <fieldset className="lesson-choices" aria-labelledby={`${id}-question`} disabled={hasRun}>
        {choices.map((choice, i) => (
          <label key={choice} data-true={i === outcome?.choice || undefined}>
            <input type="radio" name={id} checked={i === guess} onChange={() => setGuess(i)} />
            {choice}
          </label>
        ))}
      </fieldset>
      <div className="row">
        <Button icon="play" variant={hasRun ? undefined : "primary"} onClick={run}>
          {hasRun ? "Run it again" : "Run it"}
        </Button>
      </div>
      <div role="status">
        {hasRun && !outcome && <p className="muted">The answer appears when the figure below gets to it.</p>}
        {outcome && (
          <Verdict
            isRight={isRight}
            lead={`${lead} ${choices[outcome.choice].replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}.`}
          >
            {outcome.evidence}
          </Verdict>
        )}
      </div>
    </section>
  );
}
