import { type ReadOptions, type Role, rolesOf, withRole } from "../../../data/options.ts";
import type { Preview } from "../../../data/preview.ts";
import { Scroller } from "../../kit/layout.tsx";
import { Pager, usePage } from "../Pager.tsx";
import { describeRoles, ROLE_WORDS } from "./describe.ts";
import { correctOptions } from "./draft.ts";

const SHOWN = { first: 4, outside: 3 };
const SHOWN_COLUMNS = 7;

interface Props {
  readonly preview: Preview;
  readonly read: ReadOptions;
}

/** The lines at the top and the bottom of the table, and those just outside it. */
function shownLines({ rows, edges }: Preview) {
  const { above = [], heading = [], tail = [], below = [] } = edges ?? {};
  const first = rows.slice(0, SHOWN.first);
  const last = tail.filter(({ line }) => first.every((other) => other.line < line));
  const isCut = rows.length > first.length && rows[first.length].line !== last[0]?.line;
  const as = (part: string, lines: Preview["rows"]) => lines.map((line) => ({ ...line, part }));
  return [
    ...as("outside", above.slice(-SHOWN.outside)),
    ...as("heading", heading.length > 1 || above.length > 0 ? heading : []),
    ...as("values", first),
    ...as("skipped", isCut ? [{ line: 0, cells: [] }] : []),
    ...as("values", last),
    ...as("outside", below.slice(0, SHOWN.outside)),
  ];
}

/** The table's edges as they were split, under a choice of each column's role. */
export function PreviewTable({ preview, read }: Props) {
  const { columns, layout } = preview;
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
            {shownLines(preview).map(({ line, cells, part }) => (
              <tr
                key={`${part} ${line}`}
                className={part === "outside" ? undefined : `data-inside data-${part}`}
              >
                <th scope="row" className="muted">
                  {part === "skipped" ? "⋮" : line}
                </th>
                {part === "outside" ? (
                  <td className="data-ignored" colSpan={page.indices.length}>
                    <span className="data-name">Not read: {cells.filter(Boolean).join(" · ")}</span>
                  </td>
                ) : (
                  page.indices.map((j) => (
                    <td key={j} className={classOf(j)}>
                      <span className="data-name">{cells[j]}</span>
                    </td>
                  ))
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {columns.length > SHOWN_COLUMNS && (
        <div className="toolbar">
          <span className="muted">Columns {describeRoles(columns)}.</span>
          <Pager page={page} noun="columns" />
        </div>
      )}
    </div>
  );
}
