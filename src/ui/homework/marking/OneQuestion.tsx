import { useMemo } from "react";
import { Panel } from "../../kit/Panel.tsx";
import { numbered } from "../Parts.tsx";
import { MarkInput, nameOf } from "./Cells.tsx";
import { classPlots } from "./class-plot.ts";
import { type ClassQuestion, responseTo } from "./columns.ts";
import { Asked, Response } from "./Response.tsx";
import type { Roll } from "./roll.ts";
import type { FindingsOf } from "./useChecking.ts";

/** One question, with the answers and the curves of the whole class. */
export function OneQuestion({
  roll,
  question,
  findingsOf,
}: {
  roll: Roll;
  question: ClassQuestion;
  findingsOf: FindingsOf;
}) {
  const plots = useMemo(() => {
    const runs = roll.rows.flatMap((row) =>
      (row.report ? responseTo(question, row.report).places : []).map((place) => ({
        student: nameOf(row),
        panels: findingsOf(row)?.runs[place].panels ?? [],
      })),
    );
    return classPlots(runs);
  }, [roll, question, findingsOf]);
  return (
    <>
      <Asked document={roll.document} question={question} />
      {numbered(plots).map(({ item, number }) => (
        <Panel key={number} id={`class-${number}`} panel={item} height={22} />
      ))}
      {roll.rows.map(
        (row) =>
          row.report && (
            <section key={row.entry.id} className="marking-student" aria-label={nameOf(row)}>
              <div className="stack">
                <h3>{nameOf(row)}</h3>
                <div className="marking-inputs">
                  <MarkInput row={row} field="mark" />
                  <MarkInput row={row} field="comment" />
                </div>
              </div>
              <Response question={question} report={row.report} findings={findingsOf(row)} />
            </section>
          ),
      )}
    </>
  );
}
