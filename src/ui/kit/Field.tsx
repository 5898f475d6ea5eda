import { type ReactNode, useId } from "react";
import { useAccess } from "./access.ts";
import { Explain, type Explanation } from "./Explain.tsx";

export interface ControlProps {
  readonly label: string;
  /** What a link calls it, in `hide=` and `lock=`. */
  readonly name?: string;
  readonly hint?: string;
  readonly disabled?: boolean;
  /** Shown on request, from a sign beside the label. */
  readonly explain?: Explanation;
  /** A small button beside the label. */
  readonly action?: ReactNode;
}

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly disabled?: boolean;
  /** The heading that it stands under in a menu. A group's choices follow one another. */
  readonly group?: string;
  /** Shown when it is pointed at. */
  readonly title?: string;
}

interface FieldProps extends ControlProps {
  readonly className?: string;
  children(id: string): ReactNode;
}

/** A label, and the input that takes the given id. */
export function Field({
  label,
  name,
  hint,
  disabled,
  explain,
  action,
  className = "",
  children,
}: FieldProps) {
  const id = useId();
  const { hidden, locked } = useAccess(name, label);
  if (hidden) return null;
  return (
    <fieldset className={`field ${className}`} role="none" disabled={disabled || locked}>
      <span className="field-label">
        <label htmlFor={id}>{label}</label>
        {(explain || action) && (
          <span className="field-tools on-request">
            {explain && <Explain {...explain} />}
            {action}
          </span>
        )}
      </span>
      {children(id)}
      {hint && <span className="hint">{hint}</span>}
    </fieldset>
  );
}
