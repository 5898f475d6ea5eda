import { useState } from "react";
import { PAPERS } from "../../figures/papers.ts";
import { caveatsOf, resultOf } from "../../figures/report.ts";
import { choiceOf } from "../../figures/settings.ts";
import type { Panel, Table } from "../../plots/panel.ts";
import { download } from "../kit/download.ts";
import { ExportSlot } from "../kit/ExportSlot.tsx";
import { ExportDialog, type Exported } from "../kit/export/ExportDialog.tsx";
import { asShown } from "../kit/export/shown.ts";
import { MenuItem } from "../kit/Menu.tsx";
import type { LiveFigure } from "./useFigure.ts";

/** A line for each point. A table's cell takes its column as the series and its row's words as x. */
function everyPoint(title: string, panels: readonly Panel[]): Table {
  const rows = panels.flatMap((panel) =>
    panel.kind === "plot"
      ? panel.series.flatMap(({ name, x, y }) => y.map((value, k) => [panel.title, name, x[k], value]))
      : panel.rows.flatMap((row) => {
          const words = row.filter((cell) => typeof cell === "string").join(", ");
          return row.flatMap((cell, k) =>
            typeof cell === "string" ? [] : [[panel.title, panel.columns[k], words, cell]],
          );
        }),
  );
  return { kind: "table", title, columns: ["panel", "series", "x", "y"], rows };
}

function exportedOf({ figure, settings, study, report, job }: LiveFigure): Exported {
  const { authors, year } = PAPERS[figure.paper];
  const footer = [
    `After ${authors}, ${year}, ${figure.label}. Computed by Trace Norm Lab with seed ${settings.seed}.`,
    ...(figure.omitted ?? []).map((omitted) => `${omitted.label}: ${choiceOf(omitted, settings).label}.`),
    ...caveatsOf(study, report),
    ...(job.status === "done" ? [] : ["Unfinished."]),
  ];
  return {
    name: figure.id,
    title: figure.label,
    panels: report.panels.map(asShown),
    caveat: footer.join(" "),
    numbers: () => everyPoint(figure.label, report.panels),
  };
}

/** The whole figure, in the header's menu. Each panel also has its own. */
export function Exports(live: LiveFigure) {
  const { figure, study, report } = live;
  const [exported, setExported] = useState<Exported>();
  const saveJson = () => download(`${figure.id}.json`, JSON.stringify(resultOf(study, report)));
  return (
    <>
      <ExportSlot>
        <MenuItem disabled={report.panels.length === 0} onClick={() => setExported(exportedOf(live))}>
          The whole figure…
        </MenuItem>
        <MenuItem onClick={saveJson}>Figure as JSON</MenuItem>
      </ExportSlot>
      {exported && <ExportDialog exported={exported} onClose={() => setExported(undefined)} />}
    </>
  );
}
