import { encodeExperiment } from "../../experiment/link/codec.ts";
import { type AxisRange, suggestedAxis } from "../../experiment/sweep-axis.ts";
import { fieldsOf } from "../../experiment/sweep-schema.ts";
import { navigate } from "../address/route.ts";
import { useAccess } from "../kit/access.ts";
import { Icon } from "../kit/Icon.tsx";
import { shownExperiment } from "./carry.ts";

interface SweepButtonProps extends Partial<AxisRange> {
  /** A dotted path into the experiment, such as "solvers.0.step". */
  readonly field: string;
  /** The value in force, where the experiment leaves it to a default. */
  readonly value?: number;
}

/** Opens the Sweep view on this field. There, it adds the field to the one that is being swept. */
export function SweepButton({ field, ...hints }: SweepButtonProps) {
  const { hidden, locked } = useAccess("sweep", "The buttons that sweep a setting");
  if (hidden || locked) return null;
  function open() {
    const { note: _note, sweep, ...experiment } = shownExperiment();
    const kept = sweep?.over?.filter((axis) => !fieldsOf(axis).includes(field)).slice(0, 1) ?? [];
    const over = [...kept, suggestedAxis(experiment, field, hints)];
    navigate({ view: "sweep", query: encodeExperiment({ ...experiment, sweep: { ...sweep, over } }) });
  }
  return (
    <button
      type="button"
      className="button quiet field-action"
      title="Sweep: run many values of this"
      data-field={field}
      onClick={open}
    >
      <Icon name="sweep" />
      <span className="visually-hidden">Sweep it</span>
    </button>
  );
}
