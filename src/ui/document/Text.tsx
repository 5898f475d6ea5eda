import { type ReactNode, useState } from "react";
import { filledText } from "../../lessons/document/answers.ts";
import { formulasIn, withValues } from "../../lessons/document/formula.ts";
import type { Part } from "../../lessons/document/types.ts";
import { Markdown } from "../kit/Markdown.tsx";
import { Notice } from "../kit/Notice.tsx";
import { useInView } from "../kit/useInView.ts";
import { useDocument } from "./progress.ts";
import { useFormulas } from "./useFormulas.ts";

export const Fault = ({ line, children }: { line: number; children: ReactNode }) => (
  <Notice kind="error" title={`Line ${line}`}>
    {children}
  </Notice>
);

interface TextProps {
  readonly part: Part;
  readonly text: string;
  readonly isInline?: boolean;
  /** It was asked for, so it does not wait to come into view. */
  readonly isEager?: boolean;
}

function ComputedText({ part, text, isInline, isEager }: TextProps) {
  const { document, answers } = useDocument();
  const [element, isInView] = useInView();
  const [kept, setKept] = useState<{ basis: string; text: string }>();
  const job = useFormulas(part, text, isEager || isInView, (runner) =>
    filledText(document, part, text, answers, runner),
  );
  const { basis, result } = job;
  if (result !== undefined && kept?.basis !== basis) setKept({ basis, text: result });
  const filled = kept?.basis === basis ? kept.text : undefined;
  // The last numbers stay, greyed, while the next are computed: dots would make the text jump under a slider.
  const outdated = job.status === "running" && filled === undefined ? kept?.text : undefined;
  const Tag = isInline ? "span" : "div";
  return (
    <Tag
      ref={element}
      className="document-text"
      data-is-outdated={outdated !== undefined || undefined}
      data-pending={(filled === undefined && !job.failure) || undefined}
    >
      <Markdown text={filled ?? outdated ?? withValues(text, () => "…")} isInline={isInline} />
      {job.failure && <Fault line={part.line}>{job.failure}</Fault>}
    </Tag>
  );
}

/** One of a part's texts. Its `{= formulas}` are computed while it is in view. */
export const Text = (props: TextProps) =>
  formulasIn(props.text).length > 0 ? (
    <ComputedText {...props} />
  ) : (
    <Markdown text={props.text} isInline={props.isInline} />
  );

/** It runs on from a lead if it is one plain paragraph. */
export const Sequel = ({ part, text }: { part: Part; text?: string }) =>
  text && <Text {...{ part, text }} isEager isInline={!/\n\s*(\n|[-*] |\d+\. |\$\$)/.test(text)} />;
