import { useState } from "react";
import type { Experiment } from "../../experiment/schema.ts";
import { DEFAULT_LAMBDA } from "../link/links.ts";
import { LAMBDA_MEANING } from "./Objective.tsx";
import { SweptNumber, SweptSlider } from "./Swept.tsx";

interface Props {
  readonly lambda: Experiment["lambda"];
  /** Until it is known, only the one of the two that the experiment holds is shown. */
  readonly lambdaMax?: number;
  onChange(lambda: NonNullable<Experiment["lambda"]>): void;
}

export const rounded = (value: number, digits = 4) => Number(value.toPrecision(digits));

/** Whichever of the two was set last is held when the problem changes, and the other follows. */
export function LambdaControl({ lambda = DEFAULT_LAMBDA, lambdaMax, onChange }: Props) {
  // Between two runs the slider stays where it was.
  const [lastMax, setLastMax] = useState(lambdaMax);
  if (lambdaMax !== undefined && lambdaMax !== lastMax) setLastMax(lambdaMax);
  const [share, value] =
    typeof lambda === "number"
      ? [lastMax ? rounded(lambda / lastMax) : undefined, lambda]
      : [lambda.ofMax, lastMax && rounded(lambda.ofMax * lastMax)];
  return (
    <>
      {share !== undefined && (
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
      )}
      {value !== undefined && (
        <SweptNumber label="λ" name="lambda" field="lambda" value={value} onChange={onChange} />
      )}
    </>
  );
}
