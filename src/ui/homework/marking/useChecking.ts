import { useMemo, useState } from "react";
import { isFigure } from "../../../lessons/document/types.ts";
import { hasConsent, trustCode } from "../../editor/consent.ts";
import { useJob } from "../../kit/useJob.ts";
import { checksum } from "../checksum.ts";
import { subjectOfFigure } from "../questions.ts";
import type { Report } from "../report-file.ts";
import { codesIn } from "../subject.ts";
import { Marker } from "./check.ts";
import { forget, keep, useClasses } from "./classes.ts";
import type { Findings } from "./findings.ts";
import type { Roll, RollRow } from "./roll.ts";

function codesOf({ pins, answers = {} }: Report, ofAssignment: readonly string[]): string[] {
  const written = Object.values(answers).flatMap(({ code }) => code ?? []);
  return [...ofAssignment, ...written, ...pins.flatMap(({ subject }) => codesIn(subject))];
}

/** Checks the reports of a class that have no findings yet, several at a time. */
export function useChecking({ title, document, rows }: Roll) {
  const stamp = checksum(document?.source ?? "");
  const all = useClasses((classes) => classes.findings);
  const [round, setRound] = useState(0);
  const findingsOf = ({ entry }: RollRow): Findings | undefined =>
    all[entry.id]?.stamp === stamp ? all[entry.id] : undefined;
  const ofAssignment = useMemo(
    () =>
      (document?.parts.filter(isFigure) ?? []).flatMap((part) => {
        const subject = part.type === "lab" && subjectOfFigure(part);
        return subject ? codesIn(subject) : [];
      }),
    [document],
  );
  const marked = rows.flatMap((row) => (row.report ? { ...row, report: row.report } : []));
  const due = marked.filter((row) => !findingsOf(row));
  const unallowed = due.filter(({ report }) => !codesOf(report, ofAssignment).every(hasConsent));

  const key = JSON.stringify([title, stamp, round, marked.map(({ entry }) => entry.id)]);
  const job = useJob(key, async ({ signal }) => {
    const queue = due.filter((row) => !unallowed.includes(row));
    const marker = new Marker(document);
    async function lane() {
      for (let row = queue.shift(); row; row = queue.shift())
        await keep("findings", { [row.entry.id]: { ...(await marker.check(row.report, signal)), stamp } });
    }
    await Promise.all(Array.from({ length: marker.lanes }, lane)).finally(() => marker.dispose());
  });

  return {
    job,
    findingsOf,
    total: marked.length,
    done: marked.length - due.length,
    unallowed: unallowed.length,
    /** For this visit only: a class's code must not crowd out what the teacher has allowed for good. */
    allow() {
      for (const { report } of unallowed) for (const code of codesOf(report, ofAssignment)) trustCode(code);
      setRound(round + 1);
    },
    checkAgain(again: readonly RollRow[]) {
      forget(
        "findings",
        again.map(({ entry }) => entry.id),
      );
      setRound(round + 1);
    },
  };
}

export type FindingsOf = ReturnType<typeof useChecking>["findingsOf"];
