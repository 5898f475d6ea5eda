import type { Kind } from "../../problems/dataset.ts";
import { kindOf } from "../../problems/kinds/index.ts";
import { LIMITS } from "../../problems/limits.ts";
import type { Synthetic } from "../../problems/synthetic/options.ts";
import { useAccess } from "../kit/access.ts";
import { IconButton } from "../kit/Button.tsx";
import { Select } from "../kit/Select.tsx";
import { amountOf, edited, SAMPLINGS, type Sampling, samplingOf, withSampling } from "./generator.ts";
import { KIND_WORDS } from "./kinds.ts";
import { SweptNumber, SweptSlider } from "./Swept.tsx";

interface Props {
  readonly kind: Kind;
  readonly spec: Synthetic;
  onChange(spec: Synthetic): void;
}

/** A setting's name in a link, and its field in the experiment. */
const named = (name: keyof Synthetic) => ({ name, field: `problem.data.synthetic.${name}` });

const MEANINGS = {
  sampling: {
    lesson: "recovery",
    text: "How much data there is. $\\theta$ counts observations against the entries of $X$: at 0.3 there are 30 for every 100. Oversampling counts them against the truth’s degrees of freedom.",
  },
  rank: {
    lesson: "problem",
    text: "The rank of the true matrix that generates the data. The solvers with a $\\lambda$ are not told it.",
  },
  noise: {
    lesson: "problem",
    text: "The size of the random error on each observation, as a share of the signal’s size.",
  },
  seed: { text: "Picks the random draw. The same seed always gives the same problem." },
};

const SAMPLING_LABELS: Record<Sampling, string> = {
  theta: "Sampling ratio θ",
  oversampling: "Oversampling",
  observations: "Observations",
};

function SamplingSlider({ kind, spec, onChange }: Props) {
  const sampling = samplingOf(spec);
  const cells = spec.rows * spec.cols;
  const { observesEntries } = kindOf({ kind });
  const most = observesEntries ? 1 : 4;
  const track = {
    theta: { min: 0.02, max: most, step: 0.01, limits: [1e-9, observesEntries ? 1 : 1e6] as const },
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
    <SweptSlider
      {...named(sampling)}
      explain={MEANINGS.sampling}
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
      <SweptNumber
        label="Seed"
        {...named("seed")}
        explain={MEANINGS.seed}
        integer
        value={spec.seed}
        onChange={set}
      />
      <IconButton
        icon="dice"
        label="Draw another problem"
        disabled={locked}
        onClick={() => set(spec.seed + 1)}
      />
    </div>
  );
}

/** The two settings that decide whether a matrix can be recovered. */
export function LeadingGeneratorControls(props: Props) {
  const { spec, onChange } = props;
  const fullRank = Math.min(spec.rows, spec.cols);
  return (
    <>
      <SamplingSlider {...props} />
      <SweptSlider
        label="Rank r"
        {...named("rank")}
        explain={MEANINGS.rank}
        value={spec.rank}
        min={1}
        max={Math.min(20, fullRank)}
        integer
        limits={[1, fullRank]}
        onChange={(rank) => onChange(edited(spec, { rank }))}
      />
    </>
  );
}

export function GeneratorControls(props: Props) {
  const { kind, spec, onChange } = props;
  const set = (name: keyof Synthetic) => (value: number) => onChange(edited(spec, { [name]: value }));
  return (
    <>
      {(["rows", "cols"] as const).map((side, i) => (
        <SweptSlider
          key={side}
          label={KIND_WORDS[kind].sides[i]}
          {...named(side)}
          value={spec[side]}
          min={2}
          max={kindOf({ kind }).hasMatrixSamples ? 60 : 500}
          log
          integer
          limits={[1, LIMITS.side]}
          onChange={set(side)}
        />
      ))}
      <SweptSlider
        label="Noise"
        {...named("noise")}
        explain={MEANINGS.noise}
        value={spec.noise}
        min={0}
        max={1}
        step={0.01}
        limits={[0, 1e6]}
        onChange={set("noise")}
      />
      <Seed {...props} />
    </>
  );
}

export function FurtherGeneratorControls({ kind, spec, onChange }: Props) {
  const set = (name: keyof Synthetic) => (value: unknown) => onChange(edited(spec, { [name]: value }));
  const { design } = KIND_WORDS[kind];
  const share = { min: 0, max: 0.5, step: 0.01, limits: [0, 1] } as const;
  return (
    <>
      <SweptSlider
        label="Outliers"
        {...named("outliers")}
        hint="The share of values thrown far off, or of labels flipped."
        value={spec.outliers}
        {...share}
        onChange={set("outliers")}
      />
      <SweptSlider
        label="Held out"
        {...named("test")}
        hint="The size of the test part over that of the training part."
        value={spec.test}
        {...share}
        onChange={set("test")}
      />
      {kindOf({ kind }).hasColumnModels && (
        <SweptSlider
          label="Correlation"
          {...named("correlation")}
          hint="Between neighbouring features."
          value={spec.correlation}
          min={0}
          max={0.99}
          step={0.01}
          limits={[0, 0.9999]}
          onChange={set("correlation")}
        />
      )}
      <SweptSlider
        label="Coherence"
        {...named("coherence")}
        hint="At −1 all rows of the truth weigh alike, and at 0 they vary by chance. At 1 the first is unlike any other."
        value={spec.coherence ?? 0}
        min={-1}
        max={1}
        step={0.05}
        limits={[-1, 1]}
        onChange={set("coherence")}
      />
      <SweptNumber
        label="Condition number"
        {...named("condition")}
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
        name="sampling"
        value={samplingOf(spec)}
        options={SAMPLINGS.map((value) => ({ value, label: SAMPLING_LABELS[value] }))}
        onChange={(sampling) => onChange(withSampling(spec, sampling, amountOf(kind, spec, sampling)))}
      />
    </>
  );
}
