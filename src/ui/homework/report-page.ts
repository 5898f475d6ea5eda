// The report as a reader sees it: the assignment with the student's answers, code and plots.
import type { LessonDocument, Part } from "../../lessons/document/types.ts";
import { formatNumber } from "../../plots/format.ts";
import type { Panel, Plot, Table } from "../../plots/panel.ts";
import { markdownToHtml } from "../kit/markdown/html.ts";
import { PRODUCT } from "../kit/title.ts";
import { numbersOf } from "./numbers.ts";
import { answerText, isAnswered, isQuestion, numberOf } from "./questions.ts";
import STYLE from "./report.css?raw";
import { REPORT_VERSION, type Report, type ReportPin, seal } from "./report-file.ts";
import { addressOf, codesIn, settingsText, titleOf } from "./subject.ts";
import type { Work } from "./work.ts";

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const NO_ANSWER = '<p class="answer small">No answer.</p>';

const text = (plain: string) => plain.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const typed = (markdown: string) => markdownToHtml(markdown, { keepsBreaks: true });
const answerHtml = (markdown: string) =>
  markdown.trim() ? `<div class="answer">${typed(markdown)}</div>` : NO_ANSWER;

function tableHtml({ title, columns, rows }: Table): string {
  const cell = (value: Table["rows"][number][number]) =>
    `<td>${text(typeof value === "string" ? value : formatNumber(value))}</td>`;
  const head = columns.map((name) => `<th>${text(name)}</th>`).join("");
  const body = rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("\n");
  return `<table><caption>${text(title)}</caption><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

export type DrawnPin = Omit<ReportPin, "panels"> & { readonly panels: readonly Panel[] };

export interface Contents extends Omit<Work, "id" | "pins"> {
  readonly document?: LessonDocument;
  readonly pins: readonly DrawnPin[];
}

export interface Printing {
  /** A plot as SVG, in base 64. */
  draw(plot: Plot): Promise<string>;
  /** A text of the document, with a number in place of each of its formulas. */
  fill(part: Part, text: string): Promise<string>;
  /** Where the lab is served. */
  readonly site: string;
  readonly date: string;
}

async function pinHtml(
  { subject, panels }: DrawnPin,
  place: number,
  { draw, site }: Printing,
): Promise<string> {
  const figures: string[] = [];
  for (const panel of panels) {
    const shown =
      panel.kind === "table"
        ? tableHtml(panel)
        : `<img data-pin="${place}" src="data:image/svg+xml;base64,${await draw(panel)}" alt="${text(panel.title)}">`;
    figures.push(
      `<figure>${shown}${panel.note ? `<figcaption>${text(panel.note)}</figcaption>` : ""}</figure>`,
    );
  }
  const link = `<a href="${text(site + addressOf(subject))}">Open in the lab</a>`;
  return `${figures.join("\n")}\n<p class="small">${text(settingsText(subject))} ${link}</p>`;
}

async function partHtml(part: Part, document: LessonDocument, { answers }: Contents, { fill }: Printing) {
  if (part.type === "prose") return markdownToHtml(await fill(part, part.markdown));
  if (!isQuestion(part)) return "";
  const question = `<div class="question"><h3>Question ${numberOf(document, part)}</h3>${markdownToHtml(await fill(part, part.question))}</div>`;
  const answer = answers?.[part.id];
  if (!isAnswered(part, answer)) return question + NO_ANSWER;
  // Its code is listed with its run.
  if (part.type === "code") return question;
  if (part.type === "number") return `${question}<p class="answer">${text(answer?.text ?? "")}</p>`;
  const written = answerText(part, answer?.text);
  return question + answerHtml(part.type === "predict" ? await fill(part, written) : written);
}

export async function reportPage(contents: Contents, printing: Printing): Promise<string> {
  const { title, text: task, student, document, answers, pins } = contents;
  const listed = new Set<string>();
  async function runHtml(pin: DrawnPin, isCodeAsked = false): Promise<string> {
    const listings = codesIn(pin.subject).map((code) => {
      const isRepeated = listed.has(code) && !isCodeAsked;
      listed.add(code);
      return isRepeated ? '<p class="small">Its code is listed above.</p>' : `<pre>${text(code)}</pre>`;
    });
    return listings.join("\n") + (await pinHtml(pin, pins.indexOf(pin), printing));
  }

  const sections = task ? [`<div class="question">${typed(task)}</div>`] : [];
  for (const part of document?.parts ?? []) {
    sections.push(await partHtml(part, document as LessonDocument, contents, printing));
    for (const pin of pins) if (pin.part === part.id) sections.push(await runHtml(pin, part.type === "code"));
  }
  for (const [i, pin] of pins.filter(({ part }) => part === undefined).entries())
    sections.push(
      `<h2>${i + 1}. ${text(titleOf(pin.subject))}</h2>`,
      answerHtml(pin.answer),
      await runHtml(pin),
    );

  const report: Report = {
    version: REPORT_VERSION,
    title,
    source: document?.source,
    answers,
    text: task,
    student,
    date: printing.date,
    pins: pins.map(({ subject, part, answer, panels }) => ({
      subject,
      part,
      answer,
      panels: panels.map(numbersOf),
    })),
  };
  const page = `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${text([title, student].filter(Boolean).join(" · "))}</title>
<style>${STYLE}</style>
<h1>${markdownToHtml(title, { isInline: true })}</h1>
<p class="byline">${text([student, printing.date].filter(Boolean).join(" · "))}</p>
${sections.join("\n")}
<footer class="small">Made with ${PRODUCT}. Drop this file on the lab to compute its plots again.</footer>`;
  return seal(page, report);
}
