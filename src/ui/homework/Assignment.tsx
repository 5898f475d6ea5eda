// The student's page: the assignment, with a place for each answer and for the runs that belong to it.
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { parseDocument } from "../../lessons/document/parse.ts";
import type { LessonDocument, PartOf } from "../../lessons/document/types.ts";
import { messageOf } from "../../rpc/errors.ts";
import { FileButton } from "../data/FileButton.tsx";
import { DocumentTools } from "../document/DocumentTools.tsx";
import { DocumentView } from "../document/DocumentView.tsx";
import { createProgress } from "../document/progress.ts";
import { Button } from "../kit/Button.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Prose } from "../kit/Prose.tsx";
import { useTitle } from "../kit/title.ts";
import { useActiveHomework } from "./active.ts";
import { HandIn, StorageWarning } from "./HandIn.tsx";
import { PinCard } from "./PinCard.tsx";
import {
  figureOf,
  isAnswered,
  isQuestion,
  numberOf,
  subjectOfFigure,
  takesRuns,
  workOn,
} from "./questions.ts";
import { readReport } from "./report-file.ts";
import { addressOf } from "./subject.ts";
import { type Pending, usePendingPin } from "./usePendingPin.ts";
import { begin, changeWork, isBegun, useEarlierWork, useWork, type Work } from "./work.ts";

interface Props {
  readonly work: Work;
  readonly document: LessonDocument;
}

function AddedRuns({
  work,
  document,
  question,
  pending,
}: Props & { question: PartOf<"answer">; pending: Pending }) {
  const figure = figureOf(document, question);
  const start = figure && subjectOfFigure(figure, work.answers?.[figure.id]);
  const choose = () => workOn(work.id, document, question);
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const { id, question: left } = useActiveHomework.getState();
    if (id !== work.id || left !== question.id) return;
    // After the shell has scrolled the new page to its top.
    const frame = requestAnimationFrame(() => place.current?.previousElementSibling?.scrollIntoView());
    return () => cancelAnimationFrame(frame);
  }, [work.id, question.id]);
  return (
    <div className="homework-runs stack" ref={place}>
      <div className="row">
        <a className="button" href={start ? addressOf(start) : "#/lab"} onClick={choose}>
          Open the lab for question {numberOf(document, question)}
        </a>
        <span className="hint">Set up a run there, and press Add to report.</span>
      </div>
      {work.pins
        .filter(({ part }) => part === question.id)
        .map((pin, i) => (
          <PinCard
            key={pin.id}
            workId={work.id}
            {...{ pin, pending }}
            label={`Run ${i + 1}`}
            onOpen={choose}
          />
        ))}
    </div>
  );
}

/** Takes over the answers of another version of the assignment, or of a report. */
function adopt({ work, document }: Props, from: Pick<Work, "answers" | "pins" | "student">): void {
  const ids = document.parts.filter(takesRuns).map(({ id }) => id);
  const pins = from.pins.filter(({ part = "" }) => ids.includes(part));
  changeWork(work.id, () => ({ answers: from.answers, student: from.student, pins }));
}

function Resume({ work, document }: Props) {
  const [failure, setFailure] = useState<string>();
  async function resume(file: File) {
    const report = readReport(await file.text());
    if (!report.source || report.title !== work.title)
      throw new Error(`It is a report on “${report.title}”.`);
    if (isBegun(work) && !confirm("Replace the answers on this page with the report’s?")) return;
    const pins = report.pins.map(({ subject, part }, id) => ({ id, subject, part, answer: "" }));
    adopt({ work, document }, { ...report, pins });
  }
  const open = ([file]: File[]) => {
    setFailure(undefined);
    resume(file).catch((error) => setFailure(`“${file.name}” was not opened. ${messageOf(error)}`));
  };
  return (
    <>
      <FileButton onFiles={open}>Go on from a report…</FileButton>
      {failure && <Notice kind="error">{failure}</Notice>}
    </>
  );
}

function Sheet({ work, document }: Props) {
  const pending = usePendingPin(work);
  const [progress] = useState(createProgress);
  const earlier = useEarlierWork(work);
  const answers = work.answers ?? {};
  const open = document.parts.filter(isQuestion).filter((part) => !isAnswered(part, answers[part.id]));
  return (
    <article className="page prose lesson homework-sheet">
      <header>
        <span className="eyebrow">Assignment</span>
        <h1>
          <Prose text={document.title} />
        </h1>
        <DocumentTools document={document} progress={progress} />
      </header>
      {earlier?.source && !isBegun(work) && (
        <Notice
          kind="info"
          title="You have answered another version of this assignment."
          actions={<Button onClick={() => adopt({ work, document }, earlier)}>Bring in those answers</Button>}
        />
      )}
      <div className="homework-sticky">
        <StorageWarning />
      </div>
      <DocumentView
        document={document}
        answers={answers}
        progress={progress}
        onAnswer={(id, answer) =>
          changeWork(work.id, (old) => ({ answers: { ...old.answers, [id]: answer } }))
        }
        extra={(part) =>
          takesRuns(part) ? (
            <AddedRuns {...{ work, document, pending }} question={part} />
          ) : (
            // Code without words has no heading, and still takes a number.
            part.type === "code" && !part.question && <span data-part={part.id} />
          )
        }
      />
      <section className="homework-hand-in stack" aria-label="Hand in">
        <h2>Hand in</h2>
        <p role="status">
          {open.length === 0
            ? "Every question has an answer."
            : `No answer yet to question${open.length > 1 ? "s" : ""} ${open.map((part) => numberOf(document, part)).join(", ")}.`}
        </p>
        <HandIn work={work}>
          <Resume work={work} document={document} />
        </HandIn>
      </section>
    </article>
  );
}

/** `source` is the student's copy. */
export function Assignment({ id, source }: { id: string; source: string }) {
  const document = useMemo(() => parseDocument(source), [source]);
  const work = useWork(id);
  useTitle(document.title);
  const isKept = work?.source === source;
  useLayoutEffect(() => {
    if (!isKept) begin({ id, title: document.title, text: "", source: document.source });
    if (useActiveHomework.getState().id !== id) workOn(id, document);
  }, [id, document, isKept]);
  return work && <Sheet key={id} work={work} document={document} />;
}
