import { legendOf } from "../legend.ts";
import type { Axis, Plot, Series } from "../panel.ts";
import type { Picture, Place } from "./picture.ts";

const through = (places: readonly Place[]) => ({ x: places.map(([x]) => x), y: places.map(([, y]) => y) });

/** The picture for paper, between axes of these ranges, with one unit of length on both. */
export function landscapePlot(
  { ground, solvers, trails }: Picture,
  [x, y]: readonly (Axis & Required<Pick<Axis, "range">>)[],
  hidden: readonly string[],
): Omit<Plot, "title"> {
  const style = { colour: "grey", dash: "solid" } as const;
  const contours = ground.contours.map(
    ({ places }): Series => ({
      name: "contours of F",
      ...through([...places, places[0]]),
      style,
      guide: true,
    }),
  );
  const paths = legendOf(solvers).flatMap(({ label, style }, i): Series[] =>
    hidden.includes(label) ? [] : [{ name: label, ...through(trails[i].places), style, mark: "line+points" }],
  );
  const optimum: Series = {
    name: "X*",
    ...through([ground.optimum]),
    style,
    mark: "points",
    symbol: "cross",
  };
  const aspect = (x.range[1] - x.range[0]) / (y.range[1] - y.range[0]);
  return { kind: "plot", x, y, aspect, series: [...contours, ...paths, optimum] };
}
