import { Fragment, type ReactNode, useState } from "react";
import {
  type Answers,
  isFigure,
  type LessonDocument,
  type Part,
  type PartAnswer,
} from "../../lessons/document/types.ts";
import { fencedBlock } from "../../lessons/document/write.ts";
import { useLinkOptions } from "../address/route.ts";
import { Markdown } from "../kit/Markdown.tsx";
import { useListedPanel } from "../kit/panels.ts";
import { Disclosure } from "../kit/Section.tsx";
import { AnswerBlock } from "./AnswerBlock.tsx";
import { FigureBlock } from "./FigureBlock.tsx";
import { NumberBlock } from "./NumberBlock.tsx";
import { PredictBlock } from "./PredictBlock.tsx";
import { createProgress, DocumentContext, type ProgressStore } from "./progress.ts";
import { Question } from "./Question.tsx";
import { Fault, Text } from "./Text.tsx";
import "./document.css";

/** A lab block stands together with the predictions beside it that are about it. Every other part stands alone. */
function groupsOf(parts: readonly Part[]): Part[][] {
  const subjectOf = (part: Part) =>
    part.type === "predict" ? part.figure : part.type === "lab" ? part.id : undefined;
  const groups: Part[][] = [];
  for (const part of parts) {
    const last = groups.at(-1);
    if (last && subjectOf(part) !== undefined && subjectOf(last[0]) === subjectOf(part)) last.push(part);
    else groups.push([part]);
  }
  return groups.flatMap((group) => (group.some(isFigure) ? [group] : group.map((part) => [part])));
}

function PartView({ part, isInVote }: { part: Part; isInVote: boolean }) {
  switch (part.type) {
    case "prose":
      return (
        <div className="document-prose" data-line={part.line}>
          <Text part={part} text={part.markdown} />
        </div>
      );
    case "fault":
      return (
        <div data-line={part.line}>
          <Fault line={part.line}>{part.message}</Fault>
        </div>
      );
    case "lab":
      return <FigureBlock part={part} isVotedOn={isInVote} />;
    case "predict":
      return <PredictBlock part={part} isBesideFigure={isInVote} />;
    case "number":
      return <NumberBlock part={part} />;
    case "answer":
      return <AnswerBlock part={part} />;
    case "code":
      return (
        <>
          {part.question && <Question part={part} />}
          <FigureBlock part={part} isVotedOn={false} />
          {part.key && (
            <div>
              <Disclosure title="A solution">
                <Markdown text={fencedBlock("js", part.key)} />
              </Disclosure>
            </div>
          )}
        </>
      );
  }
}

/** `embed=` takes a figure's id too, and then shows it with its sliders and its vote. */
function Embeddable({ id, place }: { id: string; place: number }) {
  useListedPanel(id, `Figure ${place}, with its controls`);
  return null;
}

interface DocumentViewProps {
  readonly document: LessonDocument;
  readonly answers: Answers;
  /** For the writer: each question shows its right answer. */
  readonly showsKeys?: boolean;
  /** For a page that runs the figures itself, as printing does. */
  readonly progress?: ProgressStore;
  /** With all of that part's answer. */
  onAnswer(id: string, answer: PartAnswer): void;
  /** Follows a part. */
  extra?(part: Part): ReactNode;
}

/** A document's parts, without its title. Put it in an element of the class "lesson". */
export function DocumentView({ document, answers, showsKeys, progress, onAnswer, extra }: DocumentViewProps) {
  const [ownProgress] = useState(createProgress);
  const { embed } = useLinkOptions();
  const change = (id: string, patch: PartAnswer) =>
    onAnswer(id, { ...(Object.hasOwn(answers, id) && answers[id]), ...patch });
  const groups = groupsOf(document.parts);
  const embedded = groups.find((group) => group.some((part) => isFigure(part) && part.id === embed));
  return (
    <DocumentContext value={{ document, answers, showsKeys, change, progress: progress ?? ownProgress }}>
      {document.parts.filter(isFigure).map(({ id }, i) => (
        <Embeddable key={id} id={id} place={i + 1} />
      ))}
      {(embedded ? [embedded] : groups).map((group) => {
        const Wrapper = group.length > 1 ? Vote : Fragment;
        return (
          <Fragment key={(group.find(isFigure) ?? group[0]).id}>
            <Wrapper>
              {group.map((part) => (
                <PartView key={part.id} part={part} isInVote={group.length > 1} />
              ))}
            </Wrapper>
            {extra && group.map((part) => <Fragment key={part.id}>{extra(part)}</Fragment>)}
          </Fragment>
        );
      })}
    </DocumentContext>
  );
}

const Vote = ({ children }: { children: ReactNode }) => <div className="document-vote">{children}</div>;
