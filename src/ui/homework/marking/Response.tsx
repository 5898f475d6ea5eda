// A question as the teacher reads it, and one student's response to it.
import { filledText, writtenValue } from "../../../lessons/document/answers.ts";
import type { LessonDocument } from "../../../lessons/document/types.ts";
import { readFigure } from "../../document/read-figure.ts";
import { Markdown } from "../../kit/Markdown.tsx";
import { Disclosure } from "../../kit/Section.tsx";
import { useJob } from "../../kit/useJob.ts";
import { Listing, numbered } from "../Parts.tsx";
import { answerText, type Question } from "../questions.ts";
import type { Report } from "../report-file.ts";
import { Said } from "./Cells.tsx";
import { type ClassQuestion, responseTo } from "./columns.ts";
import { type Findings, markText } from "./findings.ts";

/** With its numbers computed at the assignment's own settings. */
function Filled({ document, part, text }: { document: LessonDocument; part: Question; text: string }) {
  const { result } = useJob(text, () => filledText(document, part, text, {}, readFigure));
  return <Markdown text={result ?? text} />;
}

export function Asked({
  document,
  question: { part },
}: {
  document?: LessonDocument;
  question: ClassQuestion;
}) {
  if (!document || !part) return null;
  const key = part.type === "answer" || part.type === "code" ? part.key : part.explanation;
  return (
    <div className="marking-question">
      <Filled {...{ document, part }} text={part.question} />
      {key && (
        <Disclosure title="The key">
          {part.type === "code" ? (
            <Listing code={key} label="The key" />
          ) : (
            <Filled {...{ document, part }} text={key} />
          )}
        </Disclosure>
      )}
    </div>
  );
}

export function Response({
  question,
  report,
  findings,
}: {
  question: ClassQuestion;
  report: Report;
  findings?: Findings;
}) {
  const { key, part } = question;
  const { text, codes } = responseTo(question, report);
  const [code, marked] = [findings?.code[key], findings?.answers[key]];
  const right =
    part &&
    marked?.right !== undefined &&
    (part.type === "predict" ? answerText(part, String(marked.right)) : writtenValue(marked.right));
  return (
    <div className="marking-response stack">
      {part?.type === "number" ? <p>{text}</p> : text && <Markdown text={text} keepsBreaks />}
      {!text && codes.length === 0 && !marked && <p className="muted">No answer.</p>}
      {marked && (
        <Said
          text={markText(marked)}
          detail={right ? `Computed: ${right}` : undefined}
          isFault={marked.mark !== "right"}
        />
      )}
      {code && <Said text={code.text} isFault={code.follows === false} />}
      {codes.length > 0 && (
        <Disclosure title="The code" open={!code?.follows}>
          {numbered(codes).map(({ item, number }) => (
            <Listing key={number} code={item} label={`Code of ${report.student}, ${question.name}`} />
          ))}
        </Disclosure>
      )}
    </div>
  );
}
