import type { ProblemInput, ProblemSpec } from "../../experiment/problem-schema.ts";
import { KINDS } from "../../problems/dataset.ts";
import { LOSS_NAMES, LOSSES } from "../../problems/losses/index.ts";
import type { Synthetic } from "../../problems/synthetic/options.ts";
import { Disclosure, Group } from "../kit/Section.tsx";
import { Select } from "../kit/Select.tsx";
import {
  FurtherGeneratorControls,
  GeneratorControls,
  LeadingGeneratorControls,
} from "./GeneratorControls.tsx";
import { forKind, syntheticOf } from "./generator.ts";
import { KIND_WORDS } from "./kinds.ts";
import { LOSS_WORDS } from "./objective-tex.ts";
import { SweptNumber, SweptSlider } from "./Swept.tsx";
import "./experiment.css";

const DELTA_MEANING = {
  lesson: "splitting",
  text: "An error beyond $\\delta$ counts as an outlier, and its excess goes to the sparse part. Set it a little above the size of the ordinary errors.",
};

interface Props {
  readonly problem: ProblemSpec;
  onChange(problem: ProblemInput): void;
}

/** Put it in a Section. Data from a file has a kind of its own and no generator. */
export function ProblemControls({ problem, onChange }: Props) {
  const { kind, loss, scale, delta } = problem;
  const usualDelta = LOSSES[loss].delta;
  const spec = syntheticOf(problem);
  const generator = spec && {
    kind,
    spec,
    onChange: (synthetic: Synthetic) => onChange({ ...problem, data: { synthetic } }),
  };
  const lossMenu = (
    <Select
      label="Loss"
      name="loss"
      value={loss}
      options={LOSS_NAMES.map((value) => ({ value, label: LOSS_WORDS[value].label }))}
      onChange={(next) => onChange({ ...problem, loss: next, delta: undefined })}
    />
  );
  return (
    <>
      {generator ? <LeadingGeneratorControls {...generator} /> : lossMenu}
      <Disclosure title="More about the problem">
        {spec && (
          <Select
            label="Kind"
            name="kind"
            value={kind}
            options={KINDS.map((value) => ({ value, label: KIND_WORDS[value].label }))}
            onChange={(next) =>
              onChange({ kind: next, loss, scale, delta, data: { synthetic: forKind(next, spec) } })
            }
          />
        )}
        {generator && lossMenu}
        {usualDelta !== undefined && (
          <SweptSlider
            label="Huber’s δ"
            name="delta"
            field="problem.delta"
            explain={DELTA_MEANING}
            value={delta ?? usualDelta}
            min={0.01}
            max={100}
            log
            limits={[1e-60, 1e60]}
            onChange={(next) => onChange({ ...problem, delta: next })}
          />
        )}
        {generator && <GeneratorControls {...generator} />}
        <Group title="Outliers, held-out data, scale and the like" name="advanced">
          {generator && <FurtherGeneratorControls {...generator} />}
          <SweptNumber
            field="problem.scale"
            label="Scale of the loss"
            name="scale"
            hint="It multiplies f: 1 in Hou et al., 2 in Mishra et al."
            value={scale}
            onChange={(next) => onChange({ ...problem, scale: next })}
          />
        </Group>
      </Disclosure>
    </>
  );
}
