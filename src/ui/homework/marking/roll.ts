// A class as the teacher sees it: its assignment, and a row for each file.
import { ASSIGNMENTS } from "../../../lessons/assignments/index.ts";
import { withoutKeys } from "../../../lessons/document/keys.ts";
import { parseDocument } from "../../../lessons/document/parse.ts";
import type { LessonDocument } from "../../../lessons/document/types.ts";
import type { Report } from "../report-file.ts";
import type { Entry } from "./classes.ts";

export function commonest(texts: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export interface RollRow {
  readonly entry: Entry;
  readonly student: string;
  /** Absent if the file is damaged, repeated or for another assignment. */
  readonly report?: Report;
  readonly remarks: readonly string[];
}

export interface Roll {
  readonly title: string;
  readonly document?: LessonDocument;
  /** The document is the teacher's copy, and not the students'. */
  readonly hasKeys: boolean;
  readonly rows: readonly RollRow[];
}

/** `given` is the teacher's copy of the assignment, if it was dropped. */
export function rollOf(title: string, entries: readonly Entry[], given?: string): Roll {
  const isMarked = ({ report, repeats }: Entry) => report?.title === title && !repeats;
  const marked = entries.filter(isMarked);
  const usual = commonest(marked.flatMap(({ report }) => report?.source ?? []));
  const full = given ?? ASSIGNMENTS.find(({ source }) => withoutKeys(source) === usual)?.source;
  const [source, copy] = full ? [full, withoutKeys(full)] : [usual, usual];

  function remarksOn(entry: Entry): string[] {
    const { report, fault, repeats, isEdited } = entry;
    if (!report) return [`Damaged. ${fault}`];
    if (repeats) return [`Repeated: the same report as ${repeats}.`];
    if (!isMarked(entry)) return [`For another assignment: “${report.title}”. Drop it alone to mark it.`];
    const name = (each: Entry) => each.report?.student.trim().toLowerCase();
    const namesake = name(entry) && marked.find((other) => other !== entry && name(other) === name(entry));
    return [
      isEdited && "The file was changed after the lab wrote it.",
      namesake && `The same name is on ${namesake.name}.`,
      report.source && report.source !== copy && "It answers another version of the assignment.",
    ].filter((remark): remark is string => Boolean(remark));
  }

  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const rows = entries
    .map((entry) => ({
      entry,
      student: entry.report?.student ?? "",
      report: isMarked(entry) ? entry.report : undefined,
      remarks: remarksOn(entry),
    }))
    .sort(
      (a, b) =>
        compare(a.student || a.entry.name, b.student || b.entry.name) || compare(a.entry.name, b.entry.name),
    );
  return { title, document: source ? parseDocument(source) : undefined, hasKeys: source !== copy, rows };
}
