import { useState } from "react";
import type { Experiment } from "../../experiment/schema.ts";
import { seedPath, seedsFor } from "../../experiment/sweep.ts";
import { isGeometric, spaced, suggestedAxis, takesWholeNumbers } from "../../experiment/sweep-axis.ts";
import type { Sweep, SweepAxis } from "../../experiment/sweep-schema.ts";
import { isSame } from "../../experiment/tree.ts";
import { axesOf, fieldLabel, seedCount, valueText } from "../../plots/sweep-grid.ts";
import { Checkbox } from "../kit/Checkbox.tsx";
import { NumberField } from "../kit/NumberField.tsx";
import { Disclosure } from "../kit/Section.tsx";
import { Select } from "../kit/Select.tsx";
import { Slider } from "../kit/Slider.tsx";
import { sweepableFields } from "./fields.ts";

const MOST_VALUES = 200;
const MOST_SEEDS = 100;

/** A swept setting's fields: its two ends, and how its values are spaced between them. */
function useRange(experiment: Experiment, axis: SweepAxis | undefined, onChange: (axis: SweepAxis) => void) {
  // While an end is being typed the two may meet, and the values then no longer tell their count or scale.
  const [typed, setTyped] = useState<{ values: number[]; count: number; log: boolean }>();
  if (!axis) return {};
  const numbers = axis.values.filter((value) => typeof value === "number");
  if (numbers.length < axis.values.length)
    return { ends: <p className="hint">{axis.values.map(valueText).join(", ")}</p> };
  const { count, log } =
    typed && isSame(typed.values, numbers) ? typed : { count: numbers.length, log: isGeometric(numbers) };
  const range = { min: numbers[0], max: numbers[numbers.length - 1], log, count };
  const set = (change: Partial<typeof range>) => {
    const next = { ...range, ...change };
    const integer = takesWholeNumbers(experiment, axis.field, numbers[0]);
    const values = spaced(
      { ...next, integer, log: next.log && next.min > 0 && next.max > 0 },
      Math.max(2, next.count),
    );
    setTyped({ ...next, values });
    onChange({ ...axis, values });
  };
  return {
    ends: (
      <div className="sweep-range">
        <NumberField label="From" value={range.min} onChange={(min) => set({ min })} />
        <NumberField label="To" value={range.max} onChange={(max) => set({ max })} />
      </div>
    ),
    spacing: (
      <div className="sweep-range">
        <NumberField
          label="Values"
          value={range.count}
          min={2}
          max={MOST_VALUES}
          integer
          onChange={(count) => set({ count })}
        />
        <Checkbox
          label="Log scale"
          checked={range.log}
          disabled={Math.min(range.min, range.max) <= 0 || range.count < 3}
          onChange={(log) => set({ log })}
        />
      </div>
    ),
  };
}

interface FurtherRangeProps {
  readonly experiment: Experiment;
  readonly axis: SweepAxis | undefined;
  onChange(axis: SweepAxis): void;
}

function FurtherRange({ experiment, axis, onChange }: FurtherRangeProps) {
  const { ends, spacing } = useRange(experiment, axis, onChange);
  return (
    <>
      {ends}
      {spacing}
    </>
  );
}

export function SweepControls({
  experiment,
  onChange,
}: {
  experiment: Experiment;
  onChange(sweep: Sweep): void;
}) {
  const { sweep, ...alone } = experiment;
  const axes = axesOf(experiment);
  const setAxis = (at: number, axis: SweepAxis | undefined) =>
    onChange({ ...sweep, over: axes.toSpliced(at, 1, ...(axis ? [axis] : [])) });
  const first = useRange(alone, axes[0], (axis) => setAxis(0, axis));
  // The page offers a second setting, and a file may bring more.
  const further = axes.length === 1 ? [1] : [...axes.keys()].slice(1);
  const sweepable = sweepableFields(experiment);
  const menu = (at: number) => {
    const others = axes.toSpliced(at, 1).map(({ field }) => field);
    const free = sweepable.filter((field) => !others.includes(field));
    const fields = [...new Set([...free, ...(axes[at] ? [axes[at].field] : [])])];
    return (
      <Select
        label={at === 0 ? "Vary" : "And vary"}
        value={axes[at]?.field ?? ""}
        options={[
          { value: "", label: "nothing" },
          ...fields.map((value) => ({ value, label: fieldLabel(experiment, value) })),
        ]}
        onChange={(field) => setAxis(at, field ? suggestedAxis(alone, field) : undefined)}
      />
    );
  };
  return (
    <>
      <fieldset className="section-body" aria-label="Swept setting 1">
        {menu(0)}
        {first.ends}
      </fieldset>
      <Disclosure title="Values, seeds, a second setting" open={axes.length !== 1}>
        {first.spacing}
        {further.map((at) => (
          <fieldset key={at} className="section-body" aria-label={`Swept setting ${at + 1}`}>
            {menu(at)}
            <FurtherRange experiment={alone} axis={axes[at]} onChange={(axis) => setAxis(at, axis)} />
          </fieldset>
        ))}
        {seedPath(experiment) && (
          <Slider
            label="Seeds"
            name="seeds"
            explain={{
              text: "Each seed draws the data afresh. With several, the plots show their median, and a band from the least to the greatest.",
            }}
            value={seedCount(experiment)}
            min={1}
            max={20}
            limits={[1, MOST_SEEDS]}
            integer
            onChange={(count) =>
              onChange({
                ...sweep,
                seeds: seedsFor(experiment, count),
              })
            }
          />
        )}
      </Disclosure>
    </>
  );
}
