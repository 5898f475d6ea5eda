import { type KeyboardEvent, useId, useState } from "react";
import { type ControlProps, Field } from "./Field.tsx";
import { editableNumber, formatNumber, parseNumber } from "./format.ts";
import { inWordsOf, refusalOf } from "./refusal.ts";

interface NumberProps {
  readonly value: number | undefined;
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
  readonly placeholder?: string;
  onChange(value: number): void;
  /** Makes an empty field legal. */
  onClear?(): void;
}

function faultOf(
  value: number,
  { min = -Infinity, max = Infinity, integer }: NumberProps,
): string | undefined {
  if (!Number.isFinite(value)) return `Type a number, such as ${integer ? "20" : "0.5 or 1e-6"}.`;
  if (integer && !Number.isInteger(value)) return "It must be a whole number.";
  if (value < min)
    return min === Number.MIN_VALUE ? "It must be above 0." : `It must be at least ${formatNumber(min)}.`;
  if (value > max) return `It must be at most ${formatNumber(max)}.`;
}

/** Commits on Enter or on leaving, so that half-typed numbers start nothing. Esc takes the typing back. */
export function NumberInput(props: NumberProps & { id: string; label?: string }) {
  const { id, label = "It", value, placeholder, onChange, onClear } = props;
  const [draft, setDraft] = useState<{ text: string; over: number | undefined; fault?: string }>();
  const faultId = useId();
  // A value that changes from elsewhere replaces what was being typed.
  if (draft && !Object.is(draft.over, value)) setDraft(undefined);

  function commit() {
    if (!draft) return;
    const cleared = onClear && draft.text.trim() === "";
    const typed = parseNumber(draft.text);
    const fault = cleared ? undefined : faultOf(typed, props);
    const refusal = refusalOf(() => {
      if (cleared) onClear();
      else if (!fault && typed !== value) onChange(typed);
    });
    const complaint = refusal ? inWordsOf(label, refusal) : fault;
    setDraft(complaint ? { ...draft, fault: complaint } : undefined);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Enter") commit();
    if (event.key !== "Escape" || !draft) return;
    event.preventDefault();
    setDraft(undefined);
  }

  return (
    <>
      <input
        id={id}
        className="input numeric"
        autoComplete="off"
        spellCheck={false}
        inputMode={props.integer ? "numeric" : undefined}
        placeholder={placeholder}
        value={draft?.text ?? (value === undefined ? "" : editableNumber(value))}
        aria-invalid={draft?.fault !== undefined}
        aria-describedby={draft?.fault && faultId}
        onChange={(event) => setDraft({ text: event.target.value, over: value })}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
      {draft?.fault && (
        <span id={faultId} className="hint fault field-fault" role="alert">
          {draft.fault}
        </span>
      )}
    </>
  );
}

export function NumberField(props: ControlProps & NumberProps) {
  return (
    <Field {...props} className="inline">
      {(id) => <NumberInput {...props} id={id} />}
    </Field>
  );
}
