// Cuts a document's text into front matter, prose and blocks, and a block into its fields.

const FIGURE_FIELDS = ["panels", "sliders", "slider"];

export const FIELDS = {
  lab: ["id", ...FIGURE_FIELDS],
  drawing: ["id", "panels"],
  predict: ["id", "figure", "answer", "explanation", "given"],
  number: ["id", "figure", "answer", "tolerance", "hint", "explanation", "given"],
  answer: ["id", "figure", "pins", "key", "given"],
  code: ["id", "link", ...FIGURE_FIELDS, "reference", "code", "key", "given"],
  front: ["title", "summary", "formula", "assignment"],
};

export type BlockKind = Exclude<keyof typeof FIELDS, "front">;

/** The lines from `from` up to `to`, counted from 0. Those of a block include its fences. */
export interface Stretch {
  readonly kind: keyof typeof FIELDS | "prose";
  readonly from: number;
  readonly to: number;
  readonly isClosed: boolean;
}

/** A `name: value` line with the lines that follow it. What stands before the first has the name "". */
export interface BlockField {
  readonly name: string;
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

const FENCE = /^ {0,3}(`{3,}|~{3,})([^`]*)$/;
const FIELD = /^([A-Za-z]+):(?: +|$)/;

export const linesOf = (source: string) => source.replace(/^\uFEFF/, "").split(/\r\n?|\n/);

function fenceOf(line: string) {
  const [, marks, rest] = FENCE.exec(line) ?? [];
  return marks ? { marks, language: rest.trim().split(/\s/)[0].toLowerCase() } : undefined;
}

const isBlockKind = (language: string): language is BlockKind =>
  language !== "front" && Object.hasOwn(FIELDS, language);

/** A fence that was left open ends where the next block begins, so that the rest still works. */
function fenced(lines: readonly string[], from: number, marks: string) {
  for (let at = from + 1; at < lines.length; at++) {
    const fence = fenceOf(lines[at]);
    if (!fence?.marks.startsWith(marks)) continue;
    if (fence.language === "") return { from, to: at + 1, isClosed: true };
    if (isBlockKind(fence.language)) return { from, to: at, isClosed: false };
  }
  return { from, to: lines.length, isClosed: false };
}

export function stretchesOf(lines: readonly string[]): Stretch[] {
  const isRule = (line: string) => line.trimEnd() === "---";
  const hasFront = isRule(lines[0]) && FIELD.test(lines.find((line, at) => at > 0 && line.trim()) ?? "");
  let start = hasFront ? 1 + lines.findIndex((line, at) => at > 0 && isRule(line)) : 0;
  const stretches: Stretch[] = start > 0 ? [{ kind: "front", from: 0, to: start, isClosed: true }] : [];
  const proseUpTo = (to: number) => stretches.push({ kind: "prose", from: start, to, isClosed: true });
  for (let at = start; at < lines.length; ) {
    const fence = fenceOf(lines[at]);
    if (!fence) {
      at++;
      continue;
    }
    const place = fenced(lines, at, fence.marks);
    if (isBlockKind(fence.language)) {
      proseUpTo(at);
      stretches.push({ kind: fence.language, ...place });
      start = place.to;
    }
    at = place.to;
  }
  proseUpTo(lines.length);
  return stretches;
}

function withoutIndent(lines: readonly string[]): string[] {
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    80,
  );
  return lines.map((line) => line.slice(indent));
}

/** An unknown word in lower case starts a field too: a misspelt `answer:` must not pass for the question. */
export function fieldsOf(lines: readonly string[], { kind, from, to, isClosed }: Stretch): BlockField[] {
  const known = kind === "prose" ? [] : FIELDS[kind];
  const end = isClosed ? to - 1 : to;
  const starts = [{ name: "", from: from + 1, first: "", body: from + 1 }];
  for (let at = from + 1; at < end; at++) {
    const [head, word] = FIELD.exec(lines[at]) ?? [];
    if (!head) continue;
    const name = word.toLowerCase();
    const isInCode = kind === "code" && ["code", "key"].includes(starts[starts.length - 1].name);
    if (known.includes(name) || (word === name && !isInCode))
      starts.push({ name, from: at, first: lines[at].slice(head.length), body: at + 1 });
  }
  return starts.map(({ name, from, first, body }, i) => {
    const to = starts[i + 1]?.from ?? end;
    return { name, from, to, text: [first, ...withoutIndent(lines.slice(body, to))].join("\n").trim() };
  });
}

export const listIn = (text = "") => text.split(/[,\n]/).flatMap((item) => item.trim() || []);
