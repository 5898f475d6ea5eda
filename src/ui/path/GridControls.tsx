import {
  DEFAULT_POINTS,
  DEFAULT_SPAN,
  type GeometricPath,
  MAX_POINTS,
  type PathSpec,
} from "../../experiment/path/schema.ts";
import type { Outline } from "../../plots/path/points.ts";
import { formatNumber } from "../kit/format.ts";
import { NumberField } from "../kit/NumberField.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { Slider } from "../kit/Slider.tsx";
import { editable, spacedBy } from "./grid.ts";

const SPACINGS = [
  { value: "count", label: "Count" },
  { value: "ratio", label: "Ratio" },
] as const;

interface Props {
  readonly path: PathSpec;
  readonly outline: Outline | undefined;
  onChange(path: PathSpec): void;
}

export function GridControls({ path, outline, onChange }: Props) {
  const grid = editable(path, outline?.lambdas);
  const set = (change: Partial<GeometricPath>) => onChange({ ...grid, ...change });
  const first = grid.from ?? outline?.lambdaMax;
  const span = first && grid.to ? grid.to / first : DEFAULT_SPAN;
  const points = outline?.lambdas.length ?? grid.count ?? DEFAULT_POINTS;
  const end = (name: "from" | "to", label: string, placeholder: string, hint?: string) => (
    <NumberField
      {...{ label, placeholder, hint }}
      name={`path.${name}`}
      value={grid[name]}
      onChange={(value) => set({ [name]: value })}
      onClear={() => set({ [name]: undefined })}
    />
  );
  return (
    <>
      {"lambdas" in path && (
        <p className="muted">The link lists its values of λ. A change here spaces them evenly in log λ.</p>
      )}
      {end("from", "First λ", "λmax")}
      {end("to", "Last λ", "first / 100", `λmax = ${formatNumber(outline?.lambdaMax)} gives X = 0.`)}
      <Segmented
        label="Space them by"
        name="spacing"
        value={grid.ratio === undefined ? "count" : "ratio"}
        options={SPACINGS}
        onChange={(spacing) => onChange(spacedBy(spacing, grid, span, points))}
      />
      {grid.ratio === undefined ? (
        <Slider
          label="Values of λ"
          name="path.count"
          value={grid.count ?? DEFAULT_POINTS}
          min={5}
          max={300}
          limits={[2, MAX_POINTS]}
          integer
          log
          onChange={(count) => set({ count })}
        />
      ) : (
        <Slider
          label="Each over the last"
          name="path.ratio"
          value={grid.ratio}
          min={0.5}
          max={0.99}
          step={0.01}
          limits={[1e-6, 0.9999]}
          onChange={(ratio) => set({ ratio })}
        />
      )}
    </>
  );
}
