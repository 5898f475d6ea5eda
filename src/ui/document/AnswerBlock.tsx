import type { PartOf } from "../../lessons/document/types.ts";
import { Markdown } from "../kit/Markdown.tsx";
import { FORMULA } from "../kit/Prose.tsx";
import { Disclosure } from "../kit/Section.tsx";
import { useDocument } from "./progress.ts";
import { Question } from "./Question.tsx";
import { Text } from "./Text.tsx";

const MOST_CHARACTERS = 20_000;

/** A written answer, typeset below its box once it holds mathematics. */
export function AnswerBlock({ part }: { part: PartOf<"answer"> }) {
  const { answers, change } = useDocument();
  const text = answers[part.id]?.text ?? "";
  return (
    <Question part={part}>
      {(words) => (
        <>
          <textarea
            className="input document-answer"
            aria-label="Your written answer"
            aria-describedby={words}
            placeholder="Your answer. Mathematics goes between dollar signs."
            rows={4}
            maxLength={MOST_CHARACTERS}
            value={text}
            onChange={({ target }) => change(part.id, { text: target.value })}
          />
          <div className="document-typeset" data-is-plain={!FORMULA.test(text) || undefined}>
            <Markdown text={text} keepsBreaks />
          </div>
          {part.key && (
            <Disclosure title="A model answer">
              <Text part={part} text={part.key} />
            </Disclosure>
          )}
        </>
      )}
    </Question>
  );
}
