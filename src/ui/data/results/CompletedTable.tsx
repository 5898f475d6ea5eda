import { isOutside, type Observed } from "../../../experiment/validation/observed.ts";
import { OUTSIDE } from "../../../fit/marks.ts";
import { LOSSES } from "../../../problems/losses/index.ts";
import type { CellView } from "../../../rpc/results.ts";
import { Scroller } from "../../kit/layout.tsx";
import { useJob } from "../../kit/useJob.ts";
import { Pager, usePage } from "../Pager.tsx";
import { useTableFacts } from "../useTableFacts.ts";
import { FillRules } from "./FillRules.tsx";
import { type Subject, shownValue } from "./subject.ts";

const SHOWN = { rows: 8, cols: 12 };

function Cell({
  cell,
  isChance,
  observed,
}: {
  cell: CellView | undefined;
  isChance: boolean;
  observed?: Observed;
}) {
  if (cell?.known !== undefined) {
    const answer = cell.known > 0 ? "yes" : "no";
    return <td className="numeric">{isChance ? answer : String(cell.known).replace(/^-/, "−")}</td>;
  }
  if (cell?.isLeftEmpty) return <td />;
  if (cell?.predicted === undefined) return <td className="numeric muted">…</td>;
  const mark = cell.mark ?? (observed && isOutside(observed, cell.predicted) ? OUTSIDE : undefined);
  return (
    <td className={`numeric data-filled${mark ? " unsupported" : ""}`} title={mark}>
      <em>{shownValue(cell.predicted, isChance)}</em>
      {mark && (mark === OUTSIDE ? "\u202f‡" : "\u202f†")}
    </td>
  );
}

/** A window on the table, with the predictions set apart from the known values. */
export function CompletedTable({ subject }: { subject: Subject }) {
  const { worker, request, fitKey, outline, isFitted } = subject;
  const rows = usePage(outline.inputs.length, SHOWN.rows);
  const cols = usePage(outline.outputs.length, SHOWN.cols);
  const { result } = useJob(JSON.stringify([fitKey, isFitted, rows.first, cols.first]), ({ signal }) =>
    worker.call(
      "cells",
      { ...request, rows: rows.indices, cols: cols.indices, predict: isFitted },
      { signal },
    ),
  );
  const observed = useTableFacts(request.problem, worker)?.observed;
  const isChance = LOSSES[request.problem.loss].takesLabels;
  return (
    <>
      <Scroller label="The completed table">
        <table className="table data-completed">
          <thead>
            <tr>
              <td />
              {cols.indices.map((j) => (
                <th key={j} scope="col" className="numeric">
                  <span className="data-name" title={outline.outputs[j]}>
                    {outline.outputs[j] || j + 1}
                  </span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.indices.map((i, row) => (
              <tr key={i}>
                <th scope="row">
                  <span className="data-name" title={outline.inputs[i]}>
                    {outline.inputs[i] || i + 1}
                  </span>
                </th>
                {cols.indices.map((j, col) => (
                  <Cell key={j} cell={result?.[row][col]} isChance={isChance} observed={observed?.[j]} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div className="toolbar">
        <p className="hint">
          <em className="data-filled">Shaded</em> values are filled in{isChance && ", as the chance of a yes"}
          .{outline.warnings.length > 0 && " † marks those that the data does not support."}
          {observed && " ‡ marks those outside the range of the known values."}
        </p>
        <div className="row">
          <Pager page={rows} noun="rows" />
          <Pager page={cols} noun="columns" />
        </div>
      </div>
      {observed && <FillRules subject={subject} observed={observed} />}
    </>
  );
}
