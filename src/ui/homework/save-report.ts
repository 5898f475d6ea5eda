import { filledText } from "../../lessons/document/answers.ts";
import { parseDocument } from "../../lessons/document/parse.ts";
import { isFigure, type LessonDocument } from "../../lessons/document/types.ts";
import type { Plot } from "../../plots/panel.ts";
import { paperSvg } from "../../plots/paper/index.ts";
import { InputError } from "../../problems/input-error.ts";
import { readFigure } from "../document/read-figure.ts";
import { hasConsent } from "../editor/consent.ts";
import { hasUnrunChanges } from "../editor/drafts.ts";
import { download } from "../kit/download.ts";
import { type ComputeOptions, withRunner } from "./compute.ts";
import { isAnswered, numberOf, subjectOfFigure } from "./questions.ts";
import { fileNameOf } from "./report-file.ts";
import { type DrawnPin, type Printing, reportPage } from "./report-page.ts";
import { codesIn } from "./subject.ts";
import { type Pin, packPanels, unpackPanels, type Work } from "./work.ts";

async function draw(plot: Plot): Promise<string> {
  const bytes = new TextEncoder().encode(await paperSvg(plot, { size: "page", title: plot.title }));
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** The document's own figures, as the student has left them. */
function figuresOf(document: LessonDocument, { answers = {} }: Work): Omit<Pin, "id">[] {
  return document.parts.filter(isFigure).flatMap((part) => {
    const answer = answers[part.id];
    const subject = subjectOfFigure(part, answer);
    const isChanged = part.type === "code" && hasUnrunChanges(`${part.id}/0`, answer?.code ?? part.code);
    if (!subject || (part.type === "code" && !isChanged && !isAnswered(part, answer))) return [];
    if (!isChanged && codesIn(subject).every(hasConsent)) return { subject, part: part.id, answer: "" };
    const where = part.type === "code" ? `question ${numberOf(document, part)}` : "a figure";
    throw new InputError(
      `The code of ${where} has not run as it now stands. Press Run this code there first.`,
    );
  });
}

async function drawnPins(pins: readonly Omit<Pin, "id">[], { signal, onUpdate }: ComputeOptions) {
  return withRunner(async (runner) => {
    const drawn: DrawnPin[] = [];
    for (const pin of pins) {
      const options = {
        signal,
        onUpdate: (share: number) => onUpdate?.((drawn.length + share) / pins.length),
      };
      const packed = pin.panels ?? packPanels(await runner.panelsOf(pin.subject, options));
      drawn.push({ ...pin, panels: unpackPanels(packed) });
    }
    return drawn;
  });
}

export async function saveReport(work: Work, options: ComputeOptions): Promise<void> {
  const document = work.source ? parseDocument(work.source) : undefined;
  const pins = await drawnPins([...(document ? figuresOf(document, work) : []), ...work.pins], options);
  const printing: Printing = {
    draw,
    fill: (part, text) =>
      filledText(document as LessonDocument, part, text, work.answers ?? {}, readFigure).catch(() => text),
    date: new Date().toLocaleDateString("en-GB", { dateStyle: "long" }),
    site: location.href.split("#")[0],
  };
  const page = await reportPage({ ...work, document, pins }, printing);
  options.signal.throwIfAborted();
  download(`${fileNameOf(`${work.title} ${work.student}`)}.html`, page, "text/html");
}
