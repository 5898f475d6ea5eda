// What lies between a plot's axes.
import { edgesOf, RAMP, spanOf } from "../chart/cells.ts";
import { colourAlong } from "../chart/colours.ts";
import {
  clipLines,
  clipPolygon,
  isInside,
  type PlotArea,
  type Point,
  placesAlong,
  pointAt,
  stretchesOf,
} from "../chart/lines.ts";
import { drawable, toLinear } from "../chart/scale.ts";
import type { Cells, Plot, Series } from "../panel.ts";
import { lineMark, type Pen, symbolMarks } from "./pens.ts";
import { cornersOf } from "./shapes.ts";
import type { AreaMark, PathMark, Setting } from "./sheet.ts";

/** Of a plot's lines together. pdfLaTeX's memory holds about twice as many. */
export const MOST_POINTS = 8000;

export const cellStops = (isGrey: boolean) => (isGrey ? ["#ececec", "#3c3c3c"] : RAMP);

function areaMarks(
  corners: readonly Point[],
  { box }: PlotArea,
  colour: string,
  opacity?: number,
): AreaMark[] {
  const points = clipPolygon(corners, box);
  return points.length > 2 ? [{ kind: "area", points, colour, opacity }] : [];
}

export function cellMarks(cells: Cells, area: PlotArea, { isGrey }: Setting): AreaMark[] {
  const { scale } = cells;
  const [low, high] = (spanOf(cells) ?? [1, 2]).map((end) => toLinear(scale, end));
  const [across, up] = [edgesOf(cells.x, area.x.axis), edgesOf(cells.y, area.y.axis)];
  return cells.values.flatMap((row, j) =>
    row.flatMap((value, i) => {
      if (!drawable(value, scale)) return [];
      const [a, b] = [0, 1].map((end) => pointAt(area, across[i + end], up[j + end]));
      // Cells overlap a little, or viewers show white seams between them.
      const [width, height] = [0, 1].map((side) => Math.abs(a[side] - b[side]) + 0.4);
      const cell = { left: Math.min(a[0], b[0]) - 0.2, top: Math.min(a[1], b[1]) - 0.2, width, height };
      const share = high > low ? (toLinear(scale, value) - low) / (high - low) : 0.5;
      return areaMarks(cornersOf(cell), area, colourAlong(cellStops(isGrey), share));
    }),
  );
}

function bandMarks(series: Series, pen: Pen, area: PlotArea, columns: number): AreaMark[] {
  if (!series.band) return [];
  // What a logarithmic axis cannot show lies below it.
  const low = series.band.low.map((value) => (area.y.axis.log && value <= 0 ? area.y.low : value));
  const [lower, upper] = [low, series.band.high].map((y) =>
    stretchesOf({ ...series, y }, area, columns).flat(),
  );
  return areaMarks([...lower, ...upper.reverse()], area, pen.colour, 0.18);
}

function errorBarMarks({ x, y, errorBars = [] }: Series, pen: Pen, area: PlotArea): PathMark[] {
  const lines = errorBars.flatMap((half, i): Point[][] => {
    if (!drawable(x[i], area.x.axis) || !drawable(y[i] + half, area.y.axis)) return [];
    const low = drawable(y[i] - half, area.y.axis) ? y[i] - half : area.y.low;
    const ends = [low, y[i] + half].map((end) => pointAt(area, x[i], end));
    const cap = ([across, up]: Point) => [-1, 1, 0].map((side): Point => [across + side * pen.radius, up]);
    return [[...cap(ends[0]), ends[1], ...cap(ends[1])]];
  });
  return clipLines(lines, area.box).map((line) => lineMark({ ...pen, width: pen.width / 2, dash: [] }, line));
}

/** The bars of several series stand side by side. */
function barMarks(series: Series, all: readonly Series[], pen: Pen, area: PlotArea, columns: number) {
  const bars = all.filter(({ mark }) => mark === "bars");
  const places = [...new Set(bars.flatMap(({ x }) => x))].map((x) => area.x.shareOf(x)).sort((a, b) => a - b);
  const pitch = places.slice(1).reduce((least, place, i) => Math.min(least, place - places[i]), 0.5);
  const width = Math.max(0.3, (0.8 * pitch * area.box.width) / bars.length);
  const [, base] = pointAt(area, 1, area.y.axis.log ? area.y.low : 0);
  return stretchesOf(series, area, columns)
    .flat()
    .flatMap(([x, top]) => {
      const left = x + (bars.indexOf(series) - bars.length / 2) * width;
      return areaMarks(cornersOf({ left, top, width, height: base - top }), area, pen.colour, pen.opacity);
    });
}

function curveMarks(series: Series, pen: Pen, area: PlotArea, columns: number, phase: number): PathMark[] {
  const { box } = area;
  const stretches = stretchesOf(series, area, columns);
  const lines = series.mark === "points" ? [] : clipLines(stretches, box);
  const gap = box.width / 5;
  const spaced = () => {
    const places = placesAlong(lines, gap, phase * gap);
    // A line that swings up and down is far longer than the plot is wide.
    return places.filter((_, i) => i % Math.ceil(places.length / 8) === 0);
  };
  const inSight = (points: Point[]) => points.filter((point) => isInside(box, point));
  // A line through one point would be invisible.
  const lone = inSight(stretches.filter(({ length }) => length === 1).flat());
  return [
    ...lines.filter(({ length }) => length > 1).map((line) => lineMark(pen, line)),
    ...(series.mark?.endsWith("points")
      ? symbolMarks(pen, inSight(stretches.flat()))
      : symbolMarks({ ...pen, shape: pen.shape ?? "dot" }, pen.shape ? [...lone, ...spaced()] : lone)),
  ];
}

/** Bands lie under all the lines. */
export function seriesMarks(
  { series: all }: Plot,
  penOf: (series: Series) => Pen,
  area: PlotArea,
  mostPoints: number,
): PathMark[] {
  const lineCount = all.reduce(
    (count, { band, mark }) => count + (band ? 3 : 1) * (mark === "steps" ? 2 : 1),
    0,
  );
  const columns = Math.ceil(Math.min(1.5 * area.box.width, Math.max(8, mostPoints / (2 * lineCount))));
  // A symbol takes TeX about four times the memory of a corner.
  const mostSymbols = mostPoints / (4 * all.filter(({ mark }) => mark?.endsWith("points")).length);
  const columnsFor = ({ mark, x }: Series) => {
    if (!mark?.endsWith("points") || x.length <= mostSymbols) return columns;
    return Math.ceil(Math.min(columns, mark === "points" ? 4 * Math.sqrt(mostSymbols) : mostSymbols / 2));
  };
  const named = (marks: PathMark[], name: string) => marks.map((mark) => ({ ...mark, name }));
  return [
    ...all.flatMap((series) =>
      named(bandMarks(series, penOf(series), area, columns), `${series.name}, band`),
    ),
    ...all.flatMap((series) =>
      named(errorBarMarks(series, penOf(series), area), `${series.name}, error bars`),
    ),
    ...all.flatMap((series, i) =>
      named(
        series.mark === "bars"
          ? barMarks(series, all, penOf(series), area, columns)
          : curveMarks(series, penOf(series), area, columnsFor(series), 0.2 + ((0.38 * i) % 0.8)),
        series.name,
      ),
    ),
  ];
}
