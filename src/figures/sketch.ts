// A plot reduced to a few short paths, for a thumbnail.
import type { Axis, Plot } from "../plots/panel.ts";
import type { LineStyle } from "../solvers/method.ts";
import { type Tally, tallyOf } from "./claim-text.ts";
import { lowest } from "./numbers.ts";
import type { Report } from "./report.ts";

export const SKETCH = { width: 240, height: 96 };

export type Sketch = { path: string; style: LineStyle; areDots: boolean; isFaint: boolean }[];

/** What the build computes for the gallery, by figure. */
export type Previews = Record<string, { sketch: Sketch; tally: Tally }>;

/** From a value to its place between 0 and 1, which is not finite for one that cannot be drawn. */
function scaleOf({ log, range, reversed }: Axis, values: readonly number[]): (value: number) => number {
  const straighten = (value: number) => (log ? Math.log(value) : value);
  const known = (range ?? values).map(straighten).filter(Number.isFinite);
  const [low, high] = [lowest(known), -lowest(known.map((value) => -value))];
  const [from, to] = reversed ? [high, low] : [low, high];
  return (value) => (straighten(value) - from) / (to - from || 1);
}

export function sketchOf(plot: Plot): Sketch {
  const series = plot.series.filter(({ guide }) => !guide);
  const [across, up] = (["x", "y"] as const).map((side) =>
    scaleOf(
      plot[side],
      series.flatMap((one) => one[side]),
    ),
  );
  return series.map(({ x, y, style, mark, faint = false }) => {
    const areDots = mark === "points";
    let path = "";
    let pen: number[] | undefined;
    for (const [k, value] of y.entries()) {
      const [left, top] = [SKETCH.width * across(x[k]), SKETCH.height * (1 - up(value))];
      const point = `${left.toFixed(1)} ${top.toFixed(1)}`;
      if (!(Number.isFinite(left) && top >= -1 && top <= SKETCH.height + 1)) pen = undefined;
      else if (areDots) path += `M${point}h0`;
      else if (!pen || Math.hypot(left - pen[0], top - pen[1]) >= 2) {
        path += (pen ? "L" : "M") + point;
        pen = [left, top];
      }
    }
    return { path, style, areDots, isFaint: faint };
  });
}

export function previewOf({ panels, claims }: Pick<Report, "panels" | "claims">): Previews[string] {
  const plot = panels.find((panel) => panel.kind === "plot");
  return { sketch: plot ? sketchOf(plot) : [], tally: tallyOf(claims) };
}
