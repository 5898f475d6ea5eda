import { memo } from "react";
import { formatRate } from "../../plots/format.ts";
import type { Racer } from "../../plots/race/results.ts";
import {
  columnsOf,
  leadingColumns,
  resultsTable,
  statusWords,
  type TableColumn,
  type TableState,
} from "../../plots/race/table.ts";
import { Button } from "../kit/Button.tsx";
import { Explain } from "../kit/Explain.tsx";
import { Frame } from "../kit/Frame.tsx";
import { formatCount, formatNumber, formatSeconds } from "../kit/format.ts";
import { Swatch } from "../kit/Legend.tsx";
import { Scroller } from "../kit/layout.tsx";
import { useAfterFrame } from "../kit/useAfterFrame.ts";
import type { Lab } from "../race/lab.ts";
import { useLabState } from "../race/useLabState.ts";
import { Facts } from "./Facts.tsx";
import { useSwitch } from "./usePlotView.ts";
import "./lab.css";

const FORMATS: Record<TableColumn["format"], (value: number) => string> = {
  count: formatCount,
  seconds: formatSeconds,
  number: (value) => formatNumber(value, 7),
  small: (value) => formatNumber(value, 3),
  rate: formatRate,
};

const STATUS_MEANING =
  "A run has converged once it meets its stopping rule: unless you change it, once the gap is a millionth of $F$.";

const Heading = memo(({ title, meaning, lesson, format }: Partial<TableColumn>) => (
  <th scope="col" className={format && "numeric"}>
    {meaning ? (
      <Explain text={meaning} lesson={lesson}>
        {title}
      </Explain>
    ) : (
      title
    )}
  </th>
));

function cellOf({ value, whyNone, format, lesson }: TableColumn, run: Racer) {
  const number = value(run);
  if (number !== undefined) return FORMATS[format](number);
  const reason = whyNone?.(run);
  if (!reason) return "–";
  return (
    <Explain text={reason} lesson={lesson}>
      none
    </Explain>
  );
}

interface Props {
  readonly lab: Lab;
  /** It opens on five columns, and a button brings the rest. */
  readonly isBrief?: boolean;
}

/** The curves come first, so the table follows when the page has time. */
export const LabTable = memo(function LabTable(props: Props) {
  const state = useLabState(props.lab, "solverRuns", "summary", "reference", "playing", "halt");
  return <SolverTable {...props} state={useAfterFrame(state)} />;
});

const SolverTable = memo(({ lab, isBrief, state }: Props & { state: TableState }) => {
  const whole = useSwitch("columns");
  const isWhole = whole.checked || !isBrief;
  const columns = isWhole ? columnsOf(state) : leadingColumns(state);
  const table = (
    <table className={isWhole ? "table lab-table whole" : "table lab-table"}>
      <thead>
        <tr>
          <th scope="col">Solver</th>
          <Heading title="Status" meaning={isWhole ? STATUS_MEANING : ""} lesson="duality" />
          {columns.map((column) => (
            <Heading key={column.title} {...column} meaning={isWhole ? column.meaning : ""} />
          ))}
        </tr>
      </thead>
      <tbody>
        {state.solverRuns.map((run) => (
          <tr key={run.label}>
            <th scope="row">
              <Swatch style={run.style} /> {run.label}
            </th>
            <td data-status={run.message ? "failed" : run.status}>
              {run.message ? (
                <Explain text={run.message.replaceAll("$", "\\$")}>{statusWords(run, state)}</Explain>
              ) : (
                statusWords(run, state)
              )}
            </td>
            {columns.map((column) => (
              <td key={column.title} className="numeric">
                {cellOf(column, run)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
  const widen = (
    <Button variant="quiet" icon={isWhole ? "minus" : "plus"} onClick={() => whole.onChange(!isWhole)}>
      {isWhole ? "Fewer columns" : "All columns"}
    </Button>
  );
  return (
    <Frame
      id="results"
      title="Solvers"
      wide
      numbers={() => resultsTable(state)}
      note={<Facts lab={lab} isWhole={isWhole} />}
      choices={isBrief && widen}
    >
      {isWhole ? <Scroller label="Results of the solvers">{table}</Scroller> : table}
    </Frame>
  );
});
