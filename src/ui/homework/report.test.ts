import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDocument } from "../../lessons/document/parse.ts";
import { InputError } from "../../problems/input-error.ts";
import { subjectOfFigure } from "./questions.ts";
import { readReport } from "./report-file.ts";
import { reportPage } from "./report-page.ts";

const printing = {
  draw: async () => "AAAA",
  fill: async (_part, text) => text,
  site: "https://example.org/",
  date: "1 May 2020",
};
const document = parseDocument(
  "# Task\n~~~code\nWrite.\nlink: #/lab\ncode: ___\n~~~\n~~~answer\nWhy?\n~~~\n~~~number\nHow many?\n~~~",
);

function pageWith(text) {
  const subject = { ...subjectOfFigure(document.parts[0], { code: text }), settings: text };
  const panels = [
    {
      kind: "plot",
      title: text,
      x: { label: "k" },
      y: { label: "F" },
      series: [{ name: text, x: [0], y: [1] }],
    },
    { kind: "table", title: text, columns: [text], rows: [[text]], note: text },
  ];
  const answers = { "code-1": { code: text }, "answer-1": { text }, "number-1": { text } };
  const pins = ["code-1", undefined].map((part) => ({ subject, part, answer: text, panels }));
  return reportPage({ title: text, text, student: text, document, answers, pins }, printing);
}

const AWKWARD = [
  "<iframe>",
  "</script>",
  '"',
  "<!--",
  "-->",
  "$",
  "$\\href{a}{b}$",
  "$<iframe>$",
  "[a](javascript:a)",
  "null",
  "\n",
];
const awkward = fc
  .array(fc.oneof(fc.string({ maxLength: 4 }), fc.constantFrom(...AWKWARD)), { maxLength: 8 })
  .map((parts) => parts.join(""));

test("a student's text stays text, and comes back as it was", async () => {
  const property = fc.asyncProperty(awkward, async (text) => {
    const page = await pageWith(text);
    expect(page).not.toMatch(/<iframe|href="(a"|javascript)/);
    expect(page.match(/<\/?script/g)).toHaveLength(2);
    const report = readReport(page.replaceAll("\n", "\r\n"));
    expect(report).toMatchObject({ student: text, answers: { "answer-1": { text } }, isEdited: false });
    expect(report.pictures).toEqual(Array(2).fill(["data:image/svg+xml;base64,AAAA"]));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a damaged report is refused, or marked as edited", async () => {
  const page = await pageWith("words");
  const property = fc.property(fc.nat(page.length - 30), fc.nat(40), (at, cut) => {
    try {
      expect(readReport(`${page.slice(0, at)}¤${page.slice(at + cut)}`).isEdited).toBe(true);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 1 });
});
