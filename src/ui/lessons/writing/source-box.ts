// CodeMirror, set up for a document's text.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { linesOf, stretchesOf } from "../../../lessons/document/split.ts";

export const WRITING = [
  lineNumbers(),
  history(),
  highlightSpecialChars(),
  EditorView.lineWrapping,
  keymap.of([...defaultKeymap, ...historyKeymap]),
];

const viewIn = (host: HTMLElement | null) => host && EditorView.findFromDOM(host);

export function cursorLine(host: HTMLElement | null): number {
  const state = viewIn(host)?.state;
  return state?.doc.lineAt(state.selection.main.head).number ?? 1;
}

export function goToLine(host: HTMLElement | null, line: number): void {
  const view = viewIn(host);
  view?.dispatch({
    selection: { anchor: view.state.doc.line(Math.min(line, view.state.doc.lines)).from },
    scrollIntoView: true,
  });
  view?.focus();
}

/** Below the cursor's line or the block that holds it. At the end, if the cursor has not been placed. */
export function insertBlock(host: HTMLElement | null, block: string): void {
  const view = viewIn(host);
  if (!view) return;
  const { doc, selection } = view.state;
  const line = selection.main.head === 0 ? doc.lines : cursorLine(host);
  const around = stretchesOf(linesOf(doc.toString())).find(
    ({ kind, from, to }) => kind !== "prose" && from < line && line <= to,
  );
  const { to: from, length } = doc.line(around?.to ?? line);
  const insert = `${length > 0 ? "\n" : ""}\n${block}\n`;
  view.dispatch({
    changes: { from, insert },
    selection: { anchor: from + insert.length },
    scrollIntoView: true,
  });
  view.focus();
}
