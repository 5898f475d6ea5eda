import { memo } from "react";
import { IconButton } from "../../kit/Button.tsx";
import { Scroller } from "../../kit/layout.tsx";
import { MarkInput, nameOf, Said } from "./Cells.tsx";
import { marks, removeEntries } from "./classes.ts";
import type { ClassQuestion } from "./columns.ts";
import { changedLocksIn, type Findings, markText, recomputing } from "./findings.ts";
import type { RollRow } from "./roll.ts";
import type { FindingsOf } from "./useChecking.ts";

const FOUND = ["Recomputes", "Code", "Locked settings", "Computed answers"];

interface Shared {
  readonly questions: readonly ClassQuestion[];
  onOpen(id: string): void;
}

function Found({
  row,
  findings,
  questions,
}: { row: RollRow; findings: Findings } & Pick<Shared, "questions">) {
  const changed = changedLocksIn(findings);
  const answers = questions.flatMap(({ key, name }) =>
    findings.answers[key] ? { name, ...findings.answers[key] } : [],
  );
  const missed = answers.filter(({ mark }) => mark !== "right");
  return (
    <>
      <td>
        <Said {...recomputing(findings.runs)} />
      </td>
      <td>
        {questions.map(({ key, name }) => {
          const code = findings.code[key];
          // The rest is advice to the student, which the report's own page shows.
          const opening = code?.text.replace(/(?<=iteration \d+\.).*/, "");
          return code && <Said key={key} text={`${name}: ${opening}`} isFault={code.follows === false} />;
        })}
      </td>
      <td>
        {changed.length > 0 ? (
          <Said text="Changed" detail={changed.join("; ")} isFault />
        ) : row.report?.source ? (
          "Kept"
        ) : (
          <span className="muted">Not known</span>
        )}
      </td>
      <td>
        {answers.length > 0 && (
          <Said
            text={`${answers.length - missed.length} of ${answers.length} right`}
            detail={missed.map((answer) => `${answer.name}: ${markText(answer)}`).join("; ")}
          />
        )}
      </td>
    </>
  );
}

const Row = memo(function Row({
  row,
  findings,
  questions,
  onOpen,
}: Shared & { row: RollRow; findings?: Findings }) {
  const { entry, report, remarks } = row;
  const remove = () =>
    (!marks.get()[entry.id] || confirm(`Remove ${entry.name}, with its mark and comment?`)) &&
    removeEntries([entry]);
  return (
    <tr>
      <th scope="row">
        {report ? (
          <button type="button" className="marking-name" onClick={() => onOpen(entry.id)}>
            {nameOf(row)}
          </button>
        ) : (
          row.student
        )}
        <div className="hint">{entry.name}</div>
        {report && remarks.length > 0 && <Said text={remarks.join(" ")} isFault />}
      </th>
      {findings ? (
        <Found {...{ row, findings, questions }} />
      ) : (
        <td colSpan={FOUND.length}>
          {report ? (
            <span className="muted">Not checked yet</span>
          ) : (
            <Said text={remarks.join(" ")} isFault />
          )}
        </td>
      )}
      <td>
        <MarkInput row={row} field="mark" />
      </td>
      <td>
        <MarkInput row={row} field="comment" />
      </td>
      <td>
        <IconButton icon="trash" label={`Remove ${entry.name}`} onClick={remove} />
      </td>
    </tr>
  );
});

export function ClassTable({
  rows,
  findingsOf,
  ...shared
}: Shared & { rows: readonly RollRow[]; findingsOf: FindingsOf }) {
  return (
    <Scroller label="The class">
      <table className="table marking-table">
        <thead>
          <tr>
            {["Student", ...FOUND, "Mark", "Comment"].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
            <th scope="col">
              <span className="visually-hidden">Remove</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Row key={row.entry.id} row={row} findings={findingsOf(row)} {...shared} />
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
