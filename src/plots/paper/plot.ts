// One plot on paper: its axes, and what is written around and within them.
import { spanOf } from "../chart/cells.ts";
import { placeLabels, ruleLine, rulesInSight } from "../chart/labels.ts";
import type { PlotArea, Point, Rectangle } from "../chart/lines.ts";
import { covers, type Scale, scalesOf } from "../chart/scale.ts";
import { type Tick, ticksOf, topTicksOf } from "../chart/ticks.ts";
import { zoomed } from "../chart/zoom.ts";
import type { Plot, Series } from "../panel.ts";
import { legendBlock } from "./legend.ts";
import { colourBar } from "./matrices.ts";
import type { Pen } from "./pens.ts";
import { cellMarks, cellStops, seriesMarks } from "./series.ts";
import { borderOf, hairline } from "./shapes.ts";
import { type AxesMark, type Block, GRID_COLOUR, type Mark, type Setting, type TextMark } from "./sheet.ts";
import { ASCENT, LEADING, larger, MIDDLE, paragraph, textMark, widest, widthOf, wrap } from "./text.ts";

/** In units of the type size: a tick's length, and its label's distance from the axis. */
export const [TICK, TICK_GAP] = [0.3, 0.55];
const MOST_NAMES = 50;
const RULE_COLOUR = "#505050";

/** As many as stay clear of each other along `length`, where a label takes `room`. */
function fittingTicks(scale: Scale, length: number, most: number, room: (tick: Tick) => number): Tick[] {
  const areClear = (ticks: Tick[]) =>
    ticks.slice(1).every((tick, i) => {
      const apart = Math.abs(scale.shareOf(tick.value) - scale.shareOf(ticks[i].value)) * length;
      return apart >= (room(tick) + room(ticks[i])) / 2;
    });
  let ticks: Tick[] = [];
  for (let count = Math.max(3, Math.round(most)); count >= 3; count--) {
    ticks = ticksOf(scale, count).filter(({ value }) => covers(scale, value));
    if (areClear(ticks)) return ticks;
  }
  for (let stride = 2; ; stride++) {
    const kept = ticks.filter((_, i) => i % stride === 0);
    if (areClear(kept)) return kept;
  }
}

function axesMark(area: PlotArea, xTicks: Tick[], yTicks: Tick[], size: number): Omit<AxesMark, "data"> {
  const { box } = area;
  const xs = xTicks.map(({ value }) => ruleLine({ axis: "x", at: value }, area));
  const ys = yTicks.map(({ value }) => ruleLine({ axis: "y", at: value }, area));
  const shifted = ([x, y]: Point, across: number, down: number): Point => [
    x + across * size,
    y + down * size,
  ];
  return {
    kind: "axes",
    box,
    size,
    x: { scale: area.x, ticks: xTicks },
    y: { scale: area.y, ticks: yTicks },
    grid: [...xs, ...ys].map((line) => hairline(line, size, GRID_COLOUR)),
    frame: [
      borderOf(box, size),
      ...xs.flatMap(([, foot], i) => [
        hairline([foot, shifted(foot, 0, TICK)], size),
        textMark(xTicks[i].text, shifted(foot, 0, TICK_GAP + ASCENT), size, 0.5),
      ]),
      ...ys.flatMap(([, foot], i) => [
        hairline([foot, shifted(foot, -TICK, 0)], size),
        textMark(yTicks[i].text, shifted(foot, -TICK_GAP, MIDDLE), size, 1),
      ]),
    ],
  };
}

/** Fills `frame`, and runs on below it with a colour scale and the names of lines that had no room for them. */
export function plotBlock(
  given: Plot,
  frame: Rectangle,
  penOf: (series: Series) => Pen,
  setting: Setting,
  mostPoints: number,
): Block {
  const plot = given.x.range && given.y.range ? given : zoomed(given);
  const { size } = setting;
  const big = larger(setting);
  const scales = scalesOf(plot);
  const top = frame.top + (plot.top ? 2 * LEADING + 0.3 : 0.6) * size;
  const below = (TICK_GAP + LEADING + 0.1) * size;
  // Names along the y axis need a line each.
  let height = Math.max(
    frame.height - 0.6 * size - below - LEADING * big.size,
    1.45 * size * Math.min(MOST_NAMES, plot.y.ticks?.length ?? 0),
  );

  const yTicks = fittingTicks(scales.y, height, Math.min(8, height / (2 * size)), () => 1.3 * size);
  const yLines = wrap(plot.y.label, height, big);
  const yTickWidth = widest(
    yTicks.map(({ text }) => text),
    setting,
  );
  const margin = yLines.length * LEADING * big.size + yTickWidth + (TICK_GAP + 0.3) * size;
  const room = Math.max(4 * size, frame.width - margin);
  const xRoom = ({ text }: Tick) => widthOf(text, setting) + 0.8 * size;
  const likelyWidth = Math.min(0.92 * room, (plot.aspect ?? Infinity) * height);
  const xTicks = fittingTicks(scales.x, likelyWidth, Math.min(8, likelyWidth / (3.2 * size)), xRoom);
  // The last tick's label must end within the frame.
  let width = Math.min(
    room - 0.3 * size,
    ...xTicks.map(
      (tick) => (room - widthOf(tick.text, setting) / 2) / Math.abs(scales.x.shareOf(tick.value)),
    ),
  );
  const spare = Math.max(0, width - (plot.aspect ?? Infinity) * height);
  width -= spare;
  if (plot.aspect) height = width / plot.aspect;
  const box = { left: frame.left + margin + spare / 2, top, width, height };
  const area = { ...scales, box };

  const axes = axesMark(area, xTicks, yTicks, size);
  const data = [
    ...(plot.cells ? cellMarks(plot.cells, area, setting) : []),
    ...rulesInSight(plot, scales).map((rule) => ({
      ...hairline(ruleLine(rule, area), size, RULE_COLOUR),
      dash: [0.3 * size, 0.22 * size],
      name: rule.label,
    })),
    ...seriesMarks(plot, penOf, area, mostPoints),
  ];
  const labels = placeLabels(plot, area, { size, widthOf: (text) => widthOf(text, setting) + 0.5 * size });
  const xLabel = paragraph(plot.x.label, { ...box, top: top + height + below }, big, 0.5);
  const marks: Mark[] = [
    { ...axes, grid: plot.cells ? [] : axes.grid, data },
    ...xLabel.marks.map((mark) => ({ ...mark, hasVariables: true })),
    ...paragraph(plot.top?.label ?? "", { ...box, top: frame.top }, big, 0.5).marks,
    ...topTicksOf(plot, scales.x, width, (text) => xRoom({ value: 0, text })).map(({ value, text }) => {
      const last = frame.left + frame.width - widthOf(text, setting) / 2;
      return textMark(
        text,
        [Math.min(last, box.left + scales.x.shareOf(value) * width), top - 0.4 * size],
        size,
        0.5,
      );
    }),
    ...yLines.map((line, i): TextMark => {
      const at: Point = [box.left - margin + (ASCENT + i * LEADING) * big.size, top + height / 2];
      return { ...textMark(line, at, big.size, 0.5), isTurned: true, hasVariables: true };
    }),
    ...labels.map(({ text, series, x, y }) => ({
      ...textMark(text, [x, y + MIDDLE * size], size, 0.5),
      colour: series ? penOf(series).colour : RULE_COLOUR,
    })),
  ];

  let { bottom } = xLabel;
  const span = plot.cells && spanOf(plot.cells);
  if (plot.cells && span) {
    const { label, log } = plot.cells.scale;
    const slot = { ...box, top: bottom + 0.4 * size };
    const bar = colourBar(
      cellStops(setting.isGrey),
      span,
      log ? `${label} (log scale)` : label,
      slot,
      setting,
    );
    marks.push(...bar.marks);
    ({ bottom } = bar);
  }
  const unnamed = plot.series.filter(
    (series) =>
      series.lineLabel &&
      !labels.some((label) => label.series === series) &&
      data.some(({ name }) => name === series.name),
  );
  const rest = legendBlock(
    unnamed,
    penOf,
    { ...frame, top: bottom },
    setting,
    ({ lineLabel }) => lineLabel ?? "",
  );
  return { marks: [...marks, ...rest.marks], bottom: rest.bottom };
}
