import { useState } from "react";
import { type ReadOptions, type Role, rolesOf, withRole } from "../../../data/options.ts";
import type { Preview } from "../../../data/preview.ts";
import { Button } from "../../kit/Button.tsx";
import { Scroller } from "../../kit/layout.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import { Select } from "../../kit/Select.tsx";
import { Pager, usePage } from "../Pager.tsx";
import { correctOptions } from "./draft.ts";

const SHOWN_LINES = 6;
const SHOWN_COLUMNS = 20;

const ROLE_WORDS: Record<Role, string> = {
  name: "row names",
  row: "row ID",
  column: "column ID",
  value: "values",
  feature: "feature",
  target: "target",
  label: "class label",
  task: "task",
  ignore: "ignore",
};

interface Props {
  readonly preview: Preview;
  readonly read: ReadOptions;
}

/** Sets the role of many columns of a wide table at once. */
function RangeOfRoles({ preview: { columns, layout }, read }: Props) {
  const roles = rolesOf(layout).filter((role) => role !== "name" && role !== "task");
  const [range, setRange] = useState({ from: 1, to: columns.length, role: roles[0] });
  const apply = () => {
    const changed = columns.map((column, j) =>
      j + 1 >= range.from && j < range.to ? { ...column, role: range.role } : column,
    );
    correctOptions(withRole(read, changed, range.from - 1, range.role));
  };
  const bounds = { min: 1, max: columns.length, integer: true };
  return (
    <div className="row data-range">
      <NumberField
        label="Make columns"
        value={range.from}
        {...bounds}
        onChange={(from) => setRange({ ...range, from })}
      />
      <NumberField label="to" value={range.to} {...bounds} onChange={(to) => setRange({ ...range, to })} />
      <Select
        label="into"
        value={range.role}
        options={roles.map((value) => ({ value, label: ROLE_WORDS[value] }))}
        onChange={(role) => setRange({ ...range, role })}
      />
      <Button onClick={apply} disabled={range.from > range.to}>
        Set
      </Button>
    </div>
  );
}

/** The first lines as they were split, under a choice of each column's role. */
export function PreviewTable({ preview, read }: Props) {
  const { columns, layout, rows } = preview;
  const page = usePage(columns.length, SHOWN_COLUMNS);
  const roles = rolesOf(layout);
  const classOf = (j: number) => (columns[j].role === "ignore" ? "data-ignored" : undefined);
  return (
    <div className="stack data-preview">
      <Scroller label="The first lines of the file">
        <table className="table">
          <thead>
            <tr>
              <th scope="col" className="muted">
                Line
              </th>
              {page.indices.map((j) => (
                <th key={j} scope="col" className={classOf(j)}>
                  <span className="data-name" title={columns[j].name}>
                    {columns[j].name}
                  </span>
                  {roles.length > 0 && (
                    <select
                      className="input"
                      aria-label={`Role of column ${columns[j].name || j + 1}`}
                      value={columns[j].role}
                      onChange={({ target }) =>
                        correctOptions(withRole(read, columns, j, target.value as Role))
                      }
                    >
                      {roles.map((role) => (
                        <option key={role} value={role}>
                          {ROLE_WORDS[role]}
                        </option>
                      ))}
                    </select>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, SHOWN_LINES).map(({ line, cells }) => (
              <tr key={line}>
                <th scope="row" className="muted">
                  {line}
                </th>
                {page.indices.map((j) => (
                  <td key={j} className={classOf(j)}>
                    <span className="data-name">{cells[j]}</span>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {columns.length > SHOWN_COLUMNS && (
        <div className="toolbar">
          {layout !== "triplets" && (
            <RangeOfRoles key={`${layout}/${columns.length}`} preview={preview} read={read} />
          )}
          <Pager page={page} noun="columns" />
        </div>
      )}
    </div>
  );
}
