// A report is one HTML file with no script that runs. What the lab needs of it stands inside as JSON.
import * as z from "zod";
import { parseWith } from "../../experiment/issues.ts";
import { DOCUMENT_LIMITS } from "../../lessons/document/types.ts";
import { InputError } from "../../problems/input-error.ts";
import { checksum } from "./checksum.ts";
import { numbersSchema } from "./numbers.ts";
import { subjectSchema } from "./subject.ts";
import { answersSchema, MAX_ANSWER, MAX_PINS } from "./work.ts";

/** A report of version 1 has no document, and some of its numbers came from methods that have since changed. */
export const REPORT_VERSION = 2;

const reportSchema = z.object({
  version: z.literal([1, REPORT_VERSION]),
  title: z.string().max(DOCUMENT_LIMITS.characters),
  source: z.string().max(DOCUMENT_LIMITS.characters).optional(),
  answers: answersSchema.optional(),
  text: z.string().max(10_000),
  student: z.string().max(200),
  date: z.string().max(40),
  /** The added runs, and the document's own figures and code. */
  pins: z
    .array(
      z.object({
        subject: subjectSchema,
        part: z.string().optional(),
        answer: z.string().max(MAX_ANSWER),
        panels: z.array(numbersSchema).max(200),
      }),
    )
    .max(MAX_PINS + DOCUMENT_LIMITS.figures),
});

export type Report = z.output<typeof reportSchema>;
export type ReportPin = Report["pins"][number];

export interface OpenedReport extends Report {
  /** For each pin, the pictures that the file shows, as data addresses. */
  readonly pictures: string[][];
  /** The file is not as the lab wrote it. */
  readonly isEdited: boolean;
}

const DATA_OPENING = '<script type="application/json" id="trace-norm-lab-report">';
const SEAL = /<!-- checksum (\w+) -->/;
const PICTURE = /<img data-pin="(\d+)" src="(data:image\/svg\+xml;base64,[\w+/=]+)"/g;

/** Mail and version control change line ends. */
const sumOf = (html: string) => checksum(html.replace(SEAL, "").replace(/[\s\uFEFF]+/g, ""));

/** Ends the page with its data, and with a checksum of both. */
export function seal(page: string, report: Report): string {
  const html = `${page}\n${DATA_OPENING}${JSON.stringify(report).replaceAll("<", "\\u003c")}</script>\n`;
  return `${html}<!-- checksum ${sumOf(html)} -->\n`;
}

/** The file is searched as text and never parsed as a page, so nothing in it can load or run. */
export function readReport(html: string): OpenedReport {
  const start = html.indexOf(DATA_OPENING);
  if (start < 0)
    throw new InputError(
      "It is not a report of this lab. A page that was printed or saved again loses the report's data.",
    );
  let data: unknown;
  try {
    data = JSON.parse(html.slice(start + DATA_OPENING.length, html.indexOf("</script>", start)));
  } catch {
    throw new InputError("The report's data is damaged or cut short.");
  }
  const report = parseWith(reportSchema, data);
  const found = [...html.matchAll(PICTURE)];
  const pictures = report.pins.map((_, pin) =>
    found.filter((match) => Number(match[1]) === pin).map((match) => match[2]),
  );
  return { ...report, pictures, isEdited: SEAL.exec(html)?.[1] !== sumOf(html) };
}

export const fileNameOf = (words: string): string =>
  words
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 80) ?? "report";
