import { useState } from "react";
import { HIGHEST_LEVEL, spectrumPlot, spectrumTable } from "../../../lessons/ball/plots.ts";
import { denoising, type Pictures } from "../../../lessons/ball/threshold.ts";
import { Chart } from "../../kit/Chart.tsx";
import { asShown } from "../../kit/export/shown.ts";
import { Frame } from "../../kit/Frame.tsx";
import { formatNumber } from "../../kit/format.ts";
import { HeatmapPanel } from "../../kit/HeatmapPanel.tsx";
import { rangeOf } from "../../kit/heatmap/paint.ts";
import { Figure } from "../parts/Figure.tsx";
import { prose } from "../parts/prose.tsx";
import { useComputed } from "../parts/useComputed.ts";
import { useSetting } from "../parts/useSetting.tsx";

const LEVEL = { name: "lambda", label: "Threshold λ", initial: 4, min: 0, max: HIGHEST_LEVEL, step: 0.5 };

function Matrices({ shown }: { shown?: Pictures }) {
  if (!shown) return <HeatmapPanel id="denoised" title="The matrices" maps={[]} />;
  const { grids, level, rank, error, noisyError } = shown;
  const range = rangeOf({ label: "", grid: grids.truth });
  return (
    <HeatmapPanel
      id="denoised"
      title="The matrices"
      maps={[
        { label: "truth", grid: grids.truth, range },
        { label: "noisy Y", grid: grids.noisy, range },
        { label: `Y shrunk by ${formatNumber(level)}`, grid: grids.x, range },
      ]}
      note={prose`At λ = ${level} the rank is ${rank}, and the relative error is ${error}. That of $Y$ is ${noisyError}.`}
    />
  );
}

export function ThresholdFigure() {
  const { value: level, set, slider } = useSetting(LEVEL);
  const job = useComputed("pictures", { level });
  const latest = job.result;
  // The pictures name their own level, so the last ones can stay for the moment that the next ones take.
  const [shown, setShown] = useState<Pictures>();
  if (latest && latest !== shown) setShown(latest);
  const spectrum = shown?.spectrum ?? [];
  const plot = spectrumPlot(spectrum, level);
  return (
    <Figure
      controls={slider}
      job={job}
      readings={{ lambda: level, rank: latest?.rank, error: latest?.error }}
      links={{ "Open in the Lab": denoising(level) }}
    >
      <Frame
        id="threshold"
        title={plot.title}
        note="Drag the upright line."
        numbers={() => spectrumTable(spectrum, level)}
        paper={() => ({ ...asShown(plot), rules: [{ axis: "x", at: level, label: "λ" }] })}
      >
        <Chart
          plot={plot}
          height={16}
          cursor={level}
          onPick={set && ((x) => set(Math.round(10 * x) / 10))}
          onPickKey={set && ((direction) => set(LEVEL.step * (Math.round(level / LEVEL.step) + direction)))}
        />
      </Frame>
      <Matrices shown={shown} />
    </Figure>
  );
}
