import { useMemo } from "react";
import {
  type ErrorBoundRun,
  lateRatios,
  NEARER,
  SAMPLED,
  sampling,
} from "../../../lessons/linear/error-bound.ts";
import { errorBoundPlots } from "../../../lessons/linear/plots.ts";
import { Panel } from "../../kit/Panel.tsx";
import { Figure } from "../parts/Figure.tsx";
import { unfolding } from "../parts/unfolding.ts";
import { useComputed } from "../parts/useComputed.ts";
import { usePlayback } from "../parts/usePlayback.ts";
import { useSetting } from "../parts/useSetting.tsx";

const THETA = { name: "theta", label: "Share seen θ", initial: 0.5, min: 0.3, max: 0.9, step: 0.05 };
/** A run is played in about this long, but at no fewer iterations a second than that. */
const [SECONDS, SLOWEST] = [5, 10];

function readingsOf(run: ErrorBoundRun | undefined) {
  const late = run && lateRatios(run.readings);
  return {
    ...{ size: SAMPLED.size, trueRank: SAMPLED.rank, nearer: NEARER, trend: late && late.choice + 1 },
    ...{
      earlier: late?.earlier.k,
      last: late?.last.k,
      earlierRatio: late?.earlier.ratio,
      lastRatio: late?.last.ratio,
    },
    ...{ peakRank: run?.peakRank, rank: run?.rank, settled: run?.settled, margin: run?.margin },
    rate: run && (run.fitted.rate ?? Number.NaN),
    predictedRate: run && (run.predicted.rate ?? Number.NaN),
  };
}

export function ErrorBound() {
  const { value: theta, slider } = useSetting(THETA);
  const job = useComputed("errorBoundRun", { theta });
  const run = job.result;
  const count = run?.readings.length ?? 0;
  const playback = usePlayback(count, Math.max(SLOWEST, count / SECONDS), { setting: theta });
  const { index } = playback;
  const plots = useMemo(() => Object.entries(errorBoundPlots(run)), [run]);
  return (
    <Figure
      {...{ playback, job }}
      setting={theta}
      readings={{ theta, ...readingsOf(run) }}
      controls={slider}
      links={{ "Open in the Lab": sampling({ theta }) }}
    >
      {plots.map(([id, plot]) => (
        <Panel
          key={id}
          id={id}
          panel={{ ...unfolding(plot, index + 1), rules: plot.rules?.filter(({ at }) => at <= index) }}
        />
      ))}
    </Figure>
  );
}
