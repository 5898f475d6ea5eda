import { PHOTO_LIMITS, type PhotoOptions } from "../../../data/photo/schema.ts";
import { Button } from "../../kit/Button.tsx";
import { Slider } from "../../kit/Slider.tsx";

interface Props {
  readonly options: PhotoOptions;
  readonly radius: number;
  onRadius(radius: number): void;
  onChange(change: Partial<PhotoOptions>): void;
}

export function DamageControls({
  options: { remove, size, seed, strokes = [] },
  radius,
  onRadius,
  onChange,
}: Props) {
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
      <Slider label="Brush radius" value={radius} min={3} max={60} integer onChange={onRadius} />
      <Slider
        label="Pixels across"
        value={size}
        min={64}
        max={PHOTO_LIMITS.largestSide}
        limits={[PHOTO_LIMITS.smallestSide, PHOTO_LIMITS.largestSide]}
        integer
        onChange={(pixels) => onChange({ size: pixels })}
      />
      <div className="row">
        <Button icon="dice" disabled={remove === 0} onClick={() => onChange({ seed: seed + 1 })}>
          Other pixels
        </Button>
        <Button
          icon="reset"
          disabled={strokes.length === 0}
          onClick={() => onChange({ strokes: strokes.length > 1 ? strokes.slice(0, -1) : undefined })}
        >
          Undo stroke
        </Button>
      </div>
    </div>
  );
}
