// A race run to its end, for a lesson to play back and read.

import { errorsOf } from "../experiment/readings.ts";
import { recordOf } from "../experiment/record-of.ts";
import type { Reference } from "../experiment/reference.ts";
import type { Run } from "../experiment/run.ts";
import { legendOf } from "../plots/legend.ts";
import type { Plot } from "../plots/panel.ts";
import { counted, ITERATION } from "./plots.ts";

/** Each run's record, with its errors up to where they fall below the floor for good. */
export function curvesOf({ runs, optimum }: { runs: readonly Run[]; optimum: Reference }) {
  return legendOf(runs.map(({ solver }) => solver)).map((entry, i) => {
    const record = recordOf({ run: runs[i] }, optimum);
    const errors = errorsOf(record);
    return { ...record, ...entry, errors: errors.slice(0, errors.findLastIndex((error) => error > 0) + 2) };
  });
}

export type RacedRun = ReturnType<typeof curvesOf>[number];

export const longestOf = (curves: readonly RacedRun[] = []) =>
  Math.max(0, ...curves.map(({ errors }) => errors.length));

export function racePlot(curves: readonly RacedRun[] = []): Plot {
  const series = curves.map(({ label, style, errors }) => ({ name: label, style, ...counted(errors, 0) }));
  return {
    kind: "plot",
    title: "Objective error",
    x: ITERATION,
    y: { label: "F(Xₖ) − F*", log: true },
    series,
  };
}
