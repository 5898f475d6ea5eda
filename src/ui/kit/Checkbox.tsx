import type { ReactNode } from "react";
import { useAccess } from "./access.ts";
import type { ControlProps } from "./Field.tsx";

interface CheckboxProps extends Omit<ControlProps, "label"> {
  readonly label: ReactNode;
  readonly checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, name, hint, disabled, checked, onChange }: CheckboxProps) {
  const { hidden, locked } = useAccess(name, typeof label === "string" ? label : name);
  if (hidden) return null;
  return (
    <div className="field">
      <label className="checkbox">
        <input
          type="checkbox"
          checked={checked}
          disabled={disabled || locked}
          onChange={({ target }) => onChange(target.checked)}
        />
        {label}
      </label>
      {hint && <span className="hint">{hint}</span>}
    </div>
  );
}
