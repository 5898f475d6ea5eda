import { useId } from "react";
import { useAccess } from "./access.ts";
import type { SelectProps } from "./Select.tsx";

/** A few choices side by side: radio buttons, to the keyboard and to a screen reader. */
export function Segmented<Value extends string | number>(
  props: SelectProps<Value> & { hideLabel?: boolean },
) {
  const { label, name, hint, disabled, hideLabel, value, options, onChange } = props;
  const id = useId();
  const { hidden, locked } = useAccess(name, label);
  if (hidden) return null;
  return (
    <fieldset className="field" aria-labelledby={id} disabled={disabled || locked}>
      <span id={id} hidden={hideLabel}>
        {label}
      </span>
      <div className="segments">
        {options.map((option) => (
          <label key={option.value}>
            <input
              type="radio"
              name={id}
              checked={option.value === value}
              disabled={option.disabled}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
      {hint && <span className="hint">{hint}</span>}
    </fieldset>
  );
}
