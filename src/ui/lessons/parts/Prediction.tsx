import { type ReactNode, useId, useRef, useState } from "react";
import { Finding as Verdict } from "../../document/Finding.tsx";
import { Button } from "../../kit/Button.tsx";

export interface Outcome {
  /** The index of the choice that came true. */
  readonly choice: number;
  readonly evidence: ReactNode;
}

interface Props {
  readonly question: ReactNode;
  readonly choices: readonly string[];
  /** Missing until the figure has shown it. */
  readonly outcome: Outcome | undefined;
  /** The setting that the question is about. Another value makes it a new question. */
  readonly setting?: number | string;
  /** The figure. */
  readonly children?: ReactNode;
  onRun(): void;
}

const midSentence = (choice: string) => choice.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

function Answer({
  outcome,
  guess,
  choices,
}: {
  outcome: Outcome;
  guess?: number;
  choices: readonly string[];
}) {
  const isRight = guess === undefined ? undefined : guess === outcome.choice;
  const opening = isRight
    ? "As you predicted"
    : isRight === false
      ? "Not as you predicted. The answer"
      : "The answer";
  return (
    <div className="lesson-task">
      <Verdict isRight={isRight} lead={`${opening}: ${midSentence(choices[outcome.choice])}.`}>
        {outcome.evidence}
      </Verdict>
    </div>
  );
}

/** A question, the figure that settles it, and the answer, which stays once the figure has got to it. */
export function Prediction({ question, choices, outcome: shown, setting, onRun, children }: Props) {
  const id = useId();
  const section = useRef<HTMLElement>(null);
  const [state, setState] = useState<{ setting?: number | string; guess?: number; outcome?: Outcome }>({
    setting,
  });
  const { guess, outcome } = state;
  if (state.setting !== setting) setState({ setting });
  else if (shown && !outcome) setState({ ...state, outcome: shown });

  function run() {
    section.current?.nextElementSibling?.scrollIntoView({ block: "nearest" });
    onRun();
  }
  return (
    <>
      <section ref={section} className="lesson-task" aria-labelledby={id}>
        <h2 id={id} className="eyebrow">
          Predict
        </h2>
        <p id={`${id}-question`}>{question}</p>
        <fieldset
          className="lesson-choices"
          aria-labelledby={`${id}-question`}
          disabled={outcome !== undefined}
        >
          {choices.map((choice, i) => (
            <label key={choice} data-true={i === outcome?.choice || undefined}>
              <input
                type="radio"
                name={id}
                checked={i === guess}
                onChange={() => setState({ ...state, guess: i })}
              />
              {choice}
            </label>
          ))}
        </fieldset>
        <div className="row">
          <Button icon="play" variant="primary" onClick={run}>
            Run it
          </Button>
        </div>
      </section>
      {children}
      <div className="lesson-answer" role="status">
        {outcome && <Answer {...{ outcome, guess, choices }} />}
      </div>
    </>
  );
}
