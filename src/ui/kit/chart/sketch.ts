// Paints a figure of lines, dots, bars and bands on a canvas, as Plotly would draw it, while its data streams in.
import type { Annotations, Layout, LayoutAxis, PlotData, Shape } from "plotly.js";
import type { Geometry } from "./figure.ts";

type Pen = CanvasRenderingContext2D;
type Point = readonly [number, number];

interface Figure {
  readonly data: readonly object[];
  readonly layout: Partial<Layout>;
  readonly geometry: Geometry;
}

interface Lettering {
  readonly size: number;
  readonly color: unknown;
  readonly family: unknown;
  readonly background?: unknown;
}

interface ErrorBars {
  readonly array: readonly number[];
  readonly color: string;
  readonly thickness: number;
  /** Of a cap, to each side. */
  readonly width: number;
}

const ANCHORS: Record<string, number> = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };
const BAR_WIDTH = 0.8;

function stroke(pen: Pen, points: readonly (Point | undefined)[], { color, width, dash }: Shape["line"]) {
  pen.strokeStyle = String(color);
  pen.lineWidth = width ?? 1;
  pen.setLineDash(dash?.match(/[\d.]+/g)?.map(Number) ?? []);
  pen.beginPath();
  for (const [i, point] of points.entries()) if (point) pen[points[i - 1] ? "lineTo" : "moveTo"](...point);
  pen.stroke();
}

/** Setting a font is slow, even to the one in use. */
let fontInUse = "";

function setFont(pen: Pen, face: string): void {
  if (face !== fontInUse) pen.font = face;
  fontInUse = face;
}

/** Every second piece of the markup is an exponent. The anchor is in shares of the text's width and height. */
function write(pen: Pen, markup: string, [x, y]: Point, [across, down]: Point, font: Lettering): void {
  const pieces = markup.split(/<\/?sup>/).map((piece, i) => {
    const text = piece.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));
    const face = `${font.size * (i % 2 ? 0.7 : 1)}px ${font.family}`;
    setFont(pen, face);
    return { text, face, width: pen.measureText(text).width, rise: (i % 2) * 0.42 * font.size };
  });
  const length = pieces.reduce((total, { width }) => total + width, 0);
  let left = x - across * length;
  if (font.background) {
    pen.fillStyle = String(font.background);
    pen.fillRect(left, y - 1.4 * down * font.size, length, 1.4 * font.size);
  }
  pen.fillStyle = String(font.color);
  for (const { text, face, width, rise } of pieces) {
    setFont(pen, face);
    pen.fillText(text, left, y + (1.05 - 1.4 * down) * font.size - rise);
    left += width;
  }
}

function paintAxes(pen: Pen, { layout, geometry: { x, y, box } }: Figure): void {
  const font = layout.font as Lettering;
  const [left, right, top, bottom] = [box.left, box.left + box.width, box.top, box.top + box.height];
  const { gridcolor, linecolor, ticklen } = layout.xaxis as LayoutAxis;
  const line = (color: unknown, ...points: Point[]) => stroke(pen, points, { color: String(color) });
  const ticksOf = (axis: Partial<LayoutAxis> = {}) =>
    ((axis.tickvals ?? []) as number[]).map((value, i) => ({ value, text: String(axis.ticktext?.[i]) }));
  for (const { value, text } of ticksOf(layout.xaxis)) {
    const at = Math.floor(left + x.shareOf(value) * box.width) + 0.5;
    line(gridcolor, [at, top], [at, bottom]);
    line(linecolor, [at, bottom], [at, bottom + ticklen]);
    write(pen, text, [at, bottom + ticklen + 2], [0.5, 0], font);
  }
  for (const { value, text } of ticksOf(layout.yaxis)) {
    const at = Math.floor(bottom - y.shareOf(value) * box.height) + 0.5;
    line(gridcolor, [left, at], [right, at]);
    line(linecolor, [left - ticklen, at], [left, at]);
    write(pen, text, [left - ticklen - 3, at], [1, 0.5], font);
  }
  line(linecolor, [left - 0.5, top], [left - 0.5, bottom + 0.5], [right, bottom + 0.5]);
}

function paintTrace(pen: Pen, trace: PlotData, { x, y, box }: Geometry): void {
  const [xs, ys] = [trace.x as number[], trace.y as (number | null)[]];
  const across = (value: number) => box.left + x.shareOf(value) * box.width;
  const down = (value: number) => box.top + (1 - y.shareOf(value)) * box.height;
  const points = ys.map((value, i): Point | undefined =>
    value === null ? undefined : [across(xs[i]), down(value)],
  );
  const marks = points.filter((point) => point !== undefined);
  pen.globalAlpha = trace.opacity ?? 1;
  if (trace.fill) {
    pen.fillStyle = trace.fillcolor;
    pen.beginPath();
    for (const point of marks) pen.lineTo(...point);
    pen.fill();
    return;
  }
  if (trace.error_y) {
    const { array, color, thickness, width } = trace.error_y as ErrorBars;
    for (const [i, value] of ys.entries()) {
      if (value === null) continue;
      const at = across(xs[i]);
      const [low, high] = [-1, 1].map((sign) => down(value + sign * array[i]));
      const cap = (end: number): (Point | undefined)[] => [undefined, [at - width, end], [at + width, end]];
      stroke(pen, [[at, low], [at, high], ...cap(low), ...cap(high)], { color, width: thickness });
    }
    return;
  }
  pen.fillStyle = String(trace.marker.color);
  if (trace.type === "bar") {
    const width = BAR_WIDTH * (across(2) - across(1));
    for (const [at, top] of marks) pen.fillRect(at - width / 2, top, width, box.top + box.height - top);
    return;
  }
  const withCorner = (point: Point | undefined, i: number): (Point | undefined)[] => {
    const before = points[i - 1];
    return trace.line.shape === "hv" && point && before ? [[point[0], before[1]], point] : [point];
  };
  if (trace.mode.includes("lines")) stroke(pen, points.flatMap(withCorner), trace.line as Shape["line"]);
  if (!trace.mode.includes("markers")) return;
  for (const point of marks) {
    pen.beginPath();
    pen.arc(...point, Number(trace.marker.size) / 2, 0, 2 * Math.PI);
    pen.fill();
  }
}

function paintRemarks(pen: Pen, { layout, geometry: { x, y, box } }: Figure): void {
  const at = (across: number, up: number): Point => [
    box.left + across * box.width,
    box.top + (1 - up) * box.height,
  ];
  for (const { xref, x0, y0, line = {} } of layout.shapes ?? []) {
    const ends = [0, 1].map((end) =>
      xref === "paper" ? at(end, y.shareOf(Number(y0))) : at(x.shareOf(Number(x0)), end),
    );
    stroke(pen, ends, line);
  }
  for (const label of (layout.annotations ?? []) as Annotations[]) {
    const [left, top] = at(Number(label.x), Number(label.y));
    const [across, down] = [ANCHORS[label.xanchor], ANCHORS[label.yanchor]];
    const upright = pen.getTransform();
    pen.translate(left + (label.xshift ?? 0), top - (label.yshift ?? 0));
    if (label.textangle) pen.rotate(-Math.PI / 2);
    const font = { ...layout.font, ...label.font, background: label.bgcolor } as Lettering;
    write(pen, label.text, [0, 0], label.textangle ? [down, across] : [across, down], font);
    pen.setTransform(upright);
  }
}

export function sketch(canvas: HTMLCanvasElement, figure: Figure): void {
  const { width = 0, height = 0 } = figure.layout;
  const { box } = figure.geometry;
  const pixels = {
    width: Math.round(width * devicePixelRatio),
    height: Math.round(height * devicePixelRatio),
  };
  if (canvas.width !== pixels.width || canvas.height !== pixels.height) Object.assign(canvas, pixels);
  const pen = canvas.getContext("2d");
  if (!pen) return;
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  fontInUse = "";
  pen.lineJoin = "bevel";
  paintAxes(pen, figure);
  pen.save();
  pen.beginPath();
  pen.rect(box.left, box.top, box.width, box.height);
  pen.clip();
  for (const trace of figure.data) paintTrace(pen, trace as PlotData, figure.geometry);
  pen.restore();
  paintRemarks(pen, figure);
}
