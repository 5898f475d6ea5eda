import { Field } from "../kit/Field.tsx";

interface Props {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly hint?: string;
  /** Called on Enter, and on leaving the field after a change. */
  onCommit(text: string): void;
}

export function TextField({ label, value, placeholder, hint, onCommit }: Props) {
  const commit = (text: string) => text !== value && onCommit(text);
  return (
    <Field label={label} hint={hint}>
      {(id) => (
        <input
          key={value}
          id={id}
          className="input"
          defaultValue={value}
          placeholder={placeholder}
          spellCheck={false}
          onBlur={({ target }) => commit(target.value)}
          onKeyDown={({ key, currentTarget }) => key === "Enter" && commit(currentTarget.value)}
        />
      )}
    </Field>
  );
}
