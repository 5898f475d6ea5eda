import { VIEW_PREFIX } from "../../experiment/link/codec.ts";
import { AXES, type Axes, axesNamed } from "../../plots/run-curve.ts";
import { setQueryValues, useQueryValue } from "../address/route.ts";
import { Select } from "../kit/Select.tsx";

export const AXES_FIELD = `${VIEW_PREFIX}axes`;

const OPTIONS = Object.entries(AXES).map(([value, { choice }]) => ({ value: value as Axes, label: choice }));

export const useAxes = (): Axes => axesNamed(useQueryValue(AXES_FIELD));

/** What the curves are drawn against. It is part of the link, and changing it restarts nothing. */
export function AxesControl() {
  const onChange = (axes: Axes) => setQueryValues({ [AXES_FIELD]: axes === axesNamed() ? undefined : axes });
  return <Select label="Against" name="axes" value={useAxes()} options={OPTIONS} onChange={onChange} />;
}
