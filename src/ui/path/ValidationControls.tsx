import type { PathSpec } from "../../experiment/path/schema.ts";
import { gridOf } from "../../rpc/path-passes.ts";
import { PreparationChoice } from "../data/results/PreparationChoice.tsx";
import { Select } from "../kit/Select.tsx";
import type { LinkedExperiment } from "../link/useLinkedExperiment.ts";

const SCHEMES: { value: NonNullable<PathSpec["folds"]> | ""; label: string }[] = [
  { value: "", label: "Nothing" },
  { value: "auto", label: "As suits the size" },
  { value: 1, label: "A fifth, once" },
  { value: 5, label: "5 folds in turn" },
  { value: 10, label: "10 folds in turn" },
];

const METRICS = [
  { value: "", label: "As suits the data" },
  { value: "rmse", label: "Root mean squared error" },
  { value: "mae", label: "Mean absolute error" },
  { value: "accuracy", label: "Share of wrong labels" },
] as const;

export function ValidationControls({ linked: { experiment, change } }: { linked: LinkedExperiment }) {
  const grid = gridOf(experiment);
  const { folds = "", metric = "" } = grid;
  const isListed = SCHEMES.some(({ value }) => value === folds);
  return (
    <>
      <Select
        label="Hold out"
        name="path.folds"
        explain={{
          text: "Validation (cross-validation) hides some known values, fits the rest at each $\\lambda$, and predicts what was hidden. With several folds, each part of the data is hidden in turn.",
        }}
        value={folds}
        options={isListed ? SCHEMES : [...SCHEMES, { value: folds, label: `${folds} folds in turn` }]}
        onChange={(chosen) => change({ path: { ...grid, folds: chosen || undefined } })}
      />
      {folds && (
        <Select
          label="Judge by"
          name="path.metric"
          value={metric}
          options={METRICS}
          onChange={(chosen) => change({ path: { ...grid, metric: chosen || undefined } })}
        />
      )}
      <PreparationChoice problem={experiment.problem} onChange={(problem) => change({ problem })} />
    </>
  );
}
