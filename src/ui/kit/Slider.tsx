import { type CSSProperties, useEffect, useRef, useState } from "react";
import { type ControlProps, Field } from "./Field.tsx";
import { formatNumber } from "./format.ts";
import { NumberInput } from "./NumberField.tsx";

interface SliderProps extends ControlProps {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly log?: boolean;
  readonly integer?: boolean;
  /** What may be typed, if more than the slider reaches. */
  readonly limits?: readonly [number, number];
  onChange(value: number): void;
  /** On release, and for a typed number. */
  onCommit?(value: number): void;
}

const LOG_STOPS = 100;

/** A linear slider moves in the value's own units; a logarithmic one in stops. */
function trackOf({ min, max, step, log, integer }: SliderProps) {
  if (!log) {
    const fine = 10 ** Math.round(Math.log10((max - min || 1) / 100));
    const same = (value: number) => value;
    return { min, max, step: step ?? (integer ? 1 : fine), valueAt: same, positionOf: same };
  }
  const span = Math.log(max / min) || 1;
  const valueAt = (position: number) => {
    if (position === 0 || position === LOG_STOPS) return position === 0 ? min : max;
    const exact = min * Math.exp((span * position) / LOG_STOPS);
    const round = Number(exact.toPrecision(span > 9 || integer ? 2 : 3));
    return Math.min(max, Math.max(min, integer ? Math.round(round) : round));
  };
  const positionOf = (value: number) => Math.round((LOG_STOPS * Math.log(Math.max(value, min) / min)) / span);
  return { min: 0, max: LOG_STOPS, step: 1, valueAt, positionOf };
}

function Range(props: SliderProps) {
  const { label, value, onChange, onCommit } = props;
  const { min, max, step, valueAt, positionOf } = trackOf(props);
  // Several stops can round to one value. Remembering the stop lets the arrow keys get past them.
  const [stop, setStop] = useState<number>();
  const position = stop !== undefined && valueAt(stop) === value ? stop : positionOf(value);
  const input = useRef<HTMLInputElement>(null);
  const moved = useRef(value);

  // React's onChange is the DOM's "input"; the DOM's "change" is the release.
  useEffect(() => {
    const element = input.current;
    const commit = () => onCommit?.(moved.current);
    element?.addEventListener("change", commit);
    return () => element?.removeEventListener("change", commit);
  }, [onCommit]);

  const filled = Math.min(1, Math.max(0, (position - min) / (max - min || 1)));
  return (
    <input
      ref={input}
      type="range"
      className="range"
      style={{ "--filled": `calc(0.45rem + ${filled} * (100% - 0.9rem))` } as CSSProperties}
      {...{ min, max, step }}
      value={position}
      aria-label={label}
      aria-valuetext={formatNumber(value)}
      onChange={({ target }) => {
        moved.current = valueAt(target.valueAsNumber);
        setStop(target.valueAsNumber);
        if (moved.current !== value) onChange(moved.current);
      }}
    />
  );
}

export function Slider(props: SliderProps) {
  const { label, value, integer, onChange, onCommit } = props;
  const [min, max] = props.limits ?? [props.min, props.max];
  const enter = (typed: number) => {
    onChange(typed);
    onCommit?.(typed);
  };
  return (
    <Field {...props} className="inline">
      {(id) => (
        <>
          <NumberInput {...{ id, label, value, min, max, integer }} onChange={enter} />
          <Range {...props} />
        </>
      )}
    </Field>
  );
}
