import { numbersOf } from "../../plots/chart/numbers.ts";
import type { Panel as PanelData } from "../../plots/panel.ts";
import { Chart, type ChartProps } from "./Chart.tsx";
import { DataTable } from "./DataTable.tsx";
import { asShown } from "./export/shown.ts";
import { Frame, type FrameProps } from "./Frame.tsx";

type PanelProps = Pick<FrameProps, "id" | "controls" | "choices" | "wide"> &
  Omit<ChartProps, "plot"> & { panel: PanelData };

/** A plot or a table in its frame. */
export function Panel({ id, panel, controls, choices, wide, ...chart }: PanelProps) {
  const frame = {
    id,
    controls,
    choices,
    wide,
    title: panel.title,
    note: panel.note,
    paper: () => asShown(panel),
  };
  return panel.kind === "table" ? (
    <Frame {...frame}>
      <DataTable table={panel} />
    </Frame>
  ) : (
    <Frame {...frame} numbers={() => numbersOf(panel)}>
      <Chart plot={panel} {...chart} />
    </Frame>
  );
}
