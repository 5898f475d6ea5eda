import { certified, SHARE_OF_MAX, stopsOf, TOLERANCE } from "../../../lessons/duality/bounds.ts";
import { dualityPlots, spectrumPlot } from "../../../lessons/duality/plots.ts";
import { Panel } from "../../kit/Panel.tsx";
import { Figure } from "../parts/Figure.tsx";
import { unfolding } from "../parts/unfolding.ts";
import { useComputed } from "../parts/useComputed.ts";
import { usePlayback } from "../parts/usePlayback.ts";

const ITERATIONS_A_SECOND = 14;

export function Bounds() {
  const job = useComputed("certifiedRun", {});
  const run = job.result;
  const playback = usePlayback(run?.brackets.length ?? 0, ITERATIONS_A_SECOND);
  const { index } = playback;
  const { proved, reached } = (run && stopsOf(run)) ?? {};
  const readings = {
    ...{ tolerance: TOLERANCE, share: SHARE_OF_MAX, rank: run?.rank },
    ...{ proved: proved?.k, reached: reached?.k, gap: proved?.gap, error: proved?.error },
    ...{ firstUpper: run?.brackets[0].upper, firstLower: run?.brackets[0].lower },
  };
  return (
    <Figure
      {...{ playback, job, readings }}
      hasEnded={proved !== undefined && index >= proved.k}
      links={{ "Open in the Lab": certified() }}
    >
      {Object.entries(dualityPlots(run, index)).map(([id, plot]) => (
        <Panel key={id} id={id} panel={unfolding(plot, index + 1)} />
      ))}
      <Panel id="gradient" panel={spectrumPlot(run, index)} />
    </Figure>
  );
}
