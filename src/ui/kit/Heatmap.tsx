import { type CSSProperties, useLayoutEffect, useMemo, useRef } from "react";
import { useTheme } from "../theme/preferences.ts";
import { formatNumber } from "./format.ts";
import { aspectOf, type Grid, type HeatmapData, paint, rangeOf, stopsOf } from "./heatmap/paint.ts";
import "./heatmap/columns.css";

export type { Grid, HeatmapData };

/** A matrix on a canvas, above its colour scale. Missing cells are hatched. */
export function Heatmap({ label, grid, range, scale, columnNames }: HeatmapData) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  const [low, high] = useMemo(() => rangeOf({ label, grid, range, scale }), [label, grid, range, scale]);
  const { rows, cols, values } = grid;
  const map = useMemo<HeatmapData>(
    () => ({ label, grid: { rows, cols, values }, scale, range: [low, high] }),
    [label, rows, cols, values, scale, low, high],
  );
  useLayoutEffect(() => paint(canvas.current as HTMLCanvasElement, map, theme), [map, theme]);

  const [from, to] = [formatNumber(low, 2), formatNumber(high, 2)];
  return (
    <figure className="heatmap">
      <figcaption>{label}</figcaption>
      {columnNames && (
        <div className="heatmap-columns" style={{ "--columns": cols } as CSSProperties}>
          {[...columnNames.entries()].map(([column, name]) => (
            <span key={column} title={name}>
              {name}
            </span>
          ))}
        </div>
      )}
      <canvas
        ref={canvas}
        style={{ aspectRatio: aspectOf(grid) }}
        role="img"
        aria-label={`${label}: a heatmap of ${grid.rows} by ${grid.cols} cells, coloured from ${from} to ${to}`}
      />
      <div
        className="heatmap-ramp"
        style={{ background: `linear-gradient(to right, ${stopsOf(map, theme)})` }}
      />
      <div className="heatmap-ends numeric" aria-hidden="true">
        <span>{from}</span>
        <span>{to}</span>
      </div>
    </figure>
  );
}
