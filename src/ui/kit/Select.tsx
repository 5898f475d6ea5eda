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
  const optionsIn = (group?: string) =>
    options
      .filter((option) => option.group === group)
      .map(({ value, label, disabled, title }) => (
        <option key={value} {...{ value, disabled, title }}>
          {label}
        </option>
      ));
  return (
    <Field {...control}>
      {(id) => (
        <select
          id={id}
          className="input"
          value={value}
          onChange={({ target }) => onChange(options[target.selectedIndex].value)}
        >
          {[...new Set(options.map(({ group }) => group))].map((group) =>
            group ? (
              <optgroup key={group} label={group}>
                {optionsIn(group)}
              </optgroup>
            ) : (
              optionsIn()
            ),
          )}
        </select>
      )}
    </Field>
  );
}
