import { useState } from "react";
import type { FillRules as Rules } from "../../../experiment/preparation/fills.ts";
import type { Observed } from "../../../experiment/validation/observed.ts";
import { useAccess } from "../../kit/access.ts";
import { Checkbox } from "../../kit/Checkbox.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import { Select } from "../../kit/Select.tsx";
import { changeProblem } from "../import/session.ts";
import { type Subject, shownValue } from "./subject.ts";

type Range = NonNullable<Rules["bounds"]>[number];

/** More columns than this are items of one kind, such as films, and share their bounds. */
const MOST_LISTED = 300;
const EVERY = -1;

function rangeWords({ column, atLeast, atMost }: Range): string {
  const ends = [atLeast !== undefined && `at least ${atLeast}`, atMost !== undefined && `at most ${atMost}`];
  return `${column ?? "every column"} ${ends.filter(Boolean).join(" and ")}`;
}

/** What the table's owner knows: that marks lie between 0 and 100, or that counts are whole. */
export function FillRules({ subject, observed }: { subject: Subject; observed: readonly Observed[] }) {
  const { outputs, layout } = subject.outline;
  const { fills = {} } = subject.request.problem;
  const { bounds = [], whole } = fills;
  const [place, setPlace] = useState(
    bounds[0]?.column === undefined ? EVERY : outputs.indexOf(bounds[0].column),
  );
  const { hidden, locked } = useAccess("data");
  if (hidden) return null;

  const listed = layout === "grid" && outputs.length <= MOST_LISTED ? outputs : [];
  const column: string | undefined = listed[place];
  const own = bounds.find((one) => one.column === column) ?? { column };
  const change = (patch: Rules) => {
    const next = { ...fills, ...patch };
    changeProblem({ fills: next.bounds || next.whole ? next : undefined });
  };
  const bound = (patch: Range) => {
    const all = [...bounds.filter((one) => one !== own), { ...own, ...patch }];
    const kept = all.filter(({ atLeast, atMost }) => (atLeast ?? atMost) !== undefined);
    change({ bounds: kept.length > 0 ? kept : undefined });
  };
  const known = column === undefined ? observed : [observed[place]];
  const least = known.reduce((value, one) => Math.min(value, one.least), Number.POSITIVE_INFINITY);
  const greatest = known.reduce((value, one) => Math.max(value, one.greatest), Number.NEGATIVE_INFINITY);
  return (
    <fieldset className="stack data-rules" disabled={locked} aria-label="Bounds on the fills">
      <div className="data-form">
        <Select
          label="Bound the fills of"
          value={column === undefined ? EVERY : place}
          options={[
            { value: EVERY, label: "every column" },
            ...listed.map((label, value) => ({ value, label })),
          ]}
          onChange={setPlace}
        />
        <NumberField
          key={`least ${place}`}
          label="At least"
          value={own.atLeast}
          max={own.atMost}
          onChange={(atLeast) => bound({ atLeast })}
          onClear={() => bound({ atLeast: undefined })}
        />
        <NumberField
          key={`most ${place}`}
          label="At most"
          value={own.atMost}
          min={own.atLeast}
          onChange={(atMost) => bound({ atMost })}
          onClear={() => bound({ atMost: undefined })}
        />
      </div>
      <p className="hint">
        The known values run from {shownValue(least)} to {shownValue(greatest)}.
        {bounds.length > 0 && ` In force: ${bounds.map(rangeWords).join("; ")}.`}
      </p>
      {observed.some(({ isWhole }) => isWhole) && (
        <Checkbox
          label="Round the fills in columns of whole numbers"
          checked={whole ?? false}
          onChange={(checked) => change({ whole: checked || undefined })}
        />
      )}
    </fieldset>
  );
}
