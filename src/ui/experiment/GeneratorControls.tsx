import type { Kind } from "../../problems/dataset.ts";
import { LIMITS } from "../../problems/limits.ts";
import type { Synthetic } from "../../problems/synthetic/options.ts";
import { useAccess } from "../kit/access.ts";
import { IconButton } from "../kit/Button.tsx";
import { NumberField } from "../kit/NumberField.tsx";
import { Select } from "../kit/Select.tsx";
import { Slider } from "../kit/Slider.tsx";
import { amountOf, edited, SAMPLINGS, type Sampling, samplingOf, withSampling } from "./generator.ts";

interface Props {
  readonly kind: Kind;
  readonly spec: Synthetic;
  onChange(spec: Synthetic): void;
}

const SIDES: Record<Kind, [rows: string, cols: string]> = {
  completion: ["Rows", "Columns"],
  multitask: ["Features", "Tasks"],
  classification: ["Rows", "Columns"],
  regression: ["Features", "Responses"],
};

const SAMPLING_LABELS: Record<Sampling, string> = {
  theta: "Sampling ratio θ",
  oversampling: "Oversampling",
  observations: "Observations",
};

function SamplingSlider({ kind, spec, onChange }: Props) {
  const sampling = samplingOf(spec);
  const cells = spec.rows * spec.cols;
  const most = kind === "completion" ? 1 : 4;
  const track = {
    theta: { min: 0.02, max: most, step: 0.01, limits: [1e-9, kind === "completion" ? 1 : 1e6] as const },
    oversampling: { min: 0.5, max: 12, step: 0.1, limits: [1e-3, 1e6] as const },
    observations: {
      min: 1,
      max: Math.min(most * cells + 1, LIMITS.observations),
      log: true,
      integer: true,
      limits: [1, LIMITS.observations] as const,
    },
  }[sampling];
  return (
    <Slider
      name={sampling}
      label={SAMPLING_LABELS[sampling]}
      {...track}
      value={amountOf(kind, spec, sampling)}
      onChange={(amount) => onChange(withSampling(spec, sampling, amount))}
    />
  );
}

function Seed({ spec, onChange }: Props) {
  const { hidden, locked } = useAccess("seed");
  if (hidden) return null;
  const set = (seed: number) => onChange({ ...spec, seed });
  return (
    <div className="experiment-beside">
      <NumberField label="Seed" name="seed" integer value={spec.seed} onChange={set} />
      <IconButton
        icon="dice"
        label="Draw another problem"
        disabled={locked}
        onClick={() => set(spec.seed + 1)}
      />
    </div>
  );
}

export function GeneratorControls(props: Props) {
  const { kind, spec, onChange } = props;
  const set = (name: keyof Synthetic) => (value: number) => onChange(edited(spec, { [name]: value }));
  const side = {
    min: 2,
    max: kind === "classification" ? 60 : 500,
    log: true,
    integer: true,
    limits: [1, LIMITS.side],
  } as const;
  const fullRank = Math.min(spec.rows, spec.cols);
  return (
    <>
      <div className="experiment-pairs">
        <Slider label={SIDES[kind][0]} name="rows" value={spec.rows} {...side} onChange={set("rows")} />
        <Slider label={SIDES[kind][1]} name="cols" value={spec.cols} {...side} onChange={set("cols")} />
        <Slider
          label="Rank r"
          name="rank"
          value={spec.rank}
          min={1}
          max={Math.min(20, fullRank)}
          integer
          limits={[1, fullRank]}
          onChange={set("rank")}
        />
        <Slider
          label="Noise"
          name="noise"
          value={spec.noise}
          min={0}
          max={1}
          step={0.01}
          limits={[0, 1e6]}
          onChange={set("noise")}
        />
      </div>
      <SamplingSlider {...props} />
      <Seed {...props} />
    </>
  );
}

const DESIGNS: Partial<Record<Kind, { value: Synthetic["design"]; label: string }>> = {
  completion: { value: "ratings", label: "Ratings, long-tailed" },
  classification: { value: "wishart", label: "Wishart (Hou et al.)" },
};

export function FurtherGeneratorControls({ kind, spec, onChange }: Props) {
  const set = (name: keyof Synthetic) => (value: unknown) => onChange(edited(spec, { [name]: value }));
  const design = DESIGNS[kind];
  const share = { min: 0, max: 0.5, step: 0.01, limits: [0, 1] } as const;
  return (
    <>
      <Slider
        label="Outliers"
        name="outliers"
        hint="The share of values thrown far off, or of labels flipped."
        value={spec.outliers}
        {...share}
        onChange={set("outliers")}
      />
      <Slider
        label="Held out"
        name="test"
        hint="The size of the test part over that of the training part."
        value={spec.test}
        {...share}
        onChange={set("test")}
      />
      {(kind === "multitask" || kind === "regression") && (
        <Slider
          label="Correlation"
          name="correlation"
          hint="Between neighbouring features."
          value={spec.correlation}
          min={0}
          max={0.99}
          step={0.01}
          limits={[0, 0.9999]}
          onChange={set("correlation")}
        />
      )}
      <NumberField
        label="Condition number"
        name="condition"
        hint="σ₁/σᵣ of the truth. Left empty, the truth is a product of Gaussian factors."
        placeholder="as drawn"
        value={spec.condition}
        min={1}
        max={1e12}
        onChange={set("condition")}
        onClear={() => set("condition")(undefined)}
      />
      {design && (
        <Select
          label="Samples"
          name="design"
          value={spec.design}
          options={[{ value: "gaussian", label: "Gaussian" }, design]}
          onChange={set("design")}
        />
      )}
      <Select
        label="Data as"
        hint="θ counts observations against the entries of X, and oversampling against the truth’s degrees of freedom."
        name="sampling"
        value={samplingOf(spec)}
        options={SAMPLINGS.map((value) => ({ value, label: SAMPLING_LABELS[value] }))}
        onChange={(sampling) => onChange(withSampling(spec, sampling, amountOf(kind, spec, sampling)))}
      />
    </>
  );
}
