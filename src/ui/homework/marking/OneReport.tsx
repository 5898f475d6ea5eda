import type { Table } from "../../../plots/panel.ts";
import { Markdown } from "../../kit/Markdown.tsx";
import { Notice } from "../../kit/Notice.tsx";
import { Disclosure } from "../../kit/Section.tsx";
import { useJob } from "../../kit/useJob.ts";
import type { Numbers } from "../numbers.ts";
import { Listings, numbered, Panels } from "../Parts.tsx";
import type { Report, ReportPin } from "../report-file.ts";
import { addressOf, settingsText, titleOf } from "../subject.ts";
import { MarkInput, nameOf, Said } from "./Cells.tsx";
import { picturesOf } from "./classes.ts";
import { type ClassQuestion, responseTo } from "./columns.ts";
import { type Findings, type RunFinding, recomputing } from "./findings.ts";
import { Asked, Response } from "./Response.tsx";
import type { Roll, RollRow } from "./roll.ts";

const tableOf = ({ title, lists }: Numbers): Table => ({
  kind: "table",
  title,
  columns: lists.map(({ name }) => name),
  rows: lists[0].values.map((_, i) => lists.map(({ values }) => values[i] ?? null)),
});

/** The student's pictures beside the lab's. */
function CheckedRun({
  pin,
  pictures = [],
  finding,
}: {
  pin: ReportPin;
  pictures?: string[];
  finding?: RunFinding;
}) {
  const { subject, panels } = pin;
  const wording = finding && recomputing([finding]);
  return (
    <div className="homework-pin stack">
      <div className="homework-pin-head">
        <strong>{titleOf(subject)}</strong>
        <a href={addressOf(subject)} target="_blank" rel="noreferrer">
          Open in a new tab
        </a>
      </div>
      <p className="hint">{settingsText(subject)}</p>
      {wording && <Said {...wording} text={`Recomputes: ${wording.text}`} />}
      {finding && finding.changedLocks.length > 0 && (
        <Said text="Locked settings were changed" detail={finding.changedLocks.join("; ")} isFault />
      )}
      <div className="marking-pair">
        <div className="stack">
          <span className="eyebrow">As handed in</span>
          {numbered(pictures).map(({ item, number }) => (
            <img key={number} src={item} alt={`Plot ${number} as handed in`} />
          ))}
          <Panels panels={panels.filter(({ isTable, lists }) => isTable && lists.length > 0).map(tableOf)} />
        </div>
        {finding && (
          <div className="stack">
            <span className="eyebrow">As the lab computes it</span>
            <Panels panels={finding.panels} />
          </div>
        )}
      </div>
    </div>
  );
}

interface Props {
  readonly roll: Roll;
  readonly row: RollRow;
  readonly report: Report;
  readonly questions: readonly ClassQuestion[];
  readonly findings?: Findings;
}

export function OneReport({ roll, row, report, questions, findings }: Props) {
  const { result: pictures } = useJob(row.entry.id, () => picturesOf(row.entry));
  const runAt = (place: number) => (
    <CheckedRun
      key={place}
      pin={report.pins[place]}
      pictures={pictures?.[place]}
      finding={findings?.runs[place]}
    />
  );
  const own = questions.filter((question) =>
    question.part ? report.source : responseTo(question, report).places.length,
  );
  const asked = own.flatMap((question) => responseTo(question, report).places);
  const others = [...report.pins.keys()].filter((place) => !asked.includes(place));
  return (
    <>
      <div className="marking-head">
        <h3>{nameOf(row)}</h3>
        <span className="muted">{[row.entry.name, report.date].join(" · ")}</span>
        <div className="marking-inputs">
          <MarkInput row={row} field="mark" />
          <MarkInput row={row} field="comment" />
        </div>
      </div>
      {row.remarks.length > 0 && <Notice kind="warning">{row.remarks.join(" ")}</Notice>}
      {report.text && (
        <Disclosure title="The task">
          <Markdown text={report.text} keepsBreaks />
        </Disclosure>
      )}
      {own.map((question) => (
        <section key={question.key} className="stack" aria-label={question.name}>
          <h4>{question.name}</h4>
          <Asked document={roll.document} question={question} />
          <Response {...{ question, report, findings }} />
          {responseTo(question, report).places.map(runAt)}
        </section>
      ))}
      {others.length > 0 && <h4>The assignment’s own figures, as the student left them</h4>}
      {others.flatMap((place) => [
        runAt(place),
        <Listings key={`code ${place}`} subject={report.pins[place].subject} />,
      ])}
    </>
  );
}
