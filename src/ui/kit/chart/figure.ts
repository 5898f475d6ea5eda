// A Plot in Plotly's terms.
import type { Annotations, Data, Layout, LayoutAxis, Shape } from "plotly.js";
import { edgesOf, lineShade, RAMP, spanOf } from "../../../plots/chart/cells.ts";
import { placeLabels, rulesInSight } from "../../../plots/chart/labels.ts";
import type { PlotArea } from "../../../plots/chart/lines.ts";
import { drawable, type Scale, scalesOf, toLinear } from "../../../plots/chart/scale.ts";
import { dashPattern, isFaint, strokeOf } from "../../../plots/chart/strokes.ts";
import { thin } from "../../../plots/chart/thin.ts";
import { type Tick, ticksOf, topTicksOf, widestOf } from "../../../plots/chart/ticks.ts";
import type { Cells, Plot, Rule, Series } from "../../../plots/panel.ts";
import type { Palette } from "../../theme/colours.ts";

/** Lengths are in pixels. */
export interface Look {
  readonly width: number;
  readonly height: number;
  readonly fontSize: number;
  readonly lineWidth: number;
  readonly palette: Palette;
}

export interface Geometry extends PlotArea {
  /** A logarithmic y axis has left out zeros or negative values. */
  readonly dropsValues: boolean;
}

/** Plotly reads text as HTML, and as TeX between dollar signs. */
const escapeText = (text: string): string =>
  text.replace(/[&<>$]/g, (character) => `&#${character.charCodeAt(0)};`);

const tickMarkup = ({ text }: Tick) =>
  escapeText(text).replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => `<sup>${power.normalize("NFKC")}</sup>`);

const MODES = { line: "lines", steps: "lines", points: "markers", "line+points": "lines+markers" } as const;

const SYMBOLS = { cross: "x-thin", ring: "circle-open", triangle: "triangle-up-open" } as const;

function heatmapOf(cells: Cells, { x, y }: Plot): Data {
  const { scale } = cells;
  const [zmin, zmax] = (spanOf(cells) ?? [1, 2]).map((end) => toLinear(scale, end));
  const values = {
    meta: scale.label,
    z: cells.values.map((row) =>
      row.map((value) => (drawable(value, scale) ? toLinear(scale, value) : null)),
    ),
  };
  const colorscale = RAMP.map((colour, i): [number, string] => [i / (RAMP.length - 1), colour]);
  return {
    ...values,
    type: "heatmap",
    x: edgesOf(cells.x, x),
    y: edgesOf(cells.y, y),
    zmin,
    zmax,
    colorscale,
    showscale: false,
  };
}

function traceOf(series: Series, geometry: Geometry, look: Look): Data {
  const { mark = "line", style } = series;
  const points = thin(series, geometry, Math.max(200, Math.round(geometry.box.width / 2)));
  const color = series.shade === undefined ? look.palette[style.colour] : lineShade(series.shade);
  const { width, opacity } = strokeOf(isFaint(series), look.lineWidth);
  const common = {
    ...points,
    opacity,
    name: escapeText(series.name),
    meta: series.name,
  };
  if (mark === "bars") return { ...common, type: "bar", marker: { color, line: { width: 0 } } };
  const dash =
    dashPattern(style.dash, look.lineWidth)
      .map((length) => `${length}px`)
      .join(",") || "solid";
  return {
    ...common,
    type: "scatter",
    // A line through one point would be invisible.
    mode: points.x.length === 1 ? "markers" : MODES[mark],
    line: { color, width, dash: dash as "solid", shape: mark === "steps" ? "hv" : "linear" },
    marker: {
      color,
      size: look.lineWidth * (mark === "points" ? 3.4 : 2.8),
      ...(series.symbol && { symbol: SYMBOLS[series.symbol], line: { color, width: 0.7 * look.lineWidth } }),
    },
  };
}

function bandOf({ name, x, band, style }: Series, geometry: Geometry, { palette }: Look): Data[] {
  if (!band) return [];
  const [low, high] = [band.low, band.high].map((y) => thin({ name, x, y, style }, geometry, 200));
  const outline = {
    meta: `${name}: band`,
    x: [...low.x, ...high.x.reverse()],
    y: [...low.y, ...high.y.reverse()],
  };
  const fill = { fill: "toself", fillcolor: `${palette[style.colour]}2a`, connectgaps: true } as const;
  return [{ ...outline, ...fill, type: "scatter", mode: "none", showlegend: false }];
}

function errorBarsOf({ name, x, y, errorBars, style }: Series, { palette, lineWidth }: Look): Data[] {
  if (!errorBars) return [];
  const bars = {
    array: [...errorBars],
    color: palette[style.colour],
    thickness: lineWidth / 2,
    width: 1.2 * lineWidth,
  };
  const points = { meta: `${name}: error bars`, x: [...x], y: [...y] };
  return [{ ...points, type: "scatter", mode: "none", error_y: { type: "data", ...bars } }];
}

function axisOf(scale: Scale, ticks: readonly Tick[], { palette, fontSize }: Look): Partial<LayoutAxis> {
  return {
    type: scale.axis.log ? "log" : "linear",
    range: [0, 1].map((share) => toLinear(scale.axis, scale.valueAt(share))),
    tickmode: "array",
    tickvals: ticks.map(({ value }) => value),
    ticktext: ticks.map(tickMarkup),
    tickangle: 0,
    // The margins have room for them, and to check would measure every label.
    ticklabeloverflow: "allow",
    ticks: "outside",
    ticklen: 0.3 * fontSize,
    tickcolor: palette.edge,
    showline: true,
    linecolor: palette.edge,
    gridcolor: `${palette.rule}99`,
    zeroline: false,
  };
}

function lineOf({ axis, at }: Rule, { palette, lineWidth }: Look): Partial<Shape> {
  const line = { color: palette.muted, width: lineWidth / 2, dash: "4px,3px" as "dash" };
  return axis === "x"
    ? { type: "line", line, x0: at, x1: at, yref: "paper", y0: 0, y1: 1 }
    : { type: "line", line, y0: at, y1: at, xref: "paper", x0: 0, x1: 1 };
}

const ON_PAPER = { xref: "paper", yref: "paper", showarrow: false, borderpad: 0 } as const;

function labelsOf(plot: Plot, geometry: Geometry, { fontSize, palette }: Look): Partial<Annotations>[] {
  const { box } = geometry;
  const size = 0.92 * fontSize;
  // Capitals are wider than the rest, and solvers' names are full of them.
  const widthOf = (text: string) =>
    size * (0.47 * text.length + 0.14 * (text.match(/\p{Lu}/gu)?.length ?? 0));
  const shadow = [1, 2, 2].map((blur) => `0 0 ${blur}px ${palette.surface}`).join();
  return placeLabels(plot, geometry, { size, widthOf }, true).map(({ text, series, x, y }) => ({
    ...ON_PAPER,
    text: escapeText(text),
    x: (x - box.left) / box.width,
    y: 1 - (y - box.top) / box.height,
    xanchor: "center",
    yanchor: "middle",
    ...(series
      ? { font: { size, color: palette[series.style.colour], shadow } }
      : { font: { size }, bgcolor: `${palette.surface}cc` }),
  }));
}

function topLabels(plot: Plot, { x, box }: Geometry, { fontSize, palette }: Look): Partial<Annotations>[] {
  if (!plot.top) return [];
  const above = { ...ON_PAPER, y: 1, xanchor: "center", yanchor: "bottom" } as const;
  const ticks = topTicksOf(plot, x, box.width, (text) => (0.5 * text.length + 1) * fontSize);
  return [
    {
      ...above,
      x: 0.5,
      yshift: 1.2 * fontSize,
      text: escapeText(plot.top.label),
      font: { color: palette.ink },
    },
    ...ticks.map(({ value, text }) => ({ ...above, x: x.shareOf(value), text: escapeText(text) })),
  ];
}

/** Placed by hand, as Plotly's automatic margins would lay the plot out twice. */
function axisTitles(plot: Plot, { box }: Geometry, { fontSize, palette }: Look): Partial<Annotations>[] {
  const title = (text: string, room: number) => {
    const size = Math.max(0.75 * fontSize, Math.min(1.05 * fontSize, room / (0.47 * text.length)));
    return { ...ON_PAPER, text: escapeText(text), font: { size, color: palette.ink } };
  };
  return [
    {
      ...title(plot.x.label, box.width),
      x: 0.5,
      y: 0,
      xanchor: "center",
      yanchor: "top",
      yshift: -1.75 * fontSize,
    },
    {
      ...title(plot.y.label, box.height),
      x: 0,
      y: 0.5,
      xanchor: "left",
      yanchor: "middle",
      xshift: -box.left,
      textangle: "-90",
    },
  ];
}

export function figureOf(
  plot: Plot,
  look: Look,
): { data: Data[]; layout: Partial<Layout>; geometry: Geometry } {
  const { width, height, fontSize, palette } = look;
  const scales = scalesOf(plot);
  const [t, b, r] = [plot.top ? 2.7 : 0.8, 3.2, 1.3].map((ems) => Math.round(ems * fontSize));
  const yTicks = ticksOf(scales.y, (height - t - b) / (2.1 * fontSize));
  const l = Math.round((2.2 + Math.max(2, widestOf(yTicks))) * fontSize);
  const box = { left: l, top: t, width: width - l - r, height: height - t - b };
  const xRoom = (2.2 + widestOf(ticksOf(scales.x, 6))) * fontSize;
  const xTicks = ticksOf(scales.x, Math.min(10, box.width / xRoom));
  const dropsValues =
    Boolean(plot.y.log) &&
    plot.series.some(({ y, guide }) => !guide && y.some((value) => value !== null && value <= 0));
  const geometry = { ...scales, box, dropsValues };

  const layout: Partial<Layout> = {
    width,
    height,
    margin: { l, r, t, b },
    font: { family: '"Source Sans 3", Helvetica, Arial, sans-serif', size: fontSize, color: palette.muted },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    showlegend: false,
    xaxis: axisOf(scales.x, xTicks, look),
    yaxis: axisOf(scales.y, yTicks, look),
    shapes: rulesInSight(plot, scales).map((rule) => lineOf(rule, look)),
    annotations: [
      ...axisTitles(plot, geometry, look),
      ...topLabels(plot, geometry, look),
      ...labelsOf(plot, geometry, look),
    ],
  };
  const lines = plot.series.map((series) => traceOf(series, geometry, look));
  const bands = plot.series.flatMap((series) => [
    ...bandOf(series, geometry, look),
    ...errorBarsOf(series, look),
  ]);
  return {
    data: [...lines, ...bands, ...(plot.cells ? [heatmapOf(plot.cells, plot)] : [])],
    layout,
    geometry,
  };
}
