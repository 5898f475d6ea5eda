import type { Table } from "../../plots/panel.ts";
import { Frame, type FrameProps } from "./Frame.tsx";
import { Heatmap, type HeatmapData } from "./Heatmap.tsx";

/** A row for each cell and a column for each map. */
function cellsOf(title: string, maps: readonly HeatmapData[]): Table {
  const [height, width] = (["rows", "cols"] as const).map((side) =>
    Math.max(0, ...maps.map(({ grid }) => grid[side])),
  );
  const rows = Array.from({ length: height * width }, (_, cell) => {
    const [i, j] = [Math.floor(cell / width), cell % width];
    const values = maps.map(({ grid }) =>
      i < grid.rows && j < grid.cols ? grid.values[i * grid.cols + j] : null,
    );
    return [i + 1, maps[0].columnNames?.[j] ?? j + 1, ...values];
  });
  return { kind: "table", title, columns: ["row", "column", ...maps.map(({ label }) => label)], rows };
}

type HeatmapPanelProps = Omit<FrameProps, "children" | "numbers" | "paper"> & {
  maps: readonly HeatmapData[];
};

export function HeatmapPanel({ maps, ...frame }: HeatmapPanelProps) {
  return (
    <Frame
      {...frame}
      numbers={() => cellsOf(frame.title, maps)}
      paper={() => ({ kind: "matrices", title: frame.title, maps })}
    >
      <div className="heatmaps">
        {maps.map((map) => (
          <Heatmap key={map.label} {...map} />
        ))}
      </div>
    </Frame>
  );
}
