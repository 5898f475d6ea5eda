import { type Choice, type ControlProps, Field } from "./Field.tsx";

export interface SelectProps<Value> extends ControlProps {
  readonly value: Value;
  readonly options: readonly Choice<Value>[];
  onChange(value: NoInfer<Value>): void;
}

export function Select<Value extends string | number>({
  value,
  options,
  onChange,
  ...control
}: SelectProps<Value>) {
  return (
    <Field {...control}>
      {(id) => (
        <select
          id={id}
          className="input"
          value={value}
          onChange={({ target }) => onChange(options[target.selectedIndex].value)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value} disabled={option.disabled}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
