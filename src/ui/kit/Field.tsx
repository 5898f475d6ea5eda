import { type ReactNode, useId } from "react";
import { useAccess } from "./access.ts";

export interface ControlProps {
  readonly label: string;
  /** What a link calls it, in `hide=` and `lock=`. */
  readonly name?: string;
  readonly hint?: string;
  readonly disabled?: boolean;
}

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly disabled?: boolean;
}

interface FieldProps extends ControlProps {
  readonly className?: string;
  children(id: string): ReactNode;
}

/** A label, and the input that takes the given id. */
export function Field({ label, name, hint, disabled, className = "", children }: FieldProps) {
  const id = useId();
  const { hidden, locked } = useAccess(name, label);
  if (hidden) return null;
  return (
    <fieldset className={`field ${className}`} role="none" disabled={disabled || locked}>
      <label htmlFor={id}>{label}</label>
      {children(id)}
      {hint && <span className="hint">{hint}</span>}
    </fieldset>
  );
}
