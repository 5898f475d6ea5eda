import { InputError } from "../../problems/input-error.ts";
import { asName, asSwitch, FaultAtLine, Fields, READERS } from "./blocks.ts";
import { type BlockKind, fieldsOf, linesOf, type Stretch, stretchesOf } from "./split.ts";
import { DOCUMENT_LIMITS, type FigurePart, isFigure, type LessonDocument, type Part } from "./types.ts";

const UNTITLED = "Untitled";

const faultAt = (line: number, message: string): Part => ({
  type: "fault",
  id: `fault-${line}`,
  line,
  message,
});

function faultOf(error: unknown, { from }: Stretch): Part {
  if (!(error instanceof InputError)) throw error;
  return faultAt(error instanceof FaultAtLine ? error.line : from + 1, error.message);
}

function frontOf(lines: readonly string[], stretch: Stretch) {
  const fields = new Fields("front", fieldsOf(lines, stretch));
  const [title, summary, formula] = ["title", "summary", "formula"].map((name) =>
    fields.one(name, (text) => text.replace(/\s+/g, " ").replace(/^"(.*)"$/, "$1")),
  );
  return { title, summary, formula, isAssignment: fields.one("assignment", asSwitch) };
}

function blockOf(lines: readonly string[], stretch: Stretch, kind: BlockKind, usualId: string): Part {
  if (!stretch.isClosed)
    throw new InputError(`This ${kind} block is not closed: end it with a line of backticks.`);
  const fields = new Fields(kind, fieldsOf(lines, stretch));
  return { ...READERS[kind](fields), id: fields.one("id", asName) ?? usualId, line: stretch.from + 1 };
}

function requireRoom(part: Part, before: readonly Part[]): void {
  if (before.some(({ id }) => id === part.id))
    throw new InputError(`An earlier block has the id “${part.id}”.`);
  if (isFigure(part) && before.filter(isFigure).length >= DOCUMENT_LIMITS.figures)
    throw new InputError(`A document may have ${DOCUMENT_LIMITS.figures} figures.`);
}

/** A prediction is about the figure that follows it at once. Otherwise it is the last one before, or the first. */
function figureFor(parts: readonly Part[], at: number, fits: (part: Part) => part is FigurePart) {
  const next = parts.slice(at).find(({ type }) => type !== "predict");
  // A broken figure leaves its prediction without one, which is better than with another's.
  if (parts[at].type === "predict" && next && (fits(next) || next.type === "fault"))
    return fits(next) ? next : undefined;
  return parts.slice(0, at).findLast(fits) ?? parts.find(fits);
}

const isRace = (part: Part): part is FigurePart => isFigure(part) && part.link.startsWith("#/lab");

function tiedToFigure(part: Part, at: number, parts: readonly Part[]): Part {
  if (part.type === "lab" || part.type === "fault") return part;
  if (part.type === "code") {
    const link = part.link || figureFor(parts, at, isRace)?.link;
    return link
      ? { ...part, link, figure: part.id }
      : faultAt(part.line, "The code needs a problem to run on: add a line “link: #/lab?…”, or a lab block.");
  }
  if (part.figure === undefined) return { ...part, figure: figureFor(parts, at, isFigure)?.id };
  const exists = parts.some((other) => isFigure(other) && other.id === part.figure);
  return exists ? part : faultAt(part.line, `No figure has the id “${part.figure}”.`);
}

/** Never throws: what is wrong becomes a part of the type "fault", in its place. */
export function parseDocument(source: string): LessonDocument {
  if (source.length > DOCUMENT_LIMITS.characters) {
    const message = `A document may have ${DOCUMENT_LIMITS.characters} characters, and this has ${source.length}.`;
    return { source, title: UNTITLED, isAssignment: false, parts: [faultAt(1, message)] };
  }
  const lines = linesOf(source);
  const parts: Part[] = [];
  const counts = new Map<string, number>();
  let front: Partial<ReturnType<typeof frontOf>> = {};
  let heading: string | undefined;
  let blocks = 0;
  for (const stretch of stretchesOf(lines)) {
    const { kind, from, to } = stretch;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    if (kind === "prose") {
      const text = lines.slice(from, to).join("\n");
      const [opening = "", title] = (counts.get(kind) === 1 && /^\s*# (.+)/.exec(text)) || [];
      heading ??= title?.trim();
      const markdown = text
        .slice(opening.length)
        .replace(/^\s*\n/, "")
        .trimEnd();
      // An underscore cannot begin a block's own id.
      if (markdown) parts.push({ type: "prose", id: `_${counts.get(kind)}`, line: from + 1, markdown });
      continue;
    }
    if (kind !== "front" && ++blocks > DOCUMENT_LIMITS.blocks) {
      parts.push(
        faultAt(from + 1, `A document may have ${DOCUMENT_LIMITS.blocks} blocks. The rest is left out.`),
      );
      break;
    }
    try {
      if (kind === "front") front = frontOf(lines, stretch);
      else {
        const part = blockOf(lines, stretch, kind, `${kind}-${counts.get(kind)}`);
        requireRoom(part, parts);
        parts.push(part);
      }
    } catch (error) {
      parts.push(faultOf(error, stretch));
      // Were it taken for a lesson, its link would hand out the keys.
      if (kind === "front")
        front = { isAssignment: lines.slice(from, to).some((line) => /^assignment:/i.test(line)) };
    }
  }
  const { summary, formula, isAssignment = false } = front;
  const title = heading || front.title || UNTITLED;
  return { source, title, summary, formula, isAssignment, parts: parts.map(tiedToFigure) };
}
