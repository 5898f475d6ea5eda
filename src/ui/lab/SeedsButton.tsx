import { encodeExperiment } from "../../experiment/link/codec.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { overSeeds } from "../../experiment/sweep.ts";
import { navigate } from "../address/route.ts";
import { useAccess } from "../kit/access.ts";
import { Button } from "../kit/Button.tsx";
import { AXES_FIELD, useAxes } from "../race/AxesControl.tsx";

/** Opens this race in the Sweep view, on fresh draws of its data. */
export function SeedsButton({ experiment }: { experiment: Experiment }) {
  const { hidden, locked } = useAccess("sweep", "The buttons that sweep a setting");
  const axes = useAxes();
  const repeated = overSeeds(experiment);
  if (hidden || locked || !repeated.sweep?.seeds) return null;
  function open() {
    const query = encodeExperiment(repeated);
    query.set(AXES_FIELD, axes);
    navigate({ view: "sweep", query });
  }
  return (
    <Button
      variant="quiet"
      icon="sweep"
      title="Draw each solver’s median curve, with its band"
      onClick={open}
    >
      Over {repeated.sweep.seeds.length} seeds
    </Button>
  );
}
