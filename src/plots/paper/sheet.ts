// A figure laid out for paper, as plain data. Lengths are in points (1/72 inch), from the upper left corner.
import type { Point, Rectangle } from "../chart/lines.ts";
import type { HeatmapData } from "../chart/matrix.ts";
import type { Scale } from "../chart/scale.ts";
import type { Tick } from "../chart/ticks.ts";
import type { Panel } from "../panel.ts";
import type { Shape } from "./shapes.ts";

export interface Matrices {
  readonly kind: "matrices";
  readonly title: string;
  readonly maps: readonly HeatmapData[];
  readonly note?: string;
}

export type PaperPanel = Panel | Matrices;

/** The type stays above 7 pt in a journal whose column is a little narrower than this one. */
export const PAPER_SIZES = {
  column: { width: 240, height: 160, type: 7.5, abreast: 1 },
  page: { width: 500, height: 240, type: 8, abreast: 3 },
  slide: { width: 720, height: 405, type: 16, abreast: 3 },
} as const;

export type PaperSize = keyof typeof PAPER_SIZES;

export interface PaperOptions {
  readonly size: PaperSize;
  /** Above the figure. None unless given. */
  readonly title?: string;
  /** Printed under the figure. */
  readonly caption?: string;
  /** New wordings of the texts that `labelsIn` lists. An empty one is left out. */
  readonly labels?: ReadonlyMap<string, string>;
  readonly isGrey?: boolean;
  /** What recomputes the figure. It goes into the file's metadata. */
  readonly link?: string;
}

interface Painted {
  readonly points: readonly Point[];
  /** As #rrggbb. */
  readonly colour: string;
  readonly opacity?: number;
  /** Of the series that it draws. */
  readonly name?: string;
}

export interface LineMark extends Painted {
  readonly kind: "line";
  readonly width: number;
  readonly dash?: readonly number[];
}

export interface AreaMark extends Painted {
  readonly kind: "area";
}

export interface SymbolsMark extends Painted {
  readonly kind: "symbols";
  readonly shape: Shape;
  readonly radius: number;
}

/** One line of plain text. `at` is on its baseline. */
export interface TextMark {
  readonly kind: "text";
  readonly text: string;
  readonly at: Point;
  readonly size: number;
  /** The share of its width that lies before `at`. */
  readonly anchor: 0 | 0.5 | 1;
  readonly colour: string;
  /** Its lone letters are variables, and so italic. */
  readonly hasVariables?: boolean;
  /** It reads upwards. */
  readonly isTurned?: boolean;
}

export interface RasterMark {
  readonly kind: "raster";
  readonly box: Rectangle;
  readonly rows: number;
  readonly cols: number;
  /** Four bytes a pixel, row by row. A transparent one is a missing cell. */
  readonly pixels: Uint8ClampedArray;
}

export type PathMark = LineMark | AreaMark | SymbolsMark;
export type PlainMark = PathMark | TextMark | RasterMark;

export interface TickedScale {
  readonly scale: Scale;
  readonly ticks: readonly Tick[];
}

/** A writer that has axes of its own draws them from `x` and `y`, and leaves out `grid` and `frame`. */
export interface AxesMark {
  readonly kind: "axes";
  readonly box: Rectangle;
  readonly x: TickedScale;
  readonly y: TickedScale;
  readonly size: number;
  readonly grid: readonly LineMark[];
  /** Already cut to the box. */
  readonly data: readonly PathMark[];
  readonly frame: readonly PlainMark[];
}

export type Mark = PlainMark | AxesMark;

export interface Sheet {
  readonly width: number;
  readonly height: number;
  readonly title: string;
  readonly link?: string;
  readonly marks: readonly Mark[];
}

/** A part of a sheet, and the height at which it ends. */
export interface Block {
  readonly marks: Mark[];
  readonly bottom: number;
}

/** Where a block starts, and how wide it may be. */
export type Slot = Omit<Rectangle, "height">;

/** What all parts of a sheet are set with. */
export interface Setting {
  /** Of the smallest type. */
  readonly size: number;
  readonly isGrey: boolean;
  /** The width of a text, in units of its type size. */
  measure(text: string): number;
}

export const INK = "#000000";
export const GRID_COLOUR = "#e3e3e3";
/** Of axes, ticks and rules, in units of the type size. */
export const HAIRLINE = 0.06;

export const plainMarks = ({ marks }: Sheet): PlainMark[] =>
  marks.flatMap((mark) => (mark.kind === "axes" ? [...mark.grid, ...mark.data, ...mark.frame] : mark));

export const rounded = (length: number): number => Math.round(100 * length) / 100;
