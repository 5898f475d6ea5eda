import { useEffect, useState } from "react";
import { createPortal } from "react-dom";
import { isPhotoFile, pastedFile } from "./arrivals.ts";
import { openFiles } from "./open.ts";
import { carriesFiles, takeStrayFiles } from "./stray-drops.ts";

function onPaste(event: ClipboardEvent): void {
  const { target, clipboardData } = event;
  if (
    !clipboardData ||
    (target instanceof Element &&
      target.closest("textarea, input:not([type=range], [type=checkbox], [type=radio])"))
  )
    return;
  const text = clipboardData.getData("text/plain");
  // Spreadsheets put a picture of the cells beside their text, so the text comes first.
  const files = /\n\s*\S|^\s*\{/.test(text)
    ? [pastedFile(text)]
    : Array.from(clipboardData.files, (file) => (isPhotoFile(file) ? pastedFile(file) : file));
  openFiles(files);
}

/** Takes files dropped, and tables pasted, anywhere on the page. */
export function DropZone() {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onDrag = (
      type: "dragenter" | "dragover" | "dragleave" | "drop",
      handle?: (event: DragEvent) => void,
    ) => {
      const listener = (event: DragEvent) => {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        handle?.(event);
      };
      window.addEventListener(type, listener, { signal });
    };
    onDrag("dragenter", () => setDepth((count) => count + 1));
    onDrag("dragover");
    onDrag("dragleave", () => setDepth((count) => Math.max(0, count - 1)));
    onDrag("drop", (event) => {
      setDepth(0);
      openFiles([...(event.dataTransfer?.files ?? [])]);
    });
    window.addEventListener("paste", onPaste, { signal });
    openFiles(takeStrayFiles());
    return () => listening.abort();
  }, []);

  if (depth === 0) return null;
  return createPortal(
    <div className="data-drop">
      <strong>Drop a table, a photo or a saved experiment</strong>
      <span>It stays in this browser.</span>
    </div>,
    document.body,
  );
}
