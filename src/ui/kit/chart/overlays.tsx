// What moves over a chart without redrawing it.

import { cellAt, edgesOf } from "../../../plots/chart/cells.ts";
import { covers, drawable, type Scale } from "../../../plots/chart/scale.ts";
import type { Spot } from "../../../plots/chart/zoom.ts";
import type { Plot, Series } from "../../../plots/panel.ts";
import { formatNumber } from "../format.ts";
import { Swatch } from "../Legend.tsx";
import type { Geometry } from "./figure.ts";

export function Upright({ geometry, at, className }: { geometry: Geometry; at: number; className: string }) {
  const { box, x } = geometry;
  if (!covers(x, at)) return null;
  return (
    <div
      className={className}
      style={{ left: box.left + x.shareOf(at) * box.width, top: box.top, height: box.height }}
    />
  );
}

/** A series is read where it has a point within this share of the plot's width from the nearest point of all. */
const REACH = 0.015;
const MOST_LINES = 8;

function nearestPoint(series: Series, scale: Scale, share: number) {
  let [index, distance] = [0, Infinity];
  for (const [i, x] of series.x.entries()) {
    const apart = drawable(x, scale.axis) ? Math.abs(scale.shareOf(x) - share) : Infinity;
    if (apart < distance) [index, distance] = [i, apart];
  }
  return { series, x: series.x[index], y: series.y[index], label: series.pointLabels?.[index], distance };
}

function cornerAwayFrom(share: number, { box }: Geometry) {
  const side = share > 0.5 ? { left: box.left + 8 } : { right: `calc(100% - ${box.left + box.width}px)` };
  return { top: box.top, ...side };
}

/** The values under the pointer. */
export function Readout({ geometry, plot, near }: { geometry: Geometry; plot: Plot; near: number }) {
  const { x: scale } = geometry;
  const share = scale.shareOf(near);
  const points = plot.series
    .map((series, position) => ({ ...nearestPoint(series, scale, share), position }))
    .filter(
      ({ series, y, distance }) =>
        !series.guide && !series.isMarking && Number.isFinite(y) && Number.isFinite(distance),
    );
  if (points.length === 0) return null;
  const closest = points.reduce((best, point) => (point.distance < best.distance ? point : best));
  const read = points
    .filter(({ x }) => Math.abs(scale.shareOf(x) - scale.shareOf(closest.x)) <= REACH)
    .slice(0, MOST_LINES);
  return (
    <>
      <Upright className="chart-hairline" geometry={geometry} at={closest.x} />
      <div className="chart-readout numeric" style={cornerAwayFrom(share, geometry)}>
        <div>
          <span className="muted">{plot.x.label}</span>
          <b>{formatNumber(closest.x)}</b>
        </div>
        {read.map(({ series, y, label, position }) => (
          <div key={position}>
            <Swatch {...series} />
            <span>{label || series.name}</span>
            <b>{formatNumber(y)}</b>
          </div>
        ))}
      </div>
    </>
  );
}

export function Box({
  geometry: { box },
  from,
  to,
  className,
}: {
  geometry: Geometry;
  from: Spot;
  to: Spot;
  className: string;
}) {
  const style = {
    left: box.left + Math.min(from.x, to.x) * box.width,
    top: box.top + (1 - Math.max(from.y, to.y)) * box.height,
    width: Math.abs(to.x - from.x) * box.width,
    height: Math.abs(to.y - from.y) * box.height,
  };
  return <div className={className} style={style} />;
}

/** The outline of the cell at a point in data units, and with `isRead` its value. */
export function CellMark({
  geometry,
  plot,
  at,
  isRead,
}: {
  geometry: Geometry;
  plot: Plot;
  at: Spot;
  isRead?: boolean;
}) {
  const { cells } = plot;
  if (!cells || !covers(geometry.x, at.x) || !covers(geometry.y, at.y)) return null;
  const [i, j] = [cellAt(cells.x, plot.x, at.x), cellAt(cells.y, plot.y, at.y)];
  if (i < 0 || j < 0) return null;
  const [from, to] = [0, 1].map((side) => ({
    x: Math.min(1, Math.max(0, geometry.x.shareOf(edgesOf(cells.x, plot.x)[i + side]))),
    y: Math.min(1, Math.max(0, geometry.y.shareOf(edgesOf(cells.y, plot.y)[j + side]))),
  }));
  const lines = [
    [plot.x, cells.x[i]],
    [plot.y, cells.y[j]],
    [cells.scale, cells.values[j][i]],
  ] as const;
  return (
    <>
      <Box className={isRead ? "chart-drag-box" : "chart-chosen"} {...{ geometry, from, to }} />
      {isRead && (
        <div className="chart-readout numeric" style={cornerAwayFrom(from.x, geometry)}>
          {lines.map(([{ label, ticks }, value]) => (
            <div key={label}>
              <span>{label}</span>
              <b>{ticks?.[value].label ?? formatNumber(value)}</b>
            </div>
          ))}
        </div>
      )}
    </>
  );
}
