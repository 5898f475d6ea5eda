// The one Markdown renderer. The text may be a stranger's: its HTML stays text, and it fetches from no other host.
import "katex/dist/katex.min.css";
import { renderToString } from "katex";
import MarkdownIt, { type StateBlock, type StateInline } from "markdown-it";
import { FORMULA } from "../Prose.tsx";

export interface MarkdownOptions {
  /** For a phrase: no paragraphs, lists or headings. */
  readonly isInline?: boolean;
  /** A line break in the text is one on the page. */
  readonly keepsBreaks?: boolean;
  /** The address of a file that the text names by a relative path. */
  resolve?(path: string): string;
}

const WEB_LINK = /^(https?:\/\/|mailto:)/i;
const OWN_LINK = /^#\//;
/** With no colon, no backslash and no leading slash, it cannot leave the site. */
const RELATIVE_PATH = /^[\w.%-][\w.%/-]*$/;
const INLINE_IMAGE = /^data:image\/(png|jpeg|gif|webp);base64,/i;
const INLINE_FORMULA = new RegExp(FORMULA.source, "y");

const typeset = (source: string, displayMode: boolean) =>
  renderToString(source, { displayMode, throwOnError: false, strict: false, maxSize: 20 });

/** A line may break at a \qquad or an \allowbreak, unless that stands inside a group. */
function displayed(source: string): string {
  const pieces = source.split(/\\qquad|\\allowbreak/);
  const count = (piece: string, pattern: RegExp) => piece.split(pattern).length;
  const isWhole = (piece: string) =>
    count(piece, /\{|\\begin|\\left\b/) === count(piece, /\}|\\end|\\right\b/);
  const formulas = (pieces.every(isWhole) ? pieces : [source]).map(
    (piece) => `<span class="tex block" tabindex="0">${typeset(piece, true)}</span>`,
  );
  return `<span class="markdown-display${source.includes("\\qquad") ? " spaced" : ""}">${formulas.join("")}</span>`;
}

function mathInline(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== "$") return false;
  const close = src.startsWith("$$", pos) ? src.indexOf("$$", pos + 2) : -1;
  INLINE_FORMULA.lastIndex = pos;
  const source = close > 0 ? src.slice(pos + 2, close) : INLINE_FORMULA.exec(src)?.[1];
  const end = close > 0 ? close + 2 : INLINE_FORMULA.lastIndex;
  if (source === undefined || source.includes("`") || end > state.posMax) return false;
  // A mark that follows a formula must not begin a line.
  const mark = close < 0 && end < state.posMax && /[.,;:?]/.test(src[end]) ? src[end] : "";
  if (!silent)
    Object.assign(state.push(close > 0 ? "display" : "math", "", 0), { content: source, info: mark });
  state.pos = end + mark.length;
  return true;
}

/** Read before the other blocks, as a line of a formula may begin with a minus or a plus. */
function mathBlock(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!state.src.startsWith("$$", state.bMarks[start] + state.tShift[start])) return false;
  for (let line = start; line < end && !state.isEmpty(line); line++) {
    const own = state.src.slice(
      state.bMarks[line] + state.tShift[line] + (line === start ? 2 : 0),
      state.eMarks[line],
    );
    if (!own.includes("$$")) continue;
    const text = state.getLines(start, line + 1, state.blkIndent, false).trim();
    if (text.indexOf("$$", 2) !== text.length - 2) return false;
    if (silent) return true;
    state.push("display", "", 0).content = text.slice(2, -2);
    state.line = line + 1;
    return true;
  }
  return false;
}

const markdown = new MarkdownIt({ html: false, linkify: false });
const { escapeHtml } = markdown.utils;
markdown.validateLink = (url) =>
  [WEB_LINK, OWN_LINK, RELATIVE_PATH, INLINE_IMAGE].some((form) => form.test(url));
markdown.inline.ruler.after("escape", "math", mathInline);
markdown.block.ruler.before("table", "display", mathBlock, { alt: ["paragraph"] });

const { rules } = markdown.renderer;
const optionsIn = (env: unknown) => env as MarkdownOptions;
const addressOf = (url: string, { resolve }: MarkdownOptions) =>
  escapeHtml(RELATIVE_PATH.test(url) && resolve ? resolve(url) : url);

rules.math = (tokens, at) =>
  `<span class="tex">${typeset(tokens[at].content, false)}${tokens[at].info}</span>`;
rules.display = (tokens, at) => displayed(tokens[at].content);
rules.softbreak = (_tokens, _at, _options, env) => (optionsIn(env).keepsBreaks ? "<br>" : " ");
rules.link_open = (tokens, at, _options, env) => {
  const url = String(tokens[at].attrGet("href"));
  if (INLINE_IMAGE.test(url)) return "<a>";
  return `<a href="${addressOf(url, optionsIn(env))}"${WEB_LINK.test(url) ? ' target="_blank" rel="noreferrer"' : ""}>`;
};
rules.image = (tokens, at, _options, env) => {
  const [url, words] = [String(tokens[at].attrGet("src")), escapeHtml(tokens[at].content)];
  if (INLINE_IMAGE.test(url) || RELATIVE_PATH.test(url))
    return `<img src="${addressOf(url, optionsIn(env))}" alt="${words}">`;
  return `<span class="muted">[${words || "A picture"}: pictures from other sites are not loaded]</span>`;
};

export function markdownToHtml(text: string, options: MarkdownOptions = {}): string {
  return options.isInline
    ? markdown.renderInline(text, { ...options })
    : markdown.render(text, { ...options });
}
