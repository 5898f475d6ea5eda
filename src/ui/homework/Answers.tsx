// The report of a task that has no questions: each added run has an answer of its own.
import { useEffect, useRef, useState } from "react";
import { Button } from "../kit/Button.tsx";
import { Dialog } from "../kit/Dialog.tsx";
import { Field } from "../kit/Field.tsx";
import { Note } from "../kit/Note.tsx";
import { FORMULA } from "../kit/Prose.tsx";
import { Disclosure } from "../kit/Section.tsx";
import { HandIn } from "./HandIn.tsx";
import { PinCard } from "./PinCard.tsx";
import type { Pending } from "./usePendingPin.ts";
import { changePin, MAX_ANSWER, type Pin, type Work } from "./work.ts";

function AnswerBox({ workId, pin, takesFocus }: { workId: string; pin: Pin; takesFocus: boolean }) {
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    if (takesFocus) box.current?.focus();
  }, [takesFocus]);
  return (
    <>
      <Field label="Your answer" hint="Markdown. Mathematics goes between dollar signs, as in $1/k^2$.">
        {(id) => (
          <textarea
            id={id}
            ref={box}
            className="input homework-text"
            rows={5}
            maxLength={MAX_ANSWER}
            value={pin.answer}
            onChange={({ target }) => changePin(workId, pin.id, { answer: target.value })}
          />
        )}
      </Field>
      {FORMULA.test(pin.answer) && <Note note={{ text: pin.answer }} />}
    </>
  );
}

interface AnswersProps {
  readonly work: Work;
  readonly pending: Pending;
  /** The last run has just been added. */
  readonly isNew: boolean;
  onClose(): void;
}

export function Answers({ work, pending, isNew, onClose }: AnswersProps) {
  const { id: workId, pins } = work;
  const [newest] = useState(isNew ? pins.at(-1)?.id : undefined);
  return (
    <Dialog title="Your report" wide onClose={onClose}>
      {work.text && (
        <Disclosure title="The task">
          <Note note={work} />
        </Disclosure>
      )}
      {pins.length === 0 && (
        <p className="muted">
          It is still empty. Set up a race, a path, a sweep or a figure, and press Add to report. Each run
          gets a place for your answer here.
        </p>
      )}
      {pins.map((pin, i) => (
        <PinCard key={pin.id} {...{ workId, pin, pending }} label={`Part ${i + 1}`} onOpen={onClose}>
          <AnswerBox {...{ workId, pin }} takesFocus={pin.id === newest} />
        </PinCard>
      ))}
      <HandIn work={work}>
        <Button onClick={onClose}>Back to work</Button>
      </HandIn>
    </Dialog>
  );
}
