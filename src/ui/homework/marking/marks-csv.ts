import { toCsv } from "../../../data/write/csv.ts";
import { answerText } from "../questions.ts";
import { type ClassQuestion, questionsOf, responseTo } from "./columns.ts";
import { changedLocksIn, type Findings, markText, recomputing } from "./findings.ts";
import type { Roll, RollRow } from "./roll.ts";

/** A spreadsheet would make a date of 8/10, and drop the zeros of 007. */
const IS_REWRITTEN = /^\s*(\d{1,2}[/-]\d{1,2}([/-]\d{2,4})?|0\d+)\s*$/;
/** Without it, Excel garbles names that are not English. */
const BYTE_ORDER_MARK = "\uFEFF";

interface Column {
  readonly title: string;
  cell(row: RollRow, findings: Findings | undefined): string | number | undefined;
}

function columnsOf(question: ClassQuestion): Column[] {
  const { key, name, part } = question;
  const answer: Column = {
    title: `${name} answer`,
    cell: ({ report }) => report && responseTo(question, report).text,
  };
  const code: Column = { title: `${name} code`, cell: (_, findings) => findings?.code[key]?.text };
  if (!part) return [answer, code];
  if (part.type === "code") return [code];
  if (part.type === "answer" || part.answer === undefined) return [answer];
  const right = (_: RollRow, findings?: Findings) => {
    const value = findings?.answers[key]?.right;
    return part.type === "predict" ? answerText(part, String(value)) : value;
  };
  return [
    answer,
    { title: `${name} computed`, cell: right },
    { title: `${name} is`, cell: (_, findings) => findings?.answers[key] && markText(findings.answers[key]) },
  ];
}

export function marksCsv(
  roll: Roll,
  findingsOf: (row: RollRow) => Findings | undefined,
  marks: Readonly<Record<string, { mark?: string; comment?: string }>>,
): string {
  const columns: Column[] = [
    { title: "student", cell: ({ student }) => student },
    { title: "file", cell: ({ entry }) => entry.name },
    { title: "mark", cell: ({ entry }) => marks[entry.id]?.mark },
    { title: "comment", cell: ({ entry }) => marks[entry.id]?.comment },
    { title: "remarks", cell: ({ remarks }) => remarks.join(" ") },
    {
      title: "recomputes",
      cell: ({ report }, found) => (found ? recomputing(found.runs).text : report && "Not checked"),
    },
    { title: "detail", cell: (_, findings) => findings && recomputing(findings.runs).detail },
    {
      title: "locked settings changed",
      cell: (_, findings) => findings && changedLocksIn(findings).join("; "),
    },
    ...questionsOf(roll).flatMap(columnsOf),
  ];
  const rows = roll.rows.map((row) =>
    columns
      .map(({ cell }) => cell(row, findingsOf(row)))
      .map((cell) => (typeof cell === "string" && IS_REWRITTEN.test(cell) ? `'${cell}` : cell)),
  );
  return (
    BYTE_ORDER_MARK +
    toCsv(
      columns.map(({ title }) => title),
      rows,
    )
  );
}
