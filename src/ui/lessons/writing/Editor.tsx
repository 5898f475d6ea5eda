import { useEffect, useRef, useState } from "react";
import { parseDocument } from "../../../lessons/document/parse.ts";
import type { Answers, LessonDocument } from "../../../lessons/document/types.ts";
import { formatAddress } from "../../address/address.ts";
import { setQueryValues, useQueryValue } from "../../address/route.ts";
import { DocumentView } from "../../document/DocumentView.tsx";
import { DRAFT_KEY, documentDrafts, newDraftId, saveDraft } from "../../document/drafts.ts";
import { studentsPage } from "../../document/for-students.ts";
import { useShareTarget } from "../../document/on-screen.ts";
import { CodeBox } from "../../editor/CodeBox.tsx";
import { Button } from "../../kit/Button.tsx";
import { Markdown } from "../../kit/Markdown.tsx";
import { Notice } from "../../kit/Notice.tsx";
import { useTitle } from "../../kit/title.ts";
import { NEW_LESSON } from "./samples.ts";
import { cursorLine, goToLine, insertBlock, WRITING } from "./source-box.ts";
import { WritingTools } from "./WritingTools.tsx";
import "../../editor/editor.css";
import "./writing.css";

/** Half a link is not worth running. */
const PAUSE_MILLISECONDS = 300;

function usePreviewed(source: string): LessonDocument {
  const [document, setDocument] = useState(() => parseDocument(source));
  useEffect(() => {
    const timer = setTimeout(
      () => setDocument((old) => (old.source === source ? old : parseDocument(source))),
      PAUSE_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [source]);
  return document;
}

function DraftEditor({ id, source, isSaved }: { id: string; source: string; isSaved: boolean }) {
  const document = usePreviewed(source);
  const [answers, setAnswers] = useState<Answers>({});
  const [box, preview] = [useRef<HTMLDivElement>(null), useRef<HTMLElement>(null)];
  const followed = useRef<HTMLElement>(undefined);
  const [href, setHref] = useState("");
  useTitle(`${document.title} · Writing`);
  useEffect(() => {
    const target = studentsPage(document);
    setHref(formatAddress(target));
    useShareTarget.setState({ target });
    return () => useShareTarget.setState({ target: undefined });
  }, [document]);

  function followCursor() {
    const [line, pane] = [cursorLine(box.current), preview.current];
    const part = [...(pane?.querySelectorAll<HTMLElement>("[data-line]") ?? [])].findLast(
      (each) => Number(each.dataset.line) <= line,
    );
    if (!pane || !part || part === followed.current) return;
    followed.current = part;
    pane.scrollBy({ top: part.getBoundingClientRect().top - pane.getBoundingClientRect().top - 100 });
  }
  const faults = document.parts.filter(({ type }) => type === "fault");
  return (
    <div className="writing">
      <WritingTools {...{ id, source, href }} onInsert={(block) => insertBlock(box.current, block)} />
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears where the editor's cursor has gone */}
      <div className="writing-source" ref={box} onKeyUp={followCursor} onPointerUp={followCursor}>
        {!isSaved && (
          <Notice kind="warning">This browser is not keeping drafts. Download yours before you leave.</Notice>
        )}
        <CodeBox
          label="The document’s text"
          text={source}
          isReadOnly={false}
          setup={WRITING}
          onType={(text) => saveDraft(id, text)}
          onRun={() => {}}
        />
        <div className="row muted" role="status">
          {faults.length > 0 ? "Faults at" : isSaved && "The draft is kept in this browser."}
          {faults.map(({ line }) => (
            <Button key={line} variant="quiet" icon="warning" onClick={() => goToLine(box.current, line)}>
              line {line}
            </Button>
          ))}
        </div>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard can only scroll what it can focus */}
      <section className="writing-preview" aria-label="Preview" ref={preview} tabIndex={0}>
        <article className="page prose lesson">
          <h1>
            <Markdown text={document.title} isInline />
          </h1>
          <DocumentView
            {...{ document, answers }}
            showsKeys
            onAnswer={(part, answer) => setAnswers((all) => ({ ...all, [part]: answer }))}
          />
        </article>
      </section>
    </div>
  );
}

/** A document's text beside its preview. Without a draft in the link, it is the one that was last written in. */
export function Editor() {
  const { value: drafts, isSaved } = documentDrafts.use();
  const [fresh] = useState(newDraftId);
  const linked = useQueryValue(DRAFT_KEY);
  const id = linked ?? drafts[0]?.id ?? fresh;
  useEffect(() => {
    if (!linked) setQueryValues({ [DRAFT_KEY]: id });
  }, [linked, id]);
  const source = drafts.find((draft) => draft.id === id)?.source ?? NEW_LESSON;
  return <DraftEditor key={id} {...{ id, source, isSaved }} />;
}
