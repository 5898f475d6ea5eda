// What the kinds of question have in common.
import { type ReactNode, useId } from "react";
import { rightAnswer, writtenValue } from "../../lessons/document/answers.ts";
import type { PartOf } from "../../lessons/document/types.ts";
import { useInView } from "../kit/useInView.ts";
import { useDocument } from "./progress.ts";
import { Fault, Text } from "./Text.tsx";
import { useFormulas } from "./useFormulas.ts";
import "./task.css";

type Marked = PartOf<"predict" | "number">;

export function useRightAnswer(part: Marked, isWanted: boolean) {
  const { document, answers } = useDocument();
  const text = part.answer && `${part.answer} ${"choices" in part ? part.choices.length : ""}`;
  return useFormulas(part, text, isWanted, (runner) => rightAnswer(document, part, answers, runner));
}

function WritersKey({ part }: { part: Marked }) {
  const [element, isInView] = useInView();
  const { result, failure } = useRightAnswer(part, isInView);
  const value =
    result === undefined ? "…" : `${part.type === "predict" ? "choice " : ""}${writtenValue(result)}`;
  return (
    <div ref={element} className="document-key">
      {failure ? <Fault line={part.line}>{failure}</Fault> : `Shown only here: the right answer is ${value}.`}
    </div>
  );
}

const HEADINGS = { predict: "Predict", number: "Exercise", answer: "Question", code: "Your code" };

/** `children` are given the id of the question's words. */
export function Question({
  part,
  children,
}: {
  part: PartOf<keyof typeof HEADINGS>;
  children?(wordsId: string): ReactNode;
}) {
  const id = useId();
  const { showsKeys } = useDocument();
  return (
    <section className="lesson-task" aria-labelledby={id} data-part={part.id} data-line={part.line}>
      <h2 id={id} className="eyebrow">
        {HEADINGS[part.type]}
      </h2>
      <div id={`${id}-words`} className="document-question">
        <Text part={part} text={part.question} />
      </div>
      {children?.(`${id}-words`)}
      {showsKeys && "answer" in part && part.answer && <WritersKey part={part} />}
    </section>
  );
}
