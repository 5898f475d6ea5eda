// How each series is drawn on paper, where colour alone must not tell two apart.
import { lineShade } from "../chart/cells.ts";
import { channelsOf, colourAlong, LINE_COLOURS } from "../chart/colours.ts";
import type { Point } from "../chart/lines.ts";
import { dashPattern, isFaint, strokeOf } from "../chart/strokes.ts";
import type { Series } from "../panel.ts";
import { SHAPES, type Shape } from "./shapes.ts";
import type { LineMark, Setting, SymbolsMark } from "./sheet.ts";

export interface Pen extends Pick<LineMark, "colour" | "opacity" | "width" | "dash"> {
  /** At each point, or now and then along a line that has no points. */
  readonly shape?: Shape;
  readonly radius: number;
}

const FAMILY_GREYS = ["#a8a8a8", "#000000"];

function greyOf(colour: string): string {
  const [red, green, blue] = channelsOf(colour);
  // Darker than its luminance, as thin grey lines fade in print.
  return colourAlong(["#000000", "#b0b0b0"], (0.3 * red + 0.59 * green + 0.11 * blue) / 255);
}

function colourOf({ style, shade }: Series, isGrey: boolean): string {
  if (shade !== undefined) return isGrey ? colourAlong(FAMILY_GREYS, shade) : lineShade(shade);
  return isGrey ? greyOf(LINE_COLOURS[style.colour]) : LINE_COLOURS[style.colour];
}

/**
 * A series that would look like an earlier one in greyscale gets a symbol of its own, and bars get lighter.
 * Give it all the series of a figure, so that one name has one look in every panel.
 */
export function pensFor(all: readonly Series[], { size, isGrey }: Setting): (series: Series) => Pen {
  const ownShape = ({ symbol, mark }: Series) => symbol ?? (mark?.endsWith("points") ? "dot" : undefined);
  const lookOf = (series: Series, shape?: Shape) =>
    [series.mark === "points" || series.style.dash, isFaint(series), shape].join();
  const keyOf = (series: Series) => [series.name, lookOf(series, ownShape(series))].join();
  const listed = all.filter(({ inLegend, mark }) => inLegend !== false && mark !== "bars");
  const taken = new Set(listed.flatMap((series) => (series.symbol ? lookOf(series, series.symbol) : [])));
  const shapes = new Map<string, Shape | undefined>();
  for (const series of listed) {
    if (series.symbol || shapes.has(keyOf(series))) continue;
    const choices: (Shape | undefined)[] = [ownShape(series), ...(Object.keys(SHAPES).slice(1) as Shape[])];
    const shape = choices.find((each) => !taken.has(lookOf(series, each)));
    shapes.set(keyOf(series), shape);
    taken.add(lookOf(series, shape));
  }
  const bars = [...new Set(all.flatMap(({ mark, name }) => (mark === "bars" ? name : [])))];
  return (series) => {
    const { width, opacity } = strokeOf(isFaint(series), 0.14 * size);
    const lightness = series.mark === "bars" ? bars.indexOf(series.name) / bars.length : 0;
    const shape = shapes.get(keyOf(series)) ?? ownShape(series);
    return {
      colour: colourAlong([colourOf(series, isGrey), "#ffffff"], lightness),
      width,
      opacity,
      dash: dashPattern(series.style.dash, 0.14 * size),
      shape,
      radius: (shape === "dot" ? 0.2 : 0.26) * size,
    };
  };
}

export const lineMark = ({ colour, opacity, width, dash }: Pen, points: readonly Point[]): LineMark => ({
  kind: "line",
  points,
  colour,
  opacity,
  width,
  dash,
});

export const symbolMarks = (
  { colour, opacity, shape, radius }: Pen,
  points: readonly Point[],
): SymbolsMark[] =>
  shape && points.length > 0 ? [{ kind: "symbols", points, colour, opacity, shape, radius }] : [];
