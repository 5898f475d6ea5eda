import { PHOTO_LIMITS, type PhotoOptions } from "../../../data/photo/schema.ts";
import { Button } from "../../kit/Button.tsx";
import { Segmented } from "../../kit/Segmented.tsx";
import { Slider } from "../../kit/Slider.tsx";
import type { Tool } from "./Painter.tsx";

export interface Brush {
  readonly tool: Tool;
  readonly radius: number;
}

const TOOLS = [
  { value: "strokes", label: "Removes" },
  { value: "scratchStrokes", label: "Scratches" },
] as const;

interface Props {
  readonly options: PhotoOptions;
  readonly brush: Brush;
  onBrush(brush: Brush): void;
  onChange(change: Partial<PhotoOptions>): void;
}

export function DamageControls({ options, brush, onBrush, onChange }: Props) {
  const { remove, scratches = 0 } = options;
  const strokes = options[brush.tool] ?? [];
  return (
    <div className="data-damage">
      <Slider
        label="% gone at random"
        value={Math.round(100 * remove)}
        min={0}
        max={95}
        limits={[0, 99]}
        integer
        onChange={(percent) => onChange({ remove: percent / 100 })}
      />
      <Slider
        label="Scratches"
        explain={{
          text: "A scratched pixel is still observed, but with a wrong value, and the solver is not told which.",
          lesson: "splitting",
        }}
        value={scratches}
        min={0}
        max={100}
        limits={[0, PHOTO_LIMITS.scratches]}
        integer
        onChange={(count) => onChange({ scratches: count || undefined })}
      />
      <Segmented
        label="The brush"
        value={brush.tool}
        options={TOOLS}
        onChange={(tool) => onBrush({ ...brush, tool })}
      />
      <Button
        icon="reset"
        className="data-undo"
        disabled={strokes.length === 0}
        onClick={() => onChange({ [brush.tool]: strokes.length > 1 ? strokes.slice(0, -1) : undefined })}
      >
        Undo stroke
      </Button>
    </div>
  );
}

/** What is seldom wanted. */
export function PhotoOptionControls({
  options: { remove, size, seed, scratches = 0 },
  brush,
  onBrush,
  onChange,
}: Props) {
  return (
    <div className="data-photo-options">
      <Slider
        label="Brush radius"
        value={brush.radius}
        min={3}
        max={60}
        integer
        onChange={(radius) => onBrush({ ...brush, radius })}
      />
      <Slider
        label="Pixels across"
        value={size}
        min={64}
        max={PHOTO_LIMITS.largestSide}
        limits={[PHOTO_LIMITS.smallestSide, PHOTO_LIMITS.largestSide]}
        integer
        onChange={(pixels) => onChange({ size: pixels })}
      />
      <Button
        icon="dice"
        disabled={remove === 0 && scratches === 0}
        onClick={() => onChange({ seed: seed + 1 })}
      >
        Other pixels
      </Button>
    </div>
  );
}
