import { useLayoutEffect, useMemo, useState } from "react";
import { parseDocument } from "../../lessons/document/parse.ts";
import { formatAddress, targetOf } from "../address/address.ts";
import { currentRoute, setQueryValues, useLinkOptions, useRoute } from "../address/route.ts";
import { hasConsent } from "../editor/consent.ts";
import { hasUnrunChanges } from "../editor/drafts.ts";
import { Button, IconButton } from "../kit/Button.tsx";
import { Note } from "../kit/Note.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Prose } from "../kit/Prose.tsx";
import { Disclosure } from "../kit/Section.tsx";
import { Answers } from "./Answers.tsx";
import { activate, HOMEWORK_KEY, OWN_REPORT, useActiveHomework } from "./active.ts";
import { StorageWarning } from "./HandIn.tsx";
import { assignmentLink, taskIn } from "./link.ts";
import { labelOf, numberOf, takesRuns, workOn } from "./questions.ts";
import { canPin, codesIn, type Subject, showsExperiment, subjectOnShow } from "./subject.ts";
import { usePendingPin } from "./usePendingPin.ts";
import { addPin, begin, MAX_PINS, useWork, type Work } from "./work.ts";

function refusalOf({ pins }: Work, subject: Subject): string | undefined {
  if (pins.length >= MAX_PINS) return `A report holds ${MAX_PINS} runs at most. Remove one first.`;
  if (codesIn(subject).some((code, ordinal) => hasUnrunChanges(`/${ordinal}`, code)))
    return "Nothing was added: the editor has changes that have not run. Press Run this code first.";
  if (!codesIn(subject).every(hasConsent))
    return "Nothing was added: the code has not run yet. Press Run this code first.";
}

function WorkBar({ work }: { work: Work }) {
  const route = useRoute();
  const pending = usePendingPin(work);
  const [dialog, setDialog] = useState<"opened" | "added">();
  const [outcome, setOutcome] = useState<{ refusal?: string; added?: string }>({});
  const document = useMemo(() => (work.source ? parseDocument(work.source) : undefined), [work.source]);
  const questions = document?.parts.filter(takesRuns) ?? [];
  const chosen = useActiveHomework((active) => active.question);
  const question = questions.find(({ id }) => id === chosen) ?? questions.at(0);
  const isNoteShown = showsExperiment(route) && taskIn(route.query).text === work.text;
  const task = question ? canPin(route) && question.question : !isNoteShown && work.text;

  function add() {
    const subject = subjectOnShow(currentRoute());
    const refusal = refusalOf(work, subject);
    setOutcome({ refusal });
    if (refusal) return;
    addPin(work.id, subject, question?.id);
    if (!document || !question) return setDialog("added");
    const count = work.pins.filter(({ part }) => part === question.id).length + 1;
    setOutcome({ added: `Added to question ${numberOf(document, question)}, as its run ${count}.` });
  }
  function close() {
    setQueryValues({ [HOMEWORK_KEY]: undefined });
    activate({});
  }

  return (
    <>
      <section className="homework-bar" aria-label="Homework">
        <span className="homework-title">
          {work.id !== OWN_REPORT && <span className="eyebrow">Homework </span>}
          <Prose text={work.title} />
        </span>
        <span role="status">{outcome.added}</span>
        {document && question && (
          <select
            className="input homework-question"
            aria-label="Question"
            value={question.id}
            onChange={({ target }) => workOn(work.id, document, questions[target.selectedIndex])}
          >
            {questions.map((each) => (
              <option key={each.id} value={each.id}>
                {labelOf(document, each)}
              </option>
            ))}
          </select>
        )}
        {(question || !document) && (
          <Button icon="plus" disabled={!canPin(route)} onClick={add}>
            Add to report
          </Button>
        )}
        {document ? (
          <a className="button primary" href={assignmentLink(work)}>
            Back to the assignment
          </a>
        ) : (
          <Button variant="primary" onClick={() => setDialog("opened")}>
            Your report ({work.pins.length})
          </Button>
        )}
        <IconButton icon="close" label="Put the homework away; your answers are kept" onClick={close} />
      </section>
      <div className="homework-task stack">
        {outcome.refusal && (
          <Notice kind="warning" onDismiss={() => setOutcome({})}>
            {outcome.refusal}
          </Notice>
        )}
        {!dialog && <StorageWarning />}
        {task && (
          <Disclosure
            title={question ? "The question" : "The task"}
            open={!!question || route.query.has(HOMEWORK_KEY)}
          >
            <Note note={{ text: task }} />
            {work.link && <a href={work.link}>Back to where it starts</a>}
          </Disclosure>
        )}
      </div>
      {dialog && (
        <Answers
          work={work}
          pending={pending}
          isNew={dialog === "added"}
          onClose={() => setDialog(undefined)}
        />
      )}
    </>
  );
}

/** Stays under the header, in every view, while homework is open. */
export function Bar({ id }: { id: string }) {
  const work = useWork(id);
  const options = useLinkOptions();
  const isMissing = !work;
  useLayoutEffect(() => {
    if (!isMissing) return;
    const route = currentRoute();
    const { title, text } = taskIn(route.query);
    if (id === OWN_REPORT) begin({ id, title: "Report", text: "" });
    else if (!route.query.has(HOMEWORK_KEY)) activate({});
    else begin({ id, title: title || "Untitled", text, link: formatAddress(targetOf(route), options) });
  }, [id, isMissing, options]);
  return work && <WorkBar key={id} work={work} />;
}
