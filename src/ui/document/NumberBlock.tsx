import { useState } from "react";
import { markOf } from "../../lessons/document/answers.ts";
import { typedNumber } from "../../lessons/document/formula.ts";
import type { PartOf } from "../../lessons/document/types.ts";
import { Button } from "../kit/Button.tsx";
import { formatNumber } from "../kit/format.ts";
import { Finding } from "./Finding.tsx";
import { useDocument } from "./progress.ts";
import { Question, useRightAnswer } from "./Question.tsx";
import { Fault, Sequel } from "./Text.tsx";

type Exercise = PartOf<"number">;

const Unreadable = ({ typed }: { typed: string }) => (
  <Finding isRight={false} lead={typed.trim() ? `“${typed}” is not a number.` : "The answer is empty."}>
    Type one such as 1200, 0.25, 1e-3 or 2/7.
  </Finding>
);

/** Without `typed`, the reader has asked to see the answer. */
function Feedback({ part, typed, right }: { part: Exercise; typed?: string; right?: number }) {
  if (typed !== undefined && Number.isNaN(typedNumber(typed))) return <Unreadable typed={typed} />;
  if (right === undefined) return <p className="muted">The lab is computing the answer.</p>;
  const mark = typed === undefined ? undefined : markOf(part, typed, right);
  const isOff = mark === "high" || mark === "low";
  const lead = isOff ? `Too ${mark}.` : `${mark ? "Right. " : ""}The lab finds ${formatNumber(right)}.`;
  return (
    <Finding isRight={mark && !isOff} lead={lead}>
      <Sequel part={part} text={isOff ? part.hint : part.explanation} />
    </Finding>
  );
}

/** A number to work out. What is said of it goes when it, or the figure that it is about, changes. */
export function NumberBlock({ part }: { part: Exercise }) {
  const { answers, change } = useDocument();
  const typed = answers[part.id]?.text ?? "";
  const [request, setRequest] = useState<{ wantsAnswer: boolean; about: string }>();
  const [isTyping, setTyping] = useState(false);
  const about = JSON.stringify([typed, part.answer, answers[part.figure ?? ""]]);
  if (request && request.about !== about) setRequest(undefined);
  const { result: right, failure } = useRightAnswer(part, request !== undefined);
  return (
    <Question part={part}>
      {(words) => (
        <>
          <form
            className="row"
            onSubmit={(event) => {
              event.preventDefault();
              setTyping(false);
              if (part.answer) setRequest({ wantsAnswer: false, about });
            }}
          >
            <input
              className="input numeric"
              aria-label="Your answer"
              aria-describedby={words}
              placeholder="Your answer"
              autoComplete="off"
              maxLength={200}
              value={typed}
              onChange={({ target }) => {
                setTyping(true);
                change(part.id, { text: target.value });
              }}
              onBlur={() => setTyping(false)}
            />
            {part.answer && (
              <>
                <Button type="submit" variant="primary">
                  Check
                </Button>
                <Button variant="quiet" onClick={() => setRequest({ wantsAnswer: true, about })}>
                  Show the answer
                </Button>
              </>
            )}
          </form>
          {!part.answer && part.hint && (
            <div className="muted">
              Hint: <Sequel part={part} text={part.hint} />
            </div>
          )}
          <div role="status">
            {failure ? (
              <Fault line={part.line}>{failure}</Fault>
            ) : (
              request && <Feedback {...{ part, right }} typed={request.wantsAnswer ? undefined : typed} />
            )}
            {!part.answer && typed && !isTyping && Number.isNaN(typedNumber(typed)) && (
              <Unreadable typed={typed} />
            )}
          </div>
        </>
      )}
    </Question>
  );
}
