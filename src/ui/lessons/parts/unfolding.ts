import { scalesOf } from "../../../plots/chart/scale.ts";
import type { Plot } from "../../../plots/panel.ts";

/** The first `count` points of each curve, on the axes of the whole plot, so that nothing moves as it grows. */
export function unfolding(plot: Plot, count: number): Plot {
  const { x, y } = scalesOf(plot);
  return {
    ...plot,
    x: { ...plot.x, range: [x.low, x.high] },
    y: { ...plot.y, range: [y.low, y.high] },
    series: plot.series.map((each) => ({ ...each, x: each.x.slice(0, count), y: each.y.slice(0, count) })),
  };
}
