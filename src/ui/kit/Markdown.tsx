import { createContext, useContext, useEffect, useMemo, useState } from "react";
import type { MarkdownOptions, markdownToHtml } from "./markdown/html.ts";
import { Prose } from "./Prose.tsx";
import "./markdown/markdown.css";

let renderer: { markdownToHtml: typeof markdownToHtml } | undefined;

/** Makes the first rendering final, for a page that is mostly Markdown. */
export async function loadMarkdown() {
  renderer ??= await import("./markdown/html.ts");
  return renderer;
}

/** Where the relative links and pictures of the Markdown inside it lead. */
export const MarkdownPaths = createContext<MarkdownOptions["resolve"]>(undefined);

/** Markdown with mathematics, which may be a stranger's. It is plain text until the renderer has loaded. */
export function Markdown({
  text,
  isInline,
  keepsBreaks,
}: { text: string } & Omit<MarkdownOptions, "resolve">) {
  const [loaded, setLoaded] = useState(renderer);
  const resolve = useContext(MarkdownPaths);
  useEffect(() => {
    if (!loaded) loadMarkdown().then(setLoaded, () => {});
  }, [loaded]);
  const html = useMemo(
    () => loaded && { __html: loaded.markdownToHtml(text, { isInline, keepsBreaks, resolve }) },
    [loaded, text, isInline, keepsBreaks, resolve],
  );
  const Tag = isInline ? "span" : "div";
  return html ? (
    // biome-ignore lint/security/noDangerouslySetInnerHtml: the renderer escapes all of the text's own HTML
    <Tag key="rendered" className="markdown" dangerouslySetInnerHTML={html} />
  ) : (
    <Tag className="markdown">
      <Prose text={text} />
    </Tag>
  );
}
