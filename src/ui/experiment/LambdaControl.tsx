// λ as a share of λmax, and as itself. Whichever was set last is held when the problem changes, and the other follows.
import type { Experiment } from "../../experiment/schema.ts";
import { LAMBDA_MEANING } from "./Objective.tsx";
import { SweptNumber, SweptSlider } from "./Swept.tsx";

type Lambda = NonNullable<Experiment["lambda"]>;

interface Props {
  readonly lambda: Lambda;
  /** Until it is known, only the one of the two that the experiment holds is shown. */
  readonly lambdaMax?: number;
  onChange(lambda: Lambda): void;
}

export const rounded = (value: number, digits = 4) => Number(value.toPrecision(digits));

export function LambdaShare({ lambda, lambdaMax, onChange }: Props) {
  const share =
    typeof lambda === "number" ? (lambdaMax ? rounded(lambda / lambdaMax) : undefined) : lambda.ofMax;
  if (share === undefined) return null;
  return (
    <SweptSlider
      label="λ/λmax"
      name="lambda"
      field="lambda.ofMax"
      explain={LAMBDA_MEANING}
      value={share}
      min={0.001}
      max={1}
      log
      limits={[1e-16, 1e6]}
      onChange={(ofMax) => onChange({ ofMax })}
    />
  );
}

export function LambdaValue({ lambda, lambdaMax, onChange }: Props) {
  const value = typeof lambda === "number" ? lambda : lambdaMax && rounded(lambda.ofMax * lambdaMax);
  if (value === undefined) return null;
  return <SweptNumber label="λ" name="lambda" field="lambda" value={value} onChange={onChange} />;
}
