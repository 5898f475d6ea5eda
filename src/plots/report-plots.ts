// A race or a path as a homework report shows it. Times are left out, since no second run gives them again.

import { totalOf } from "../experiment/readings.ts";
import type { RunRecord } from "../experiment/record.ts";
import type { Experiment } from "../experiment/schema.ts";
import { STATUS_WORDS } from "../experiment/stopping.ts";
import { legendOf } from "./legend.ts";
import type { Panel, Plot, Table } from "./panel.ts";
import { CURVE_KINDS, curveAxis, curveOf } from "./run-curve.ts";
import { MEASURES, PREDICTED_RATE } from "./sweep-measures.ts";

const COLUMNS = [
  MEASURES.error,
  MEASURES.rank,
  MEASURES.rate,
  PREDICTED_RATE,
  MEASURES.test,
  MEASURES.recovery,
];

export function racePanels({ solvers }: Experiment, runs: readonly RunRecord[], isLogLog: boolean): Panel[] {
  const legend = legendOf(solvers);
  const plots = (["error", "loss", "path"] as const).flatMap((of): Plot[] => {
    const series = legend.flatMap(({ label: name, style }, i) => {
      const curve = curveOf(runs[i]);
      return curve?.of === of ? { name, style, x: curve.x, y: curve.y } : [];
    });
    const [x, { title, y }] = [curveAxis(of), CURVE_KINDS[of]];
    return series.length > 0
      ? [{ kind: "plot", title, x: isLogLog ? { ...x, log: true } : x, y, series }]
      : [];
  });
  const measures = COLUMNS.filter(({ value }) => runs.some((run) => Number.isFinite(value(run))));
  const table: Table = {
    kind: "table",
    title: "How each run ended",
    columns: ["solver", "status", "iterations", ...measures.map(({ label }) => label)],
    rows: runs.map((run, i) => [
      legend[i].label,
      STATUS_WORDS[run.status ?? "failed"],
      totalOf(run, "k") ?? null,
      ...measures.map(({ value }) => value(run) ?? null),
    ]),
    // Apart from the numbers, as each browser words an error in its own way.
    note:
      runs.flatMap(({ message }, i) => (message ? `${legend[i].label}: ${message}.` : [])).join(" ") ||
      undefined,
  };
  return [...plots, table];
}
