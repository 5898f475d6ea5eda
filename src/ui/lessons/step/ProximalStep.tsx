import { gridOf } from "../../../lessons/plots.ts";
import { modelPlot, past, spectrumPlot } from "../../../lessons/step/plots.ts";
import {
  curvatureOf,
  GAMMA,
  LINES,
  type Moment,
  momentsOf,
  SMALL,
  stepping,
} from "../../../lessons/step/trials.ts";
import type { Matrix } from "../../../linalg/matrix.ts";
import { HeatmapPanel } from "../../kit/HeatmapPanel.tsx";
import { type HeatmapData, rangeOf } from "../../kit/heatmap/paint.ts";
import { Panel } from "../../kit/Panel.tsx";
import { Figure } from "../parts/Figure.tsx";
import { useComputed } from "../parts/useComputed.ts";
import { usePlayback } from "../parts/usePlayback.ts";
import { useSetting } from "../parts/useSetting.tsx";
import { Pseudocode } from "./Pseudocode.tsx";

const FIRST_GUESS = { name: "guess", label: "First guess L₀", initial: 0.2, min: 0.05, max: 5, log: true };
const FIRST_TEST = LINES.indexOf("test");
const LINES_A_SECOND = 1;

const BLANK = { rows: SMALL.size, cols: SMALL.size, values: new Array(SMALL.size ** 2).fill(Number.NaN) };

function mapsOf(moment?: Moment): HeatmapData[] {
  // X, Y and X⁺ share their colours, so that a step can be seen as a change.
  const range = moment && rangeOf({ label: "", grid: gridOf(moment.trial.moved) });
  const map = (label: string, matrix?: Matrix) => ({ label, grid: matrix ? gridOf(matrix) : BLANK, range });
  return [
    map("X", moment?.trial.x),
    { ...map("G", moment?.trial.gradient), range: undefined },
    map("Y", past("move", moment)?.moved),
    map("X⁺", past("shrink", moment)?.next),
  ];
}

export function ProximalStep() {
  const guess = useSetting(FIRST_GUESS);
  const job = useComputed("trialsFrom", { L0: guess.value });
  const trials = job.result;
  const moments = momentsOf(trials ?? []);
  const playback = usePlayback(moments.length, LINES_A_SECOND, { setting: guess.value, until: FIRST_TEST });
  const moment = moments.at(playback.index);
  const first = trials?.[0];
  const readings = {
    ...{ size: SMALL.size, rank: SMALL.rank, theta: SMALL.theta, gamma: GAMMA, guess: guess.value },
    ...{ before: first?.start.objective, after: first?.end.objective, model: first?.end.model },
    ...{
      accepted: first && Number(first.accepted),
      firstToPass: trials?.find(({ accepted }) => accepted)?.guess,
    },
    ...{
      allSquares: first?.squares.all,
      seenSquares: first?.squares.observed,
      curvature: first && curvatureOf(first),
    },
  };
  return (
    <Figure
      {...{ playback, job, readings }}
      setting={guess.value}
      hasEnded={playback.index >= FIRST_TEST}
      counts="Time, in lines"
      className="in-pairs"
      controls={guess.slider}
      links={{ "Open in the Lab": stepping(guess.value) }}
    >
      <Pseudocode moment={moment} />
      <Panel id="model" panel={modelPlot(moment)} height={12} />
      <HeatmapPanel id="matrices" title="The matrices" maps={mapsOf(moment)} />
      <Panel id="spectrum" panel={spectrumPlot(moment)} height={9} />
    </Figure>
  );
}
