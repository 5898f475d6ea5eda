import { Frame } from "../kit/Frame.tsx";
import { formatCount, formatNumber, formatSeconds } from "../kit/format.ts";
import { Swatch } from "../kit/Legend.tsx";
import { Scroller } from "../kit/layout.tsx";
import type { Lab } from "./lab.ts";
import { formatRate } from "./panels/errors.ts";
import { type Column, columnsOf, resultsTable, statusWords } from "./panels/table.ts";
import { useLabState } from "./useLabState.ts";
import "./lab.css";

const FORMATS: Record<Column["format"], (value: number) => string> = {
  count: formatCount,
  seconds: formatSeconds,
  number: (value) => formatNumber(value, 7),
  small: (value) => formatNumber(value, 3),
  rate: formatRate,
};

export function LabTable({ lab }: { lab: Lab }) {
  const state = useLabState(lab, "lanes", "summary", "reference", "playing", "halt");
  const columns = columnsOf(state);
  return (
    <Frame id="results" title="Solvers" wide numbers={() => resultsTable(state)}>
      <Scroller label="Results of the solvers">
        <table className="table lab-table">
          <thead>
            <tr>
              <th scope="col">Solver</th>
              <th scope="col">Status</th>
              {columns.map(({ title }) => (
                <th key={title} scope="col" className="numeric">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {state.lanes.map((lane) => (
              <tr key={lane.label}>
                <th scope="row">
                  <Swatch style={lane.style} /> {lane.label}
                </th>
                <td data-status={lane.failure ? "failed" : lane.status}>{statusWords(lane, state)}</td>
                {columns.map(({ title, format, value }) => {
                  const number = value(lane);
                  return (
                    <td key={title} className="numeric">
                      {number === undefined ? "–" : FORMATS[format](number)}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Frame>
  );
}
