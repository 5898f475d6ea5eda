import { useMemo } from "react";
import { longestOf, racePlot } from "../../../lessons/race.ts";
import { residualPlot } from "../../../lessons/splitting/plots.ts";
import {
  CORRUPTED,
  DELTA,
  FINISH,
  finishOf,
  ITERATIONS,
  type Separation,
  separating,
} from "../../../lessons/splitting/robust.ts";
import { HeatmapPanel } from "../../kit/HeatmapPanel.tsx";
import { rangeOf } from "../../kit/heatmap/paint.ts";
import { Panel } from "../../kit/Panel.tsx";
import { Figure } from "../parts/Figure.tsx";
import { prose } from "../parts/prose.tsx";
import { unfolding } from "../parts/unfolding.ts";
import { useComputed } from "../parts/useComputed.ts";
import { usePlayback } from "../parts/usePlayback.ts";
import { useSetting } from "../parts/useSetting.tsx";

const RHO = { name: "rho", label: "Coupling ρ", initial: 0.05, min: 0.0002, max: 2, log: true };
const ITERATIONS_A_SECOND = 50;

function Parts({ separation, k }: { separation?: Separation; k: number }) {
  const frame = separation?.frames[Math.min(k, separation.frames.length - 1)];
  if (!separation || !frame) return <HeatmapPanel id="parts" title="Low rank plus sparse" maps={[]} />;
  const { data, truth, squared, errors } = separation;
  const range = rangeOf({ label: "", grid: truth });
  const maps = [
    { label: "data M", grid: data },
    { label: "low rank Z", grid: frame.lowRank },
    { label: "sparse E", grid: frame.sparse },

    { label: "by the squared loss", grid: squared },
  ];
  return (
    <HeatmapPanel
      id="parts"
      title="Low rank plus sparse"
      maps={maps.map((map) => ({ ...map, range }))}
      note={prose`The optimum misses the truth by ${100 * errors.robust}%. The squared loss, at the best λ for it,
        misses by ${100 * errors.squared}%. The outliers lie far beyond the ends of the colour scale.`}
    />
  );
}

export function RobustPca() {
  const rho = useSetting(RHO);
  const job = useComputed("separate", { rho: rho.value });
  const separation = job.result;
  const playback = usePlayback(longestOf(separation?.curves), ITERATIONS_A_SECOND, { setting: rho.value });
  const plots = useMemo(
    () => Object.entries({ race: racePlot(separation?.curves), residuals: residualPlot(separation) }),
    [separation],
  );
  const finish = separation && finishOf(separation);
  const readings = {
    ...{ ...CORRUPTED, delta: DELTA, rho: rho.value, finish: FINISH, limit: ITERATIONS },
    ...{ admm: finish?.admm, pgm: finish?.plain, restarted: finish?.restarted },
    diverged: separation && Number(separation.curves[0].status === "diverged"),
  };
  return (
    <Figure
      {...{ playback, job, readings }}
      setting={rho.value}
      controls={rho.slider}
      className="narrow first-wide in-pairs"
      links={{ "Open in the Lab": separating({ rho: rho.value }) }}
    >
      <Parts separation={separation} k={playback.index} />
      {plots.map(([id, plot]) => (
        <Panel key={id} id={id} height={11} panel={unfolding(plot, playback.index + 1)} />
      ))}
    </Figure>
  );
}
