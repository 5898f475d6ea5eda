import { type MouseEvent, useEffect, useEffectEvent, useId, useRef, useState } from "react";
import type { PartOf } from "../../lessons/document/types.ts";
import { Button } from "../kit/Button.tsx";
import { Checkbox } from "../kit/Checkbox.tsx";
import { Finding } from "./Finding.tsx";
import { changeProgress, runFigure, useDocument, useProgress } from "./progress.ts";
import { Question, useRightAnswer } from "./Question.tsx";
import { Fault, Sequel, Text } from "./Text.tsx";

type Prediction = PartOf<"predict">;

const midSentence = (choice: string) => choice.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

function Outcome({ part, guess, right }: { part: Prediction; guess?: number; right?: number }) {
  const isRight = guess === undefined || right === undefined ? undefined : guess === right;
  const opening = isRight
    ? "As you predicted"
    : isRight === false
      ? "Not as you predicted. The answer"
      : "The answer";
  const choice = right !== undefined && midSentence(part.choices[right - 1]).replace(/\.$/, "");
  return (
    <div className="lesson-task">
      <Finding
        isRight={isRight}
        lead={choice && <Text part={part} text={`${opening}: ${choice}.`} isInline isEager />}
      >
        <Sequel part={part} text={part.explanation} />
      </Finding>
    </div>
  );
}

/** Calls back when the setting changes, but not when it first becomes known. */
function useNewSetting(setting: string | undefined, onChange: () => void): void {
  const last = useRef(setting);
  const changed = useEffectEvent(onChange);
  useEffect(() => {
    if (last.current !== undefined && last.current !== setting) changed();
    last.current = setting;
  }, [setting]);
}

/** A vote. Beside its figure, the run settles it, and a new setting makes it a new question. */
export function PredictBlock({ part, isBesideFigure }: { part: Prediction; isBesideFigure: boolean }) {
  const group = useId();
  const { document, answers, progress, change } = useDocument();
  const { figure = "" } = part;
  const { setting, hasEnded = false, runsAtOnce = false } = useProgress(figure);
  const [isAsked, setAsked] = useState(false);
  const isSettled = isBesideFigure ? hasEnded : isAsked;
  const { result: right, failure } = useRightAnswer(part, isSettled);
  const guess = Number(answers[part.id]?.text) || undefined;
  useNewSetting(setting, () => {
    if (!isBesideFigure) return;
    // An assignment's answer is the student's work, which only the student takes back.
    if (guess && !document.isAssignment) change(part.id, { text: undefined });
  });

  function run({ currentTarget }: MouseEvent) {
    runFigure(progress, figure);
    const vote = currentTarget.closest<HTMLElement>(".document-vote");
    // On a projector the figure and the answer are about to fill the screen.
    if (vote?.closest("[data-presenting]")) return vote.scrollIntoView({ block: "start" });
    const fits = vote && vote.offsetHeight <= innerHeight;
    (fits ? vote : vote?.querySelector("[data-figure]"))?.scrollIntoView({ block: "nearest" });
  }
  const hasOutcome = isSettled && (part.answer ? right !== undefined : part.explanation !== undefined);
  return (
    <>
      <Question part={part}>
        {(words) => (
          <>
            <fieldset className="lesson-choices" aria-labelledby={words} disabled={right !== undefined}>
              {part.choices.map((choice, i) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: a choice is known by its place, and two may read alike
                <label key={i} data-true={i + 1 === right || undefined}>
                  <input
                    type="radio"
                    name={group}
                    checked={i + 1 === guess}
                    onChange={() => change(part.id, { text: String(i + 1) })}
                  />
                  <Text part={part} text={choice} isInline />
                </label>
              ))}
            </fieldset>
            <div className="row">
              {isBesideFigure ? (
                <Button icon="play" variant="primary" onClick={run}>
                  Run it
                </Button>
              ) : (
                (part.answer || part.explanation) && (
                  <Button variant="primary" onClick={() => setAsked(!isAsked)}>
                    {isAsked ? "Hide the answer" : "Show the answer"}
                  </Button>
                )
              )}
              {isBesideFigure && (hasEnded || runsAtOnce) && (
                <Checkbox
                  label="Wait for a vote after each change"
                  checked={!runsAtOnce}
                  onChange={(waits) =>
                    changeProgress(progress, figure, () => ({ runsAtOnce: !waits, isReleased: true }))
                  }
                />
              )}
            </div>
          </>
        )}
      </Question>
      <div className="lesson-answer" role="status">
        {failure && <Fault line={part.line}>{failure}</Fault>}
        {hasOutcome && <Outcome {...{ part, guess, right }} />}
      </div>
    </>
  );
}
