import type { ReactNode } from "react";
import type { Experiment } from "../../experiment/schema.ts";
import { Markdown } from "./Markdown.tsx";
import { FORMULA, Prose } from "./Prose.tsx";

const ENDS_SENTENCE = /[.:!?…。]["”’)]?\s*$/;
const FORMULAS = new RegExp(FORMULA, "g");
const BLOCKS = /\$\$|^ *(#+ |[-*+] |\d+[.)] |>|\||```|~~~)/m;
const PHRASES = /[*_~].*[*_~]|`|\]\(|<\w+:/s;

/** An experiment's note, in Markdown. `children` follow its text. A plain one does not wait for the renderer. */
export function Note({ note, children }: { note: Experiment["note"]; children?: ReactNode }) {
  if (!note?.title && !note?.text) return null;
  const { title, text = "" } = note;
  const hasBlocks = BLOCKS.test(text);
  const isMarkedUp = hasBlocks || PHRASES.test(text.replace(FORMULAS, "x"));
  const Tag = hasBlocks ? "div" : "p";
  return (
    <Tag className="note">
      {title && (
        <strong>
          <Prose text={title} />
          {text && !ENDS_SENTENCE.test(title) ? ". " : " "}
        </strong>
      )}
      {isMarkedUp ? <Markdown text={text} isInline={!hasBlocks} keepsBreaks /> : <Prose text={text} />}{" "}
      {children}
    </Tag>
  );
}
