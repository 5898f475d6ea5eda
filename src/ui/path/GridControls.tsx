import { useState } from "react";
import {
  DEFAULT_POINTS,
  DEFAULT_SPAN,
  endsByValidation,
  type GeometricPath,
  MAX_POINTS,
  OPEN_RATIOS,
  type PathSpec,
} from "../../experiment/path/schema.ts";
import type { Outline } from "../../plots/path/points.ts";
import { formatNumber } from "../kit/format.ts";
import { NumberField } from "../kit/NumberField.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { Slider } from "../kit/Slider.tsx";
import { editable, endsFault, spacedBy } from "./grid.ts";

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
  const isOpen = endsByValidation(grid);
  const lambdas = outline?.lambdas ?? [];
  const last = isOpen ? lambdas.at(-1) : grid.to;
  const span = first && last && last < first ? last / first : DEFAULT_SPAN;
  const points = outline?.lambdas.length ?? grid.count ?? DEFAULT_POINTS;
  const ratio =
    grid.ratio ?? (isOpen ? Number((lambdas[1] / lambdas[0] || OPEN_RATIOS.cheap).toFixed(4)) : undefined);
  const [refused, setRefused] = useState<{ over: PathSpec; reason: string }>();
  const setEnd = (change: Pick<GeometricPath, "from" | "to">) => {
    const { from = outline?.lambdaMax, to } = { ...grid, ...change };
    const reason = endsFault(from, to);
    setRefused(reason ? { over: path, reason } : undefined);
    if (!reason) set(change);
  };
  const end = (name: "from" | "to", label: string, placeholder: string, hint?: string) => (
    <NumberField
      {...{ label, placeholder, hint }}
      name={`path.${name}`}
      value={grid[name]}
      min={Number.MIN_VALUE}
      onChange={(value) => setEnd({ [name]: value })}
      onClear={() => setEnd({ [name]: undefined })}
    />
  );
  return (
    <>
      {"lambdas" in path && (
        <p className="muted">The link lists its values of λ. A change here spaces them evenly in log λ.</p>
      )}
      {end("from", "First λ", "λmax")}
      {end(
        "to",
        "Last λ",
        grid.folds ? "as needed" : "first / 100",
        `λmax = ${formatNumber(outline?.lambdaMax)} gives X = 0.`,
      )}
      {refused?.over === path && (
        <p className="hint fault" role="alert">
          {refused.reason}
        </p>
      )}
      <Segmented
        label="Space them by"
        name="spacing"
        value={ratio === undefined ? "count" : "ratio"}
        options={SPACINGS}
        onChange={(spacing) =>
          onChange(spacedBy(spacing, isOpen ? { ...grid, to: last } : grid, span, points))
        }
      />
      {ratio === undefined ? (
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
          value={ratio}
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
