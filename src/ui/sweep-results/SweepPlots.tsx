import { type ReactNode, useMemo } from "react";
import type { Plot } from "../../plots/panel.ts";
import { axesOf, layOut, type Place } from "../../plots/sweep-grid.ts";
import type { Measure } from "../../plots/sweep-measures.ts";
import { medianPlots } from "../../plots/sweep-medians.ts";
import { sweepPlots } from "../../plots/sweep-plots.ts";
import { Panel } from "../kit/Panel.tsx";
import { useAxes } from "../race/AxesControl.tsx";
import type { LiveSweep } from "./useSweep.ts";

const numbered = (name: string, all: Plot[]) =>
  all.map((plot, i) => ({ id: i === 0 ? name : `${name}-${i + 1}`, plot }));

interface Props {
  readonly sweep: LiveSweep;
  readonly measure: Measure;
  readonly place: Place;
  /** Whether each solver's family of curves is drawn. */
  readonly withCurves: boolean;
  /** For the title row of the first plot of curves. */
  readonly choices?: ReactNode;
  onPlace(place: Place): void;
}

/** Put it in a PanelGrid. A click on a plot chooses a cell. */
export function SweepPlots({
  sweep: { experiment, outcomes },
  measure,
  place,
  withCurves,
  choices,
  onPlace,
}: Props) {
  const axes = useAxes();
  const plots = useMemo(
    () => sweepPlots({ experiment, outcomes }, measure, place, withCurves, axes),
    [experiment, outcomes, measure, place, withCurves, axes],
  );

  const layouts = axesOf(experiment).map((axis) => layOut(experiment, axis));
  const nearest = (axis: number, value: number) => {
    const {
      positions,
      axis: { log },
    } = layouts[axis];
    const distances = positions.map((position) =>
      Math.abs(log ? Math.log(position / value) : position - value),
    );
    return distances.indexOf(Math.min(...distances));
  };
  const [x, y] = layouts.map(({ positions }, axis) => positions[place[axis]]);
  return (
    <>
      {numbered("heatmap", plots.maps).map(({ id, plot }) => (
        <Panel
          key={id}
          id={id}
          panel={plot}
          height={19}
          chosen={{ x, y }}
          onChoose={(spot) => onPlace(place.with(0, nearest(0, spot.x)).with(1, nearest(1, spot.y)))}
        />
      ))}
      <Panel
        id="summary"
        wide={place.length > 1 && (plots.maps.length + plots.families.length) % 2 === 0}
        panel={plots.summary}
        height={19}
        cursor={x}
        onChoose={(spot) => onPlace(place.with(0, nearest(0, spot.x)))}
      />
      {numbered("curves", plots.families).map(({ id, plot }, i) => (
        <Panel key={id} id={id} panel={plot} choices={i === 0 && choices} />
      ))}
    </>
  );
}

/** Every solver's median curve at one place. The sweep needs its optimum. */
export function MedianPlots({
  sweep: { experiment, outcomes },
  place,
  choices,
}: Pick<Props, "sweep" | "place" | "choices">) {
  const axes = useAxes();
  const plots = useMemo(
    () => medianPlots({ experiment, outcomes }, place, axes),
    [experiment, outcomes, place, axes],
  );
  return numbered("race", plots).map(({ id, plot }, i) => (
    <Panel
      key={id}
      id={id}
      panel={plot}
      choices={i === 0 && choices}
      wide={place.length === 0}
      height={place.length === 0 ? 24 : 19}
    />
  ));
}
