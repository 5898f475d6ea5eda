import { useMemo } from "react";
import { VIEW_PREFIX } from "../../experiment/link/codec.ts";
import type { PlotView } from "../../plots/race/series.ts";
import { setQueryValues, useQueryValue } from "../address/route.ts";
import { useAxes } from "../race/AxesControl.tsx";

/** A switch in how results are drawn. It is part of the link, and changing it restarts nothing. */
export function useSwitch(name: string, usual = false) {
  const text = useQueryValue(VIEW_PREFIX + name);
  return {
    name,
    checked: text === undefined ? usual : text !== "false",
    onChange: (on: boolean) =>
      setQueryValues({ [VIEW_PREFIX + name]: on === usual ? undefined : String(on) }),
  };
}

export function usePlotView(): PlotView {
  const axes = useAxes();
  const bounds = useSwitch("bounds").checked;
  const rates = useSwitch("rates").checked;
  const predicted = useSwitch("predicted").checked;
  return useMemo(() => ({ axes, bounds, rates, predicted }), [axes, bounds, rates, predicted]);
}
