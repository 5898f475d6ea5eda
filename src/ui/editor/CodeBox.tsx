import { setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import { editing } from "./extensions.ts";

interface CodeBoxProps {
  readonly label: string;
  readonly text: string;
  readonly isReadOnly: boolean;
  /** Marked on its line. */
  readonly fault?: { readonly message: string; readonly line?: number };
  /** A constant. That for JavaScript unless given. */
  readonly setup?: Extension;
  onType(text: string): void;
  onRun(): void;
}

const fromOutside = Annotation.define<true>();

export function CodeBox({ label, text, isReadOnly, fault, setup = editing, onType, onRun }: CodeBoxProps) {
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const typed = useEffectEvent(onType);
  const firstText = useEffectEvent(() => text);
  const run = useEffectEvent(() => {
    onRun();
    return true;
  });

  useLayoutEffect(() => {
    const created = new EditorView({
      parent: host.current as HTMLElement,
      doc: firstText(),
      extensions: [
        keymap.of(["Mod-Enter", "Ctrl-Enter"].map((key) => ({ key, run: () => run() }))),
        setup,
        EditorState.readOnly.of(isReadOnly),
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
            typed(state.doc.toString());
        }),
      ],
    });
    setView(created);
    return () => created.destroy();
  }, [label, isReadOnly, setup]);

  useLayoutEffect(() => {
    if (!view || view.state.doc.toString() === text) return;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      annotations: fromOutside.of(true),
    });
  }, [view, text]);

  useEffect(() => {
    if (!view) return;
    const { doc } = view.state;
    const line = fault?.line ? doc.line(Math.max(1, Math.min(fault.line, doc.lines))) : undefined;
    const from = line && line.to - line.text.trimStart().length;
    const marks =
      fault && line
        ? [{ from: from ?? 0, to: line.to, severity: "error" as const, message: fault.message }]
        : [];
    view.dispatch(setDiagnostics(view.state, marks));
  }, [view, fault]);

  return <div className="own-code" ref={host} />;
}
