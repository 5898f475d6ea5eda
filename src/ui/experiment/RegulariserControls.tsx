import { useState } from "react";
import type { Experiment } from "../../experiment/schema.ts";
import { Disclosure } from "../kit/Section.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { DEFAULT_LAMBDA } from "../link/links.ts";
import { LambdaShare, LambdaValue, rounded } from "./LambdaControl.tsx";
import { RADIUS_MEANING } from "./Objective.tsx";
import { SweptSlider } from "./Swept.tsx";

interface Props {
  readonly experiment: Experiment;
  readonly lambdaMax?: number;
  /** Once it is known, a change of form keeps it the optimum. */
  readonly optimum?: { readonly traceNorm: number; readonly equivalentLambda?: number };
  onChange(patch: Partial<Pick<Experiment, "lambda" | "radius" | "solvers">>): void;
}

const FORMS = [
  { value: "lambda", label: "Penalty λ" },
  { value: "radius", label: "Radius τ" },
] as const;

/** Where the optimum's trace norm is not known, or is 0. */
const UNGUIDED_RADIUS = 10;

/** A radius has no natural range, so the track lies around the first one, until a value is typed beyond it. */
function RadiusSlider({ radius, onChange }: { radius: number; onChange(radius: number): void }) {
  const around = (value: number) => ({ min: rounded(value / 20, 1), max: rounded(value * 3, 1) });
  const [track, setTrack] = useState(() => around(radius));
  if (radius < track.min || radius > track.max) setTrack(around(radius));
  return (
    <SweptSlider
      label="Radius τ"
      name="radius"
      field="radius"
      explain={RADIUS_MEANING}
      value={radius}
      {...track}
      log
      limits={[1e-60, 1e60]}
      onChange={onChange}
    />
  );
}

/** The penalty or the ball, and its number. */
export function RegulariserControls({
  experiment: { lambda, radius, solvers },
  lambdaMax,
  optimum,
  onChange,
}: Props) {
  // Between two runs the slider stays where it was.
  const [lastMax, setLastMax] = useState(lambdaMax);
  if (lambdaMax !== undefined && lambdaMax !== lastMax) setLastMax(lambdaMax);
  const weight = {
    lambda: lambda ?? DEFAULT_LAMBDA,
    lambdaMax: lastMax,
    onChange: (value: Experiment["lambda"]) => onChange({ lambda: value }),
  };
  function toBall() {
    const next = rounded(optimum?.traceNorm || UNGUIDED_RADIUS);
    // A method that was given this very radius follows the slider from now on.
    const following = solvers.map((solver) =>
      "radius" in solver && solver.radius === next ? { ...solver, radius: undefined } : solver,
    );
    onChange({ radius: next, solvers: following });
  }
  function toPenalty() {
    const share = optimum?.equivalentLambda && lambdaMax && optimum.equivalentLambda / lambdaMax;
    onChange({ lambda: share ? { ofMax: rounded(share, 3) } : DEFAULT_LAMBDA });
  }
  const forms = (
    <Segmented
      label="Keep the trace norm small by"
      hideLabel
      name={radius ? "radius" : "lambda"}
      value={radius ? "radius" : "lambda"}
      options={FORMS}
      onChange={(form) => (form === "radius" ? toBall() : toPenalty())}
    />
  );
  // The fold has one place in both forms, so that it stays open and keeps the focus as they change.
  return (
    <>
      {radius ? (
        <RadiusSlider radius={radius} onChange={(value) => onChange({ radius: value })} />
      ) : (
        <LambdaShare {...weight} />
      )}
      <Disclosure title="λ itself, or a radius">
        {forms}
        {!radius && <LambdaValue {...weight} />}
      </Disclosure>
    </>
  );
}
