import { useState } from "react";
import { type ReadOptions, rolesOf, withRole } from "../../../data/options.ts";
import type { Preview } from "../../../data/preview.ts";
import { Button } from "../../kit/Button.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import { Select } from "../../kit/Select.tsx";
import { ROLE_WORDS } from "./describe.ts";
import { correctOptions } from "./draft.ts";

/** Sets the role of many columns of a wide table at once. */
export function RangeOfRoles({
  preview: { columns, layout },
  read,
}: {
  preview: Preview;
  read: ReadOptions;
}) {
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
